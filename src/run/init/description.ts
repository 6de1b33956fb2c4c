/** Finds the words in which a README says what its plugin is. In doubt there are none, since they head the help. */

import type { Nodes, Root } from "mdast";
import { emojiPattern, expandShortcodes } from "../../support/emoji.js";
import { oneLine } from "../../support/text.js";
import { textOf } from "../../tree/query.js";
import { collect } from "../../tree/walk.js";
import { PluginName, splitTitle } from "../../vim/plugin-name.js";

/** The start of a credit, of news, of an instruction or of a quotation, which may stand before the description. */
const aside =
  /^(?:(?:note|warning|important|caution|tip|table of|see|starting|please|if|for|when|since|as of|i|it|we|just|dear|sorry|hey|hi|hello|welcome|you|your|check out|click|read|requires?|install|thanks|thank|credits?|copyright|by|author|maintainer|sponsored|special|(?:\w+ly )?(?:inspired|based|forked|derived|adapted)|originally|(?:made|written|created|maintained|developed|built) (?:by|with))\b|["“(©])/i;
/** Marks a sentence about the state of the project or its makers, and a row of links. */
const news =
  /\b(?:deprecated|archived|unmaintained|no longer|breaking changes?|work in progress|wip|under (?:\w+ )?development|maintainers?|sponsors?|has (?:been )?(?:moved|renamed)|(?:fork|mirror) of|thanks to|credits? (?:to|goes))\b|https?:\/\/| [|·•] /i;
const introduction =
  /^(?:intro\w*|about|abstract|preface|overview|description|summary|synopsis|what(?:'s| is| does).*)\W*$/i;

/** More would be a paragraph beside the file's tag, and no title. */
const mostCharacters = 140;

/** In ASCII where that is as good, since only ASCII can stand on the first line. */
function plainText(node: Nodes): string {
  const text = expandShortcodes(textOf(node).slice(0, 1000)).replace(
    emojiPattern,
    (emoji, at: number, all: string) =>
      // Between two words of a sentence, it stands for a third.
      /\w $/.test(all.slice(0, at)) && /^ [a-z]/.test(all.slice(at + emoji.length)) ? emoji : "",
  );
  return oneLine(
    text
      .replaceAll("*", "")
      .replace(/[‘’]/g, "'")
      .replace(/ ?[–—] ?/g, " - "),
  );
}

function firstSentence(text: string): string {
  return text.split(/(?<!\b(?:e\.g|i\.e|etc|vs|a\.k\.a)|\.)[.!](?: |$)|。/, 1)[0]?.trimEnd() ?? "";
}

/** Words that are mostly no link and no code, and do not end with a dash and the name of the person who said them. */
function isProse(node: Nodes): boolean {
  const isQuotation = /[.!?"”']\s*(?:--?|[–—―~]) ?\p{Lu}[\p{L}.]*(?: \p{Lu}[\p{L}.]*){0,3}(?:,.{0,60})?$/u;
  const marked = textOf(collect(node, "link", "inlineCode")).length;
  const text = textOf(node).trim();
  return (
    plainText(node).split(" ").length > 2 && 2 * marked < text.length && !isQuotation.test(text.slice(-200))
  );
}

/** The title's own tagline, then the prose under it and under a heading such as "Introduction". */
function openingOf(tree: Root, projectName: string): string[] {
  const texts: string[] = [];
  let [isOpening, isFirst] = [true, true];
  for (const node of tree.children.slice(0, 20)) {
    if (node.type === "heading") {
      const text = plainText(node);
      const title = splitTitle(text, projectName, true);
      // At the top, a heading in HTML or one of several words is a part of the page's banner.
      const isLarge =
        node.data?.origin === "html" || (isFirst && node.depth === 1) || text.split(" ").length > 3;
      const isBanner: boolean = isOpening && texts.length === 0 && isLarge && !introduction.test(text);
      if (title?.tagline) texts.push(title.tagline);
      else if (isBanner && !title && isProse(node) && !new PluginName(projectName).starts(text))
        texts.push(text);
      isOpening = isBanner || title !== undefined || introduction.test(text);
      isFirst = false;
    }
    const blocks = !isOpening ? [] : node.type === "blockquote" && isProse(node) ? node.children : [node];
    texts.push(...blocks.filter((block) => block.type === "paragraph" && isProse(block)).map(plainText));
    // What follows a colon goes on with that sentence's subject.
    if (node.type === "paragraph" && plainText(node).endsWith(":")) isOpening = false;
  }
  return texts;
}

/** The title of a hand-made help, the README's tagline or its first sentence, whole. */
export function descriptionOf(tree: Root, oldHelp: string, projectName: string): string {
  const ofHelp =
    /^(?:\*\S+\*[ \t]+)+(?![^\n]*(?:Last change|For (?:Neo|N)?vim))(?:- )?([^*\n]{10,200})$/i.exec(
      oldHelp.split("\n", 1)[0] as string,
    )?.[1];
  const sentences = [...(ofHelp ? [oneLine(ofHelp)] : []), ...openingOf(tree, projectName)].map(
    firstSentence,
  );
  const [first = ""] = sentences.filter((sentence) => !aside.test(sentence) && !news.test(sentence));
  // A sentence that points to a list or an example says nothing by itself.
  const isWhole =
    !/[,?]$|\b(following|these|this|below)\b[^.]{0,30}:$/.test(first) &&
    first.split("(").length === first.split(")").length;
  return isWhole && first.length <= mostCharacters
    ? first.replace(/^- |:$/g, "").replace(/^an? /, (word) => `A${word.slice(1)}`)
    : "";
}
