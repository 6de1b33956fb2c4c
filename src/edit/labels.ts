/** Decides which bold lines are labels: lines such as `Defaults ~`, which Vim highlights and Neovim lists in its outline. */

import type { Paragraph, Root, RootContent } from "mdast";
import { labelled, paragraph, text } from "../tree/build.js";
import type { Page } from "../tree/page.js";
import { isBlank, isMark, quote, textOf } from "../tree/query.js";
import { collect, rewriteChildren } from "../tree/walk.js";
import { isWebUrl } from "./urls.js";

/** Anything longer is a sentence that the author stressed, unless it has several labels for siblings. */
const longest = { alone: 70, amongLabels: 150 };

/** No name ends in one of these, so the sentence goes on below. */
const unfinished =
  /\s(to|the|an?|of|and|or|that|is|are|be|has|have|must|should|can|will|may|if|when|because|but),?$/;

/** A paragraph, split after its first line if that is bold and ends in a hard break. */
function linesOf(node: Paragraph): [Paragraph, ...Paragraph[]] {
  const [first, ...others] = node.children;
  const end = others.findIndex((child) => child.type === "break" || !isBlank(child));
  return first?.type === "strong" && others[end]?.type === "break"
    ? [paragraph([first]), paragraph(others.slice(end + 1))]
    : [node];
}

/** The first line of a block, if it is one in bold that could name what follows. */
function labelIn(node: RootContent, index: number, siblings: readonly RootContent[]): string | undefined {
  if (node.type !== "paragraph") return undefined;
  const [line, rest] = linesOf(node);
  const [first, colon, more] = line.children.filter((child) => !isBlank(child) && !isMark(child));
  const bold = first?.type === "link" && first.children.length === 1 ? first.children[0] : first;
  if (bold?.type !== "strong" || more || (colon && textOf(colon).trim() !== ":")) return undefined;
  const said = textOf(bold).trim();
  const links = collect(line, "link");
  const isName =
    /^(?!(click|tap|press)\b)./i.test(said) && collect(bold, "break").length === 0 && !unfinished.test(said);
  const holdsReference =
    collect(bold, "footnoteReference").length > 0 || !links.every(({ url }) => isWebUrl(url));
  const next = (rest ?? siblings[index + 1])?.type;
  const isLast = !next || next === "heading" || next === "thematicBreak";
  // With nothing below it, a link leads elsewhere, and the only line of a section is its text.
  const isContent = isLast && (links.length > 0 || siblings[index - 1]?.type === "heading");
  // A link and a colon lead into the code below, and the URL would be left on a line between them.
  if (links.length > 0 && colon) return undefined;
  return isName && !holdsReference && !isContent ? said : undefined;
}

export function settleLabels(tree: Root, { rules }: Page): void {
  rewriteChildren(tree, (children, { type }) => {
    // In a list or a cell, bold text is the item.
    if (type === "listItem" || type === "tableCell" || type === "footnoteDefinition") return children;
    if (!children.some((node) => node.type === "paragraph")) return children;
    const labels = children.map(labelIn);
    const isPlain = (said: string | undefined): boolean =>
      said !== undefined && said.length <= longest.alone && !/[.!。]$/.test(said);
    const limit = labels.filter(isPlain).length > 1 ? longest.amongLabels : longest.alone;
    // A sentence in bold is a label only beside another label of its section, as in a list of questions.
    let section = 0;
    const sections = children.map((node) => (node.type === "heading" ? ++section : section));
    const withLabels = new Set(sections.filter((_, index) => isPlain(labels[index])));
    return children.flatMap((node, index): RootContent[] => {
      const said = labels[index];
      if (node.type !== "paragraph" || said === undefined || said.length > limit) return [node];
      const isOverText =
        children[index + 1] !== undefined && children[index + 1]?.type !== "heading" && !labels[index + 1];
      if (
        /[.!。]$/.test(said) &&
        !(withLabels.has(sections[index] ?? 0) && isOverText && !/^(note|warning)/i.test(said))
      )
        return [node];
      const [line, ...rest] = linesOf(node);
      const isAllowed = rules.allow("labels", node, `made a label of ${quote(line)}, since the line is bold`);
      return isAllowed ? [labelled(line.children, [], 0, node.position), ...rest] : [node];
    });
  });
}

/** Where only bold type sets a question, or the letter Q or A, apart from the text after it, a line break or a colon does. */
export function partQuestionsFromAnswers(tree: Root, { rules }: Page): void {
  for (const node of collect(tree, "paragraph")) {
    const [bold, after] = node.children;
    if (bold?.type !== "strong" || after?.type !== "text" || !/^\s+[A-Z]/.test(after.value)) continue;
    const said = textOf(bold).trim();
    if (
      !/^[QA]$|\?$/.test(said) ||
      !rules.allow("labels", node, `set ${quote(bold)} apart from the text after it, since it is bold`)
    )
      continue;
    node.children.splice(1, 0, said.endsWith("?") ? { type: "break" } : text(":"));
  }
}
