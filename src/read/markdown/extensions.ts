/** The syntax beyond CommonMark. Each part costs time on every character it watches, so a text gets only those it may use. */

import type { Extension as TreeExtension } from "mdast-util-from-markdown";
import { htmlFlow, htmlText } from "micromark-core-commonmark";
import type { Construct, ConstructRecord, Extension } from "micromark-util-types";
import { unified } from "unified";
import { remarkDirective } from "../../support/packages.js";
import { guarded, literal, matchAt } from "./construct.js";
import { descriptionConstruct } from "./description.js";
import type { IsElement } from "./elements.js";
import { gfmFor } from "./gfm.js";

declare module "micromark-util-types" {
  interface TokenTypeMap {
    colonFence: "colonFence";
    htmlLine: "htmlLine";
  }
}

export interface Syntax {
  micromarkExtensions: Extension[];
  fromMarkdownExtensions: (TreeExtension | TreeExtension[])[];
}

function code(character: string): number {
  return character.charCodeAt(0);
}

function loadDirectives(): { tokens: Extension; tree: TreeExtension[] } {
  const data = unified().use(remarkDirective().default).freeze().data();
  return { tokens: data.micromarkExtensions?.[0] ?? {}, tree: data.fromMarkdownExtensions?.flat() ?? [] };
}

const leafDirective = /::(?:toc|include|api)(?![\w-])/y;
const textDirective = /:vim-(?:tag|ref)\[/y;

let directives: ReturnType<typeof loadDirectives> | undefined;

/** remark-directive would claim `:Telescope` and `12:30`, so it is only tried on the directives that we know. */
function addDirectives(syntax: Syntax, source: string): void {
  if (!/::(?:toc|include|api)|:vim-(?:tag|ref)\[/.test(source)) return;
  directives ??= loadDirectives();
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

/**
 * A line of HTML with a fence in the same block, as after `</summary>`. Each such line is a block of its own.
 * Unlike the tails in passes/html-tails.ts this cannot wait, since an empty line in the code would end the HTML.
 */
const beforeFence =
  /(?:(?!<!--|<pre|<script|<style)[^\n])+(?<=>[ \t]*)(?=(?:\n[ \t>]*<(?!!--|pre|script|style)[^\n]*>[ \t]*){0,8}\n[ \t>]*(?:```|~~~))/iy;

const ownNodes: TreeExtension = {
  enter: {
    description(token) {
      this.enter({ type: "description", children: [] }, token);
    },
    htmlLine(token) {
      this.enter({ type: "html", value: this.sliceSerialize(token) }, token);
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
    htmlLine(token) {
      this.exit(token);
    },
  },
};

export function syntaxFor(source: string, isElement: IsElement): Syntax {
  const description = descriptionConstruct(source);
  const own: Extension = {
    disable: { null: ["htmlFlow", "htmlText"] },
    document: { [code(":")]: description, [code("~")]: description },
    flow: {
      [code("<")]: [
        guarded(literal("htmlLine", beforeFence, source), isElement),
        guarded(htmlFlow, isElement),
      ],
      [code(":")]: literal("colonFence", colonFence, source),
    },
    text: {
      [code("<")]: [literal("data", oddKey, source), { ...guarded(htmlText, isElement), add: "after" }],
      [code("$")]: literal("data", math, source),
    },
  };
  const gfm = gfmFor(source);
  const syntax: Syntax = {
    micromarkExtensions: [own, gfm.tokens],
    fromMarkdownExtensions: [ownNodes, gfm.nodes],
  };
  addDirectives(syntax, source);
  return syntax;
}
