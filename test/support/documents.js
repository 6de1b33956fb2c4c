/** Generated Markdown that is full of Vim's hazards and of mixed scripts. */

import fc from "fast-check";

/** CI runs a fixed, quick set. `FUZZ_RUNS=20000 npm test` runs at length, from a new seed. */
export const runs = (quick) =>
  process.env.FUZZ_RUNS ? { numRuns: Number(process.env.FUZZ_RUNS) } : { numRuns: quick, seed: 20260304 };

/** Stands for a word that must reach the help. `numbered` makes each one unique. */
const word = "§";

const hazards = [
  "\\*a\\*",
  "x\\*y\\*",
  "\\*.lua",
  "\\*",
  "\\>",
  "\\>lua",
  "\\>5",
  "\\~",
  "a\\~",
  "\\<",
  "\\<=",
  "\\-",
  "•",
  "1\\.",
  "\\=====\\=",
  "\\-----",
  "API",
  "MIT.",
  "2024",
  "vim:",
  "ex:",
  "vi:",
  "{not",
  "{arg}",
  "{a",
  "'tis",
  "\\|a",
  "x[]\\|y",
  "\\`",
  "`` `[ ``",
  "`a`/`b`",
  '"`a`"',
  "\\</a",
  "`:DemoGo`",
  "'wrap'",
  "a\\|b\\|c",
  "\\|",
  "<leader>",
  "<C-w>",
  "<Del>",
  ":Cmd",
  "g:var",
  "12:30",
  "`a *b* c`",
  "`*a*`",
  "`x vim: y`",
  "`>`",
  "`~`",
  "`:h tag`",
  "&nbsp;",
  "&amp;",
  "(",
  ").",
  "é",
  "Größe",
  "привет",
  "日本語の文章です。",
  "中文\\*字\\*",
  "한국어",
  "🚀",
  "👩‍💻",
  ":zap:",
  "a-rather-long-word-that-will-not-break",
  "https://example.com/a_b",
];

const atom = fc.oneof(
  { weight: 3, arbitrary: fc.constant(word) },
  { weight: 4, arbitrary: fc.constantFrom(...hazards) },
);
const phrase = (most) =>
  fc.array(atom, { minLength: 1, maxLength: most, size: "max" }).map((atoms) => atoms.join(" "));

const span = fc.oneof(
  { weight: 6, arbitrary: phrase(8) },
  fc
    .tuple(fc.constantFrom("_", "**", "~~"), phrase(3))
    .map(([mark, text]) => `${mark}${word} ${text} ${word}${mark}`),
  fc
    .tuple(phrase(2), fc.constantFrom("#use", "#use-1", "#keys", "#gone", "https://example.com/x"))
    .map(([text, url]) => `[${word} ${text}](${url})`),
  fc.constantFrom(`\`${word} ${word}\``, `<kbd>${word}</kbd>`, `${word}<br>${word}`, `${word}[^n]`),
);
const inline = (most) => fc.array(span, { minLength: 1, maxLength: most }).map((spans) => spans.join(" "));

const prefixLines = (first, rest, text) => first + text.replaceAll("\n", `\n${rest}`);

const { block } = fc.letrec((tie) => ({
  blocks: fc.array(tie("block"), { minLength: 1, maxLength: 3 }).map((blocks) => blocks.join("\n\n")),
  block: fc.oneof(
    { maxDepth: 4, depthSize: "small" },
    { weight: 4, arbitrary: inline(5) },
    fc
      .tuple(
        fc.integer({ min: 1, max: 5 }),
        fc.oneof(fc.constantFrom("Use", "Keys", "Use 2", "Links"), phrase(6)),
      )
      .map(([depth, text]) => `${"#".repeat(depth)} ${text}`),
    fc
      .tuple(
        fc.constantFrom("", "lua", "C++"),
        fc.array(fc.constantFrom(word, "*a*", "x *b* y", "<", "a >", "", "\tvim: set x"), { maxLength: 4 }),
      )
      .map(([lang, lines]) => `\`\`\`${lang}\n${lines.join("\n")}\n\`\`\``),
    fc
      .tuple(
        fc.constantFrom("- ", "1. ", "- [x] "),
        fc.array(fc.tuple(inline(1), tie("blocks")), { minLength: 1, maxLength: 2 }),
      )
      .map(([marker, items]) =>
        items.map(([text, more]) => prefixLines(marker, "   ", `${text}\n\n${more}`)).join("\n"),
      ),
    fc
      .tuple(fc.constantFrom("", "[!NOTE]\n"), tie("blocks"))
      .map(([alert, body]) => prefixLines("> ", "> ", alert + body)),
    fc
      .tuple(phrase(3), inline(2), fc.option(tie("blocks"), { nil: "" }))
      .map(([term, text, more]) => `${term}\n\n${prefixLines(": ", "    ", `${text}\n\n${more}`)}`),
    fc.integer({ min: 1, max: 4 }).chain((columns) =>
      fc
        .array(fc.array(inline(1), { minLength: columns, maxLength: columns }), {
          minLength: 1,
          maxLength: 3,
        })
        .map(([head, ...rows]) =>
          [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n"),
        ),
    ),
    fc.tuple(phrase(3), tie("blocks")).map(([title, body]) => `::: tip ${title}\n\n${body}\n\n:::`),
    tie("blocks").map((body) => `<details><summary>${word}</summary>\n\n${body}\n\n</details>`),
    fc.constant("***"),
  ),
}));

/** A document, and the words that its help must hold. */
export const documents = fc.array(block, { minLength: 1, maxLength: 8 }).map((blocks) => {
  const words = [];
  const markdown = `${blocks.join("\n\n")}\n\nThe end.\n\n[^n]: A note.\n`.replaceAll(
    word,
    () => words[words.push(`w${words.length}w`) - 1],
  );
  return { markdown, words };
});

export const options = fc.record(
  {
    width: fc.constantFrom(40, 60, 100),
    notes: fc.constant("section"),
    tocDepth: fc.constantFrom(1, 4),
    ...Object.fromEntries(
      [
        "toc",
        "shortTags",
        "docMapping",
        "docMappingProjectName",
        "dedupSubheadings",
        "demojify",
        "demojifyHeadings",
        "linksAsNotes",
        "noFooter",
        "treesitter",
      ].map((name) => [name, fc.boolean()]),
    ),
  },
  { requiredKeys: [] },
);

/** Pieces of the syntax that we parse ourselves, in any order. */
export const soup = fc
  .array(
    fc.constantFrom(
      "\n",
      "\n",
      "\n\n",
      "\n\n",
      " ",
      "  ",
      "    ",
      "\t",
      "a",
      "Term",
      "# ",
      "## ",
      "#### ",
      "- ",
      "1. ",
      "> ",
      ": ",
      ":   ",
      "---",
      "===",
      "|",
      "|-|",
      "*",
      "_",
      "`",
      "```",
      "~~",
      "\\",
      "$",
      "$$",
      ":::",
      "::: tip",
      "::: {.a #b}",
      ":::details[",
      ":::tabs",
      "== ",
      ":::markdown-only",
      ":::vimdoc-only",
      "::toc",
      "::include{file=a.md}",
      ":vim-tag[",
      ":vim-ref[",
      "```vimdoc",
      "```include",
      "a.md",
      "<!--",
      "-->",
      "<!-- panvimdoc-ignore-start -->",
      "<!-- panvimdoc-ignore-end -->",
      "<!-- panvimdoc-include-comment",
      "<!-- panvimdoc-tag ",
      "<!-- panvimdoc-config",
      "toc: ",
      "<",
      ">",
      "<div>",
      "</div>",
      "<details>",
      "<summary>",
      "</summary>",
      "</details>",
      "<table>",
      "<tr>",
      "<td>",
      "</table>",
      "<ul>",
      "<li>",
      "<dl>",
      "<dt>",
      "<dd>",
      "<pre>",
      "</pre>",
      "<h2>",
      "</h2>",
      "<b>",
      "</b>",
      "<kbd>",
      "</kbd>",
      "<br>",
      '<a name="a">',
      '<a href="#a">',
      "</a>",
      '<img src="a.png">',
      "<video src='v' />",
      "<C-\\>",
      "&#27;",
      "&#32;",
      "[",
      "]",
      "[[",
      "]]",
      "](#a)",
      "![",
      "](a.png)",
      "[^a]",
      "[^a]: ",
      "[a]: ",
      "[!NOTE]",
      "{",
      "}",
      "{doc=",
      "{#a}",
      "{.note}",
      "日本",
      "🚀",
      "\u0007",
    ),
    { maxLength: 30, size: "max" },
  )
  .map((pieces) => pieces.join(""));
