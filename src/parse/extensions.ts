/** The syntax beyond CommonMark. Each part costs time on every character it watches, so a text gets only those it may use. */

import type { Extension as TreeExtension } from "mdast-util-from-markdown";
import { htmlFlow, htmlText } from "micromark-core-commonmark";
import type { Construct, ConstructRecord, Extension } from "micromark-util-types";
import { type Plugin, unified } from "unified";
import { load } from "../lazy.js";
import { guarded, literal, matchAt } from "./construct.js";
import { descriptionConstruct } from "./description.js";
import type { IsElement } from "./elements.js";

declare module "micromark-util-types" {
  interface TokenTypeMap {
    colonFence: "colonFence";
  }
}

export interface Syntax {
  micromarkExtensions: Extension[];
  fromMarkdownExtensions: (TreeExtension | TreeExtension[])[];
}

function code(character: string): number {
  return character.charCodeAt(0);
}

/** What a remark plugin adds to the parser. */
function syntaxOf<Parameters extends unknown[]>(
  plugin: Plugin<Parameters>,
): { tokens: Extension; tree: TreeExtension[] } {
  const data = unified()
    .use(plugin as Plugin)
    .freeze()
    .data();
  return { tokens: data.micromarkExtensions?.[0] ?? {}, tree: data.fromMarkdownExtensions?.flat() ?? [] };
}

/** For each part of GFM: a sign that a text may use it, and the names of its constructs. */
const gfmParts = [
  { sign: /-[ \t:]*\||\|[ \t:]*-|^[ \t>]*(:-+:?|-+:)[ \t]*$/m, constructs: ["table"] },
  { sign: /~/, constructs: ["strikethrough"] },
  { sign: /\[\^/, constructs: ["gfmFootnoteDefinition", "gfmFootnoteCall", "gfmPotentialFootnoteCall"] },
  { sign: /\[[ \tx]\]/i, constructs: ["tasklistCheck"] },
  // Bare e-mail and `www.` addresses are written as typed either way, so they need no parsing.
  { sign: /(?<!\]\(|=")https?:\/\//i, constructs: ["protocolAutolink"] },
];

function only(
  record: ConstructRecord | undefined,
  wanted: ReadonlySet<string | undefined>,
  change = (construct: Construct): Construct => construct,
): ConstructRecord {
  const entries = Object.entries(record ?? {}).map(([key, constructs = []]) => [
    key,
    [constructs]
      .flat()
      .filter((construct) => wanted.has(construct.name))
      .map(change),
  ]);
  return Object.fromEntries(entries.filter(([, constructs]) => constructs?.length));
}

let gfm: ReturnType<typeof syntaxOf> | undefined;

function addGfm(syntax: Syntax, source: string): void {
  const wanted = new Set(gfmParts.filter(({ sign }) => sign.test(source)).flatMap((part) => part.constructs));
  if (wanted.size === 0) return;
  gfm ??= syntaxOf(load("remark-gfm").default);
  const { document, flow, text, ...rest } = gfm.tokens;
  // A long run of punctuation in a URL would be read again from each of its characters.
  const isUrl = (offset: number): boolean =>
    matchAt(/https?:\/\/(?![^\s<]*?[^\w\s]{32})/iy, source, offset) !== null;
  const inline = only(text, wanted, (construct) =>
    construct.name === "protocolAutolink" ? guarded(construct, isUrl) : construct,
  );
  const strikes = wanted.has("strikethrough") ? rest : {};
  syntax.micromarkExtensions.push({
    ...strikes,
    document: only(document, wanted),
    flow: only(flow, wanted),
    text: inline,
  });
  // The one transform looks through all text again for the addresses that we leave as typed.
  syntax.fromMarkdownExtensions.push(gfm.tree.map((extension) => ({ ...extension, transforms: [] })));
}

const leafDirective = /::(?:toc|include|api)(?![\w-])/y;
const textDirective = /:vim-(?:tag|ref)\[/y;

let directives: ReturnType<typeof syntaxOf> | undefined;

/** remark-directive would claim `:Telescope` and `12:30`, so it is only tried on the directives that we know. */
function addDirectives(syntax: Syntax, source: string): void {
  if (!/::(?:toc|include|api)|:vim-(?:tag|ref)\[/.test(source)) return;
  directives ??= syntaxOf(load("remark-directive").default);
  const known = (record: ConstructRecord | undefined, pattern: RegExp): ConstructRecord => ({
    [code(":")]: [record?.[code(":")] ?? []]
      .flat()
      .map((construct: Construct) =>
        guarded(construct, (offset) => matchAt(pattern, source, offset) !== null),
      ),
  });
  const { flow, text } = directives.tokens;
  syntax.micromarkExtensions.push({ flow: known(flow, leafDirective), text: known(text, textDirective) });
  syntax.fromMarkdownExtensions.push(directives.tree);
}

/** A key whose last character Markdown would act on, such as `<C-\>`. */
const oddKey = /<(?:[CSMAD]-){1,3}[\\_*`[\]]>/iy;
const math = /(?<![\w$])(\$\$?)(?![\s$])[^$`\n]{1,500}(?<![\s\\])\1(?![\w${(])/y;
const colonFence = /:{3,}[^\n]*/y;

const ownNodes: TreeExtension = {
  enter: {
    description(token) {
      this.enter({ type: "description", children: [] }, token);
    },
    colonFence(token) {
      this.enter({ type: "colonFence", value: this.sliceSerialize(token).trim() }, token);
    },
  },
  exit: {
    description(token) {
      this.exit(token);
    },
    colonFence(token) {
      this.exit(token);
    },
  },
};

export function syntaxFor(source: string, isElement: IsElement): Syntax {
  const own: Extension = {
    disable: { null: ["htmlFlow", "htmlText"] },
    document: { [code(":")]: descriptionConstruct(source) },
    flow: {
      [code("<")]: guarded(htmlFlow, isElement),
      [code(":")]: literal("colonFence", colonFence, source),
    },
    text: {
      [code("<")]: [literal("data", oddKey, source), { ...guarded(htmlText, isElement), add: "after" }],
      [code("$")]: literal("data", math, source),
    },
  };
  const syntax: Syntax = { micromarkExtensions: [own], fromMarkdownExtensions: [ownNodes] };
  addGfm(syntax, source);
  addDirectives(syntax, source);
  return syntax;
}
