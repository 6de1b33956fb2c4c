/**
 * GitHub's additions to Markdown, from the packages that remark-gfm is made of. Loading it whole would load a
 * Markdown writer too, which takes a tenth of a run, so the few handlers that bring that along are our own.
 */

import type { Link } from "mdast";
import type { CompileContext, Handle, Extension as TreeExtension } from "mdast-util-from-markdown";
import type { Construct, Extension, Token } from "micromark-util-types";
import { load } from "../../support/lazy.js";
import { text } from "../../tree/build.js";
import { collect } from "../../tree/walk.js";
import { guarded, matchAt } from "./construct.js";

const close: Handle = function (token) {
  this.exit(token);
};

function opens(type: "tableRow" | "tableCell"): Handle {
  return function (token) {
    this.enter({ type, children: [] }, token);
  };
}

const tableNodes: TreeExtension = {
  enter: {
    table(token) {
      const align = (token._align ?? []).map((side) => (side === "none" ? null : side));
      this.enter({ type: "table", align, children: [] }, token);
    },
    tableRow: opens("tableRow"),
    tableHeader: opens("tableCell"),
    tableData: opens("tableCell"),
  },
  exit: {
    table: close,
    tableRow: close,
    tableHeader: close,
    tableData: close,
  },
  transforms: [
    (tree) => {
      // In a table, a bar is escaped even in code.
      for (const table of collect(tree, "table"))
        for (const code of collect(table, "inlineCode"))
          code.value = code.value.replace(/(\\\\)|\\(\|)/g, "$1$2");
    },
  ],
};

function markTask(this: CompileContext, token: Token): void {
  const item = this.stack.at(-2);
  if (item?.type === "listItem") item.checked = token.type === "taskListCheckValueChecked";
}

const taskNodes: TreeExtension = {
  exit: { taskListCheckValueChecked: markTask, taskListCheckValueUnchecked: markTask },
  transforms: [
    (tree) => {
      // The blank after a box is no part of the item's text.
      for (const { checked, children } of collect(tree, "listItem")) {
        const first = typeof checked === "boolean" && children.find((child) => child.type === "paragraph");
        const head = first ? first.children[0] : undefined;
        if (!first || head?.type !== "text") continue;
        head.value = head.value.slice(1);
        if (head.value === "") first.children.shift();
        else if (head.position?.start.offset !== undefined) {
          head.position.start.column++;
          head.position.start.offset++;
          if (first.position) first.position.start = { ...head.position.start };
        }
      }
    },
  ],
};

const urlNodes: TreeExtension = {
  exit: {
    literalAutolinkHttp(token) {
      const url = this.sliceSerialize(token);
      const link: Link = { type: "link", url, title: null, children: [] };
      this.enter(link, token);
      this.exit(token);
      link.children.push(text(url, structuredClone(link.position)));
    },
  },
};

/** Bare e-mail and `www.` addresses are written as typed either way, so only `http` is looked for. */
function bareUrls(source: string): Extension {
  // A long run of punctuation in a URL would be read again from each of its characters.
  const isUrl = (offset: number): boolean =>
    matchAt(/https?:\/\/(?![^\s<]*?[^\w\s]{32})/iy, source, offset) !== null;
  const atLetterH = load("micromark-extension-gfm-autolink-literal").gfmAutolinkLiteral().text?.[104];
  const url = guarded([atLetterH].flat().at(-1) as Construct, isUrl);
  return { text: { 72: url, 104: url } };
}

type Part = [tokens: Extension, tree: TreeExtension];

/** Each part, after a sign that a text may use it. */
const parts: [sign: RegExp, make: (source: string) => Part][] = [
  [/(?<!\]\(|=")https?:\/\//i, (source) => [bareUrls(source), urlNodes]],
  [
    /\[\^/,
    () => [
      load("micromark-extension-gfm-footnote").gfmFootnote(),
      load("mdast-util-gfm-footnote").gfmFootnoteFromMarkdown(),
    ],
  ],
  [
    /~~|~[^\s~](?:[^~]*[^\s~])?~/,
    () => [
      load("micromark-extension-gfm-strikethrough").gfmStrikethrough(),
      load("mdast-util-gfm-strikethrough").gfmStrikethroughFromMarkdown(),
    ],
  ],
  [
    /-[ \t:]*\||\|[ \t:]*-|^[ \t>]*(:-+:?|-+:)[ \t]*$/m,
    () => [load("micromark-extension-gfm-table").gfmTable(), tableNodes],
  ],
  [/\[[ \tx]\]/i, () => [load("micromark-extension-gfm-task-list-item").gfmTaskListItem(), taskNodes]],
];

export function gfmFor(source: string): Part[] {
  return parts.filter(([sign]) => sign.test(source)).map(([, make]) => make(source));
}
