import {
  memoize,
  scanTags,
  textOf
} from "./chunk-4RICKEIZ.js";
import {
  isAscii,
  letters,
  oneLine
} from "./chunk-FQB6TJJV.js";

// src/vim/helptags.ts
import { isUtf8 } from "node:buffer";
var longestLine = 1024;
function tagsOfFile(bytes) {
  const shortened = bytes.replace(new RegExp(`^([^\\n]{${longestLine}})[^\\n]+`, "gm"), "$1");
  return scanTags(shortened).map((tag) => tag.name);
}
function startsWithUtf8(bytes) {
  const line = /^[^\n]*/.exec(bytes)?.[0] ?? "";
  return /[\x80-\xff]/.test(line) && isUtf8(Buffer.from(line, "latin1"));
}
function tagsFile(files) {
  const rows = [...files].flatMap(([name, bytes]) => {
    const file = Buffer.from(name).toString("latin1");
    return tagsOfFile(bytes).map((tag) => `${tag}	${file}`);
  });
  const lines = rows.sort().map((row) => `${row}	/*${row.slice(0, row.indexOf("	")).replace(/[\\/]/g, "\\$&")}*
`);
  const header = [...files.values()].some(startsWithUtf8) ? "!_TAG_FILE_ENCODING	utf-8	//\n" : "";
  return Buffer.from(header + lines.join(""), "latin1");
}
function isHelpName(name) {
  return /\.(txt|(?!mdx)[a-z]{2}x)$/i.test(name);
}
function languageFiles(name) {
  const language = /\.([a-z]{2})x$/i.exec(name)?.[1]?.toLowerCase();
  return language ? { ending: `.${language}x`, index: language === "en" ? "tags" : `tags-${language}` } : { ending: ".txt", index: "tags" };
}

// src/support/emoji.ts
import { gemoji } from "./packages.cjs";
var notEmoji = String.raw`[©®‼⁉™★\u2190-\u21ff\u27a1\u2934\u2935\u2b05-\u2b07〰〽㊗㊙]|[\u25aa-\u25fc](?!\ufe0f)`;
var pictograph = String.raw`[\p{Extended_Pictographic}\p{Regional_Indicator}\p{Emoji_Modifier}]`;
var joiners = String.raw`[\ufe0e\ufe0f\u200d\u{e0020}-\u{e007f}]*`;
var emojiPattern = new RegExp(`(?:(?!${notEmoji})${pictograph}${joiners})+|\\ufe0f?\\u20e3`, "gu");
var shortcodes = /(?<![\p{L}\p{N}:])(?::[a-z0-9_+-]+:)+(?![\p{L}\p{N}:])/gu;
function expandShortcodes(text) {
  if (!/:[a-z0-9_+-]+:/.test(text)) return text;
  return text.replace(
    shortcodes,
    (run) => run.replace(/:([^:]+):/g, (code, name) => {
      const { nameToEmoji } = gemoji();
      return Object.hasOwn(nameToEmoji, name) ? nameToEmoji[name] ?? code : code;
    })
  );
}

// src/vim/plugin-name.ts
function plainName(name) {
  return name.trim().replace(/^n?vim-|[.-](n?vim|lua)\b\S*$/gi, "");
}
function isProjectName(text, projectName) {
  const bare = text.replace(
    /^[^\w\xc0-\u1fff\u3040-\ud7a3]+|(?<=\w)[^\w\xc0-\u1fff\u3040-\ud7a3]{1,40}$/g,
    ""
  );
  return letters(plainName(bare)) === letters(plainName(projectName));
}
function isSpellingOf(word, projectName) {
  return /^[\w.-]*\w$/.test(word) && letters(word.replace(/^n?vim-?|[._-](n?vim|lua)$/gi, "")) === letters(plainName(projectName));
}
function splitTitle(title, projectName, isAnyPlugin) {
  const text = oneLine(title.slice(0, 1e3)).replace(/^readme\b\W*/i, "");
  const { index = text.length, 0: separator = "" } = /: | [-–—|·•]+ /.exec(text) ?? {};
  const name = text.slice(0, index);
  const isSpelled = isAnyPlugin && /^\W*(n?vim-[\w.-]+|[\w.-]+[.-](n?vim|lua))\W*$/i.test(name);
  const isName = isSpelled || isProjectName(name, projectName) || text === "" && title.trim() !== "";
  return isName ? { name, tagline: text.slice(index + separator.length) } : void 0;
}
function wordsOfName(name) {
  const bare = name.slice(0, 200).replace(/^([gbwt]:|<Plug>|hl-)/i, "");
  return bare.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g)?.map((word) => word.toLowerCase()) ?? [];
}
function stemOf(name) {
  return plainName(name).toLowerCase().replace(/[\W_]/g, "");
}
function spellsAt(words2, start, stems) {
  let joined = "";
  return words2.slice(start).some((word) => {
    joined += word;
    return stems.some((stem) => joined === stem || joined === `${stem}s`);
  });
}
function runsOn(name, stem) {
  const bare = name.replace(/^(:|<Plug>)/, "");
  return stem.length > 3 && bare.toLowerCase().startsWith(stem) && /^[A-Z]{2}/.test(bare.slice(stem.length - 1));
}
var PluginName = class {
  #stems;
  #others;
  #letters;
  #prefix;
  /** `aliases` are other names that its code goes by. `others` are those of other plugins that start with its own. */
  constructor(projectName, aliases = [], others = []) {
    this.#stems = [projectName, ...aliases].map(stemOf).flatMap((stem) => [stem, `nvim${stem}`]);
    this.#others = others.map(stemOf);
    const patterns = this.#stems.map((stem) => [...stem.slice(0, 40)].join("[-_.# ]?"));
    this.#letters = new RegExp(`(?:${patterns.join("|")})`, "i");
  }
  /** How many words come before it, other than `vim` and `nvim`. -1 if it is not there. */
  #wordsBefore = memoize((name) => {
    const words2 = wordsOfName(name);
    const start = words2.findIndex((_, index) => spellsAt(words2, index, this.#stems));
    if (start < 0) return this.#stems.some((stem) => runsOn(name, stem)) ? 0 : -1;
    if (spellsAt(words2, start, this.#others)) return -1;
    return start === 1 && /^n?vim$/.test(words2[0] ?? "") ? 0 : start;
  });
  /** A quick test, which passes every text that holds the plugin's name and few others. */
  mayBeIn(text) {
    return this.#letters.test(text);
  }
  isIn(name) {
    return this.mayBeIn(name) && this.#wordsBefore(name) >= 0;
  }
  starts(name) {
    return this.mayBeIn(name) && this.#wordsBefore(name) === 0;
  }
  /** As `g:ackprg` does, where no mark shows the end of the word. */
  startsVariable(name) {
    const lower = name.toLowerCase();
    return !lower.includes("_") && this.#stems.some((stem) => stem.length > 2 && lower.startsWith(`g:${stem}`));
  }
  /** What a tag says after the plugin's name, however that is spelled or repeated: `keys` for `demo-demo.nvim-keys`. */
  restOf(tag) {
    this.#prefix ??= new RegExp(
      `^(?:(?:n?vim[-.])?${this.#letters.source}(?:[-.](?:n?vim|lua))?[-.])+(.+)`,
      "i"
    );
    return this.#prefix.exec(tag)?.[1]?.toLowerCase().replaceAll("_", "-");
  }
};

// src/layouts/names.ts
var unusable = /[*|"?^`\p{Co}\p{Cf}\p{Cc}\p{Variation_Selector}]/gu;
var longestName = 150;
function cleanWord(word) {
  const marked = (isAscii(word) ? word : word.replace(emojiPattern, "\0")).replace(unusable, "\0");
  return marked.replace(/^\0+-|-\0+$/g, "").replace(/-\0+-/g, "-").replaceAll("\0", "");
}
function hyphenate(text) {
  const name = [
    ...text.slice(0, 10 * longestName).split(/\s+/).map(cleanWord).filter(Boolean).join("-")
  ].slice(0, longestName).join("");
  return name.replace(/@(?=[A-Za-z]{2}$)/, "");
}
function isUsableName(name) {
  return hyphenate(name) === name;
}
function lowerAscii(text) {
  return text.replace(/[A-Z]+/g, (run) => run.toLowerCase());
}
function headingName(text) {
  return lowerAscii(hyphenate(text));
}
function withoutOrnaments(text) {
  return text.replace(/^[\s•·»«›‹§¶\u2190-\u2bff]+|(?<=\s)[•·»«›‹§¶\u2190-\u2bff]{1,9}\s*$/g, "") || text;
}
function textOfName(heading) {
  return heading.data?.name ?? textOf(heading);
}
function longName(heading) {
  return headingName(withoutOrnaments(textOfName(heading).slice(0, 10 * longestName))) || "section";
}
function mappingName(text) {
  let rest = text;
  for (let level = 0; level < 3; level++) rest = rest.replace(/\{[^{}]+\}|\[[^[\]]+\]/g, "\0");
  const name = hyphenate(rest.replace(/\0(?:[\s,]*\0)+/g, "\0").replaceAll("\0", ""));
  return name || hyphenate(text);
}
function tidyName(text, projectName) {
  if (/^[A-Za-z]$/.test(text.trim())) return text.trim();
  const words2 = withoutOrnaments(text).replace(/^\(\w+\)(?= )|(?<=\S) ?(?:\([^()]*\)|\[[^[\]]*\]|\{[^{}]*\})/g, " ").split(/\s+/).map((word) => word.replace(/^\d+[.)]$|^["“'‘](?=\w)|(?<=\S)[,:;.!"”'’]+$|^[^\p{L}\p{N}]+$/gu, ""));
  const name = headingName(words2.join(" "));
  const project = headingName(plainName(projectName)).replace(/\W/g, "\\$&");
  return name.replace(new RegExp(`^:?(?:n?vim-)?${project}(?:[.-]n?vim)?-(?=\\w{2})`), "");
}
var mostLetters = 25;
var fillers = new Set(
  "a an the to of in on at for with from and or but if so my your i i'm it its it's is are was be do does did can could should would will how what why when where which that this there q get have has some any me you as by".split(" ")
);
function keywordsOf(name) {
  return name.split("-").filter((word) => !fillers.has(word)).slice(0, 4);
}
function phrasesOf(name) {
  const phrases = [[]];
  for (const word of name.split("-"))
    if (!fillers.has(word) && !/^(into|via|using|without|based)$/.test(word)) phrases.at(-1)?.push(word);
    else if (!/^(an?|the|your|my)$/.test(word)) phrases.push([]);
  return phrases.filter((words2) => words2.length > 0);
}
function shortName(text, projectName) {
  const fits = (words3) => words3.join("-").length <= mostLetters;
  const name = tidyName(text.slice(0, 10 * longestName), projectName);
  if (fits([name]) || text.trim().split(/\s+/, 4).length < 4) return name;
  const [words2 = [], ...phrases] = phrasesOf(name);
  while (words2.length > 2 && !fits(words2)) words2.shift();
  for (const phrase of phrases) {
    while (words2.length === 1 && phrase.length > 1 && !fits([...words2, ...phrase])) phrase.shift();
    if (!fits([...words2, ...phrase])) break;
    words2.push(...phrase);
  }
  return words2.join("-");
}

// src/layouts/panvimdoc-spelling.ts
var emojiAndBlank = new RegExp(`(?::[\\w+-]+:|${emojiPattern.source}) ?`, "gu");
function textFor(node, { demojify }) {
  const text = node.data?.panvimdocText ?? "";
  return demojify ? text.replace(emojiAndBlank, "") : text;
}
function isPlainTag(tag, allowsHyphens = false) {
  return /^[!-~]+$/.test(tag) && !/[`"^@*|]|\?./.test(tag) && (allowsHyphens || !/--|-$/.test(tag));
}
function hasRoom(tag, text) {
  return text.length + tag.length + 2 < 78;
}
function panvimdocHeadingTag(heading, settings) {
  const { typed, origin } = heading.data ?? {};
  if (!typed || origin || typed.depth > 2) return void 0;
  const path = settings.dedupSubheadings && typed.h1OfPanvimdoc ? [typed.h1OfPanvimdoc, heading] : [heading];
  const names = path.map((each) => lowerAscii(textFor(each, settings).replace(/\s/g, "-")));
  const tag = [settings.projectName, ...names].join("-");
  const hasComment = path.some(({ data }) => data?.hasComment);
  return isPlainTag(tag, hasComment) && hasRoom(tag, textFor(heading, settings)) ? tag : void 0;
}
function panvimdocMappingTag(target, settings) {
  const text = textFor(target, settings);
  const name = text.replace(/\{.+\}/, "").replace(/\[.+\]/, "").trim().replace(/\s/g, "-");
  const tag = settings.docMappingProjectName ? `${settings.projectName}-${name}` : name;
  const works = /\w/.test(name) && !text.includes("<") && hasRoom(tag, target.type === "term" ? "" : text);
  return works && isPlainTag(tag) ? tag : void 0;
}

// src/vim/footer.ts
var words = "Generated by panvimdoc-ts";
var pattern = new RegExp(`^${words}(?: from \`(.+)\`)?$`);
var modeline = /(^| )(vi|[vV]im[<=>]?\d*|ex):/;
function footerFor(source) {
  return source && !/[`*|:\p{Cc}]/u.test(source) ? `${words} from \`${source}\`` : words;
}
function closingLine(help) {
  const lastLine = (text2) => text2.slice(text2.lastIndexOf("\n") + 1);
  const text = help.trimEnd();
  const last = lastLine(text);
  return modeline.test(last) ? lastLine(text.slice(0, -last.length).trimEnd()) : last;
}
function hasFooter(help) {
  return pattern.test(closingLine(help));
}
function sourceInFooter(help) {
  return pattern.exec(closingLine(help))?.[1];
}

export {
  emojiPattern,
  expandShortcodes,
  plainName,
  isProjectName,
  isSpellingOf,
  splitTitle,
  wordsOfName,
  stemOf,
  PluginName,
  isUsableName,
  headingName,
  textOfName,
  longName,
  mappingName,
  tidyName,
  keywordsOf,
  shortName,
  tagsOfFile,
  startsWithUtf8,
  tagsFile,
  isHelpName,
  languageFiles,
  isPlainTag,
  panvimdocHeadingTag,
  panvimdocMappingTag,
  footerFor,
  closingLine,
  hasFooter,
  sourceInFooter
};
