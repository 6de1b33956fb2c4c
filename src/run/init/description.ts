/** Finds the sentence in which a README says what its plugin is. In doubt there is none, since it heads the help. */

import type { Nodes, Root } from "mdast";
import { emojiPattern, expandShortcodes } from "../../support/emoji.js";
import { isProjectName } from "../../support/plugin-name.js";
import { oneLine } from "../../support/text.js";
import { textOf } from "../../tree/query.js";
import { collect } from "../../tree/walk.js";

/** About what fits beside the file's tag, on two lines. */
const longest = 110;

/** The start of a credit, of news or of an instruction, which may stand before the description. */
const aside =
  /^(?:(?:note|warning|important|caution|tip|table of|see|starting|please|if|for|when|since|as of|i|it|we|just|hey|hi|hello|welcome|you|your|check out|click|read|requires?|install|thanks|thank|credits?|copyright|by|author|maintainer|sponsored|special|(?:\w+ly )?(?:inspired|based|forked|derived|adapted)|originally|(?:made|written|created|maintained|developed|built) (?:by|with))\b|["“(©])/i;
/** Marks a sentence about the state of the project or its makers, and a row of links. */
const news =
  /\b(?:deprecated|archived|unmaintained|no longer|breaking changes?|work in progress|wip|under (?:\w+ )?development|maintainers?|sponsors?|has (?:been )?(?:moved|renamed)|(?:fork|mirror) of|thanks to|credits? (?:to|goes))\b|https?:\/\/| \| /i;
const introduction = /^(?:intro\w*|about|overview|description|summary|synopsis|what(?:'s| is| does).*)\W*$/i;

function plainText(node: Nodes): string {
  return oneLine(expandShortcodes(textOf(node).slice(0, 1000)).replace(emojiPattern, "").replaceAll("*", ""));
}

/** The sentence, or as much of it as still is one: without its brackets, or up to a clause that only adds to it. */
function shortened(sentence: string): string {
  const bare = sentence.replace(/ \([^()]*\)/g, "");
  const [clause = ""] = bare.split(/; |, (?:which|inspired by|based on|written in) /, 1);
  return [sentence, bare, clause].find((text) => text.length <= longest) ?? "";
}

/** A paragraph's first sentence, without the plugin's name, which stands beside it already. */
function summaryOf(text: string, isName: (text: string) => boolean): string {
  const [sentence = ""] = text.split(/(?<!\b(?:e\.g|i\.e|etc|vs|a\.k\.a)|\.)[.!](?: |$)|。/, 1);
  const [, subject = "", rest = ""] =
    /^(\S+|This plugin)(?: is(?= (?:an?|the) )|:| [-–—]) (.+)/.exec(sentence) ?? [];
  const said = shortened(isName(subject) || /^This( plugin)?$/.test(subject) ? rest : sentence).trim();
  // A colon leads into a list or an example, so the sentence does not end there.
  const isWhole = !/(?:[:,?…]|\.\.)$/.test(said) && said.split("(").length === said.split(")").length;
  if (!isWhole || aside.test(said) || news.test(said)) return "";
  return isName(said.split(" ", 1)[0] as string)
    ? said
    : said.replace(/^[a-z](?=[a-z]* )/, (letter) => letter.toUpperCase());
}

function isProse(node: Nodes): boolean {
  const linked = textOf(collect(node, "link")).length;
  return plainText(node).split(" ").length > 2 && 2 * linked < textOf(node).length;
}

/** The paragraphs under the title, and under a heading such as "Introduction". */
function openingOf(tree: Root, isName: (text: string) => boolean): string[] {
  const paragraphs: string[] = [];
  let [isOpening, isFirst] = [true, true];
  for (const node of tree.children.slice(0, 20)) {
    if (node.type === "heading") {
      const text = plainText(node);
      isOpening = (isFirst && node.depth === 1) || isName(text) || introduction.test(text);
      isFirst = false;
    }
    const blocks: Nodes[] = node.type === "blockquote" ? node.children : [node];
    if (isOpening)
      paragraphs.push(
        ...blocks.filter((block) => block.type === "paragraph" && isProse(block)).map(plainText),
      );
  }
  return paragraphs;
}

/** From a title such as "leap: jump anywhere", or else from the first paragraph of prose. `names` are the plugin's. */
export function descriptionOf(tree: Root, names: readonly string[]): string {
  const isName = (text: string): boolean => names.some((name) => isProjectName(text, name));
  const [title] = collect(tree, "heading");
  const tagline = title && /^\S+(?::| [-–—]+) (.{10,})/.exec(plainText(title))?.[1];
  const isAside = (text: string): boolean =>
    aside.test(text) || news.test(text.split(/[.!] /, 1)[0] as string);
  const first = openingOf(tree, isName).find((text) => !isAside(text));
  return summaryOf(tagline ?? "", isName) || summaryOf(first ?? "", isName);
}
