/** Finds the sentence in which a README says what its plugin is. In doubt there is none, since it heads the help. */

import type { Nodes, Root } from "mdast";
import { emojiPattern, expandShortcodes } from "../../support/emoji.js";
import { isProjectName, PluginName } from "../../support/plugin-name.js";
import { oneLine } from "../../support/text.js";
import { textOf } from "../../tree/query.js";
import { collect } from "../../tree/walk.js";
import { shorten } from "./shorten.js";

/** The start of a credit, of news or of an instruction, which may stand before the description. */
const aside =
  /^(?:(?:note|warning|important|caution|tip|table of|see|starting|please|if|for|when|since|as of|i|it|we|just|dear|sorry|hey|hi|hello|welcome|you|your|check out|click|read|requires?|install|thanks|thank|credits?|copyright|by|author|maintainer|sponsored|special|(?:\w+ly )?(?:inspired|based|forked|derived|adapted)|originally|(?:made|written|created|maintained|developed|built) (?:by|with))\b|["“(©])/i;
/** Marks a sentence about the state of the project or its makers, and a row of links. */
const news =
  /\b(?:deprecated|archived|unmaintained|no longer|breaking changes?|work in progress|wip|under (?:\w+ )?development|maintainers?|sponsors?|has (?:been )?(?:moved|renamed)|(?:fork|mirror) of|thanks to|credits? (?:to|goes))\b|https?:\/\/| [|·•] /i;
const introduction =
  /^(?:intro\w*|about|abstract|preface|overview|description|summary|synopsis|what(?:'s| is| does).*)\W*$/i;

function plainText(node: Nodes): string {
  return oneLine(
    expandShortcodes(textOf(node).slice(0, 1000))
      .replace(emojiPattern, "")
      .replaceAll("*", "")
      .replaceAll("’", "'"),
  );
}

type IsName = (text: string) => boolean;

function firstSentence(text: string): string {
  return text.split(/(?<!\b(?:e\.g|i\.e|etc|vs|a\.k\.a)|\.)[.!](?: |$)|。/, 1)[0] as string;
}

const thisPlugin =
  /^(?:This(?: [\w/]+)?? (?:plugin|project|script|repo\w*|extension|library)|The plugin|This(?= is))\b/i;

/** What a sentence says of the plugin, if that is its subject. */
function predicateOf(sentence: string, isName: IsName): string | undefined {
  const [word = ""] = sentence.split(/:? |'s /, 1);
  const subject = thisPlugin.exec(sentence)?.[0] ?? (isName(word) && !word.endsWith(",") ? word : undefined);
  return (
    subject &&
    sentence.slice(subject.length).replace(/^(?:'s|:| [-–—]+| is(?: \w+ly)?(?= (?:an?|the|your) ))? /, "")
  );
}

/** Whether a sentence has a subject and a verb of its own, as "Most people have mappings" does and a slogan does not. */
function hasOtherSubject(sentence: string): boolean {
  if (/^(?:The (?:goal|aim|purpose) of \S+ is to|Always|Never) /.test(sentence)) return false;
  const [start = ""] = sentence.split(/ (?:that|which|who|where|when|to|for|so|and) |[,:(–—]/, 1);
  return /\S (?:is|are|was|were|ha(?:s|ve|d)|can|could|do(?:es)?|will|would|may|provides?|comes?|needs?|wants?)\b/i.test(
    start,
  );
}

/** A text's first sentence, less the plugin's name, which stands beside it already. */
function summaryOf(text: string, isName: IsName, rooms: readonly number[]): string {
  const sentence = firstSentence(text);
  const predicate = predicateOf(sentence, isName);
  if (predicate === undefined && hasOtherSubject(sentence)) return "";
  // Without its subject, a sentence must still start with a noun or a verb.
  const about =
    predicate && /^(?:an?|the|your|will|aim|(?!is|was|has|does)\w+(?:s|ly))\b|^[A-Z]/.test(predicate)
      ? predicate
      : sentence;
  const said = rooms.map((room) => shorten(about.trim(), room)).find(Boolean) ?? "";
  // A colon leads into a list or an example, so the sentence does not end there.
  const isWhole = !/(?:[:,?…]|\.\.)$/.test(said) && said.split("(").length === said.split(")").length;
  if (!isWhole || aside.test(said) || news.test(said) || isName(said)) return "";
  return isName(said.split(" ", 1)[0] as string)
    ? said
    : said.replace(/^[a-z](?=[a-z]* )/, (letter) => letter.toUpperCase());
}

/** A quotation ends with a dash and the name of the person who said it. */
function isQuotation(node: Nodes): boolean {
  return /[.!?"”']\s*(?:--?|[–—―~]) ?\p{Lu}[\p{L}.]*(?: \p{Lu}[\p{L}.]*){0,3}(?:,.{0,60})?$/u.test(
    textOf(node).trim().slice(-200),
  );
}

function isProse(node: Nodes): boolean {
  const linked = textOf(collect(node, "link")).length;
  return plainText(node).split(" ").length > 2 && 2 * linked < textOf(node).length;
}

/** The paragraphs under the title, and under a heading such as "Introduction". */
function openingOf(tree: Root, isName: IsName): string[] {
  const paragraphs: string[] = [];
  let [isOpening, isFirst] = [true, true];
  for (const node of tree.children.slice(0, 20)) {
    if (node.type === "heading") {
      const text = plainText(node);
      // A heading in HTML at the top is a part of the page's banner, and may be the plugin's slogan.
      const isBanner = isOpening && paragraphs.length === 0 && node.data?.origin === "html";
      if (isBanner && isProse(node) && !isName(text)) paragraphs.push(text);
      isOpening = isBanner || (isFirst && node.depth === 1) || isName(text) || introduction.test(text);
      isFirst = false;
    }
    const blocks: Nodes[] = node.type === "blockquote" ? node.children : [node];
    if (isOpening && !isQuotation(node))
      paragraphs.push(
        ...blocks.filter((block) => block.type === "paragraph" && isProse(block)).map(plainText),
      );
  }
  return paragraphs;
}

/**
 * From the title of a hand-made help, from a title such as "leap: jump anywhere", or else from the first paragraph of
 * prose. `names` are the plugin's. It is shortened to the first of `rooms`, in columns, that it can fit.
 */
export function descriptionOf(
  tree: Root,
  oldHelp: string,
  names: readonly string[],
  rooms: readonly number[],
): string {
  const isName = (text: string): boolean => names.some((name) => isProjectName(text, name));
  const ofHelp = /^(?:\*\S+\*[ \t]+)+(?![^\n]*(?:Last change|For (?:Neo|N)?vim))([^*\n]{10,200})$/im.exec(
    oldHelp.split("\n", 1)[0] as string,
  )?.[1];
  const [title, ...headings] = collect(tree, "heading");
  const said = title ? plainText(title) : "";
  const isSlogan =
    title?.depth === 1 &&
    headings.every(({ depth }) => depth > 1) &&
    isProse(title) &&
    !names.some((name) => new PluginName(name).isIn(said));
  const tagline = isSlogan ? said : /^\S+(?::| [-–—]+) (.{10,})/.exec(said)?.[1];
  const [first, ...later] = openingOf(tree, isName).filter(
    (text) => !aside.test(text) && !news.test(firstSentence(text)),
  );
  const aboutPlugin = later
    .slice(0, 4)
    .find((text) => predicateOf(text, isName) && !text.startsWith("This is"));
  const texts = [ofHelp, tagline, first, aboutPlugin];
  return (
    texts.map((text) => summaryOf(oneLine(text ?? "").replace(/^[-–—] /, ""), isName, rooms)).find(Boolean) ??
    ""
  );
}
