/** A `<summary>` is a label, less the words that only say how to open it. */

import type { Root, RootContent } from "mdast";
import { letters } from "../support/text.js";
import { paragraph } from "../tree/build.js";
import type { Label } from "../tree/nodes.js";
import type { Page } from "../tree/page.js";
import { isMarksOnly, quote, textOf } from "../tree/query.js";
import { collect, rewriteChildren } from "../tree/walk.js";

/** A longer summary would take two lines. */
const longestLabel = 76;

const verbs = new Set("see show view expand open read reveal unfold toggle display".split(" "));
/** The words, in lower case, with which a summary may start or end. The verb is the first group. */
const opening =
  /^(?:(?:click|tap|press)(?: (?:here|me|this))?(?: to (\w+)(?: and \w+)?| for)?|(?:expand|unfold) (?:to (\w+)|for))\b(?: (?:the|an?)\b)?[ !:]*/;
const closing =
  /(?:\(|\[|[,:–—-] )?\b(?:click|tap)(?: (?:here|me))?(?: to (\w+)[\w ]{0,20}|(?=\)))[.!]*[)\]]?$/;
const generic = /^(the )?(more|all|me|it|them|(more )?details|(code )?snippets?|code|list)?[ .:!…]*$/;

/** Whether a label is empty, or only says to show whatever it hides. `isCut` is set if an instruction has gone from it. */
function saysNothing(label: string, isCut: boolean): boolean {
  const said = label
    .toLowerCase()
    .replace(/^:\w+:/, "")
    .replace(/^[^\w\u2c00-\ud7ff]+/, "")
    .trim();
  const [verb = ""] = said.split(/[ .:!…]/, 1);
  return verbs.has(verb)
    ? generic.test(said.slice(verb.length).trim())
    : (isCut || said.endsWith("...") || said === "details") && generic.test(said);
}

function dropInstructions(label: Label): void {
  const texts = collect(label, "text", "inlineCode").filter(({ value }) => value.trim() !== "");
  const [first, last] = [texts[0], texts.at(-1)];
  /** How long the instruction in a text is. "Click to focus" describes a feature, and is none. */
  const lengthOf = (pattern: RegExp, text: string): number => {
    const [whole = "", one, verb = one] = pattern.exec(text.toLowerCase()) ?? [];
    return verb === undefined || verbs.has(verb) ? whole.length : 0;
  };
  if (first?.type === "text") {
    const start = first.value.replace(/^[^\w:<]+/, "");
    const length = lengthOf(opening, start);
    if (length > 0)
      first.value = start.slice(length).replace(/^[a-z](?=[a-z]*( |$))/, (letter) => letter.toUpperCase());
  }
  if (last?.type === "text") {
    const end = last.value.trimEnd();
    const length = lengthOf(closing, end.slice(-60));
    if (length > 0) last.value = end.slice(0, -length).trimEnd();
  }
}

function settle(
  node: RootContent,
  above: RootContent | undefined,
  { rules }: Page,
): RootContent[] | undefined {
  const [label, ...body] = node.type === "labelled" ? node.children : [];
  if (label?.type !== "label" || !label.data?.isSummary) return undefined;
  for (const node of collect(label, "text")) node.value = node.value.replace(/\s+/g, " ");
  const typed = textOf(label);
  dropInstructions(label);
  const said = textOf(label);
  const first = body.find((block) => !isMarksOnly(block));
  const isRepeated = [first, above].some(
    (each) => each?.type === "heading" && letters(textOf(each)) === letters(said),
  );
  if (
    !isRepeated &&
    said.length > longestLabel &&
    !said.trim().endsWith("?") &&
    rules.allow("summaries", node, `made a paragraph of the summary ${quote(typed)}, since it is a sentence`)
  )
    return [paragraph(label.children, label.position), ...body];
  if (!isRepeated && !saysNothing(said, said !== typed)) {
    if (said !== typed)
      rules.allow(
        "summaries",
        node,
        `cut the summary ${quote(typed)} to ${quote(said)}, since nothing folds`,
      );
    return undefined;
  }
  const why = isRepeated ? "the heading beside it says the same" : "it does not say what it hides";
  rules.allow("summaries", node, `dropped the summary ${quote(typed)}, since ${why}`);
  const marks = collect(label, "anchor", "vimTag", "image");
  for (const block of body) block.data = { ...block.data, wasFolded: true };
  return [...(marks.length > 0 ? [paragraph(marks)] : []), ...body];
}

export function settleSummaries(tree: Root, page: Page): void {
  if (!page.rules.isOn("summaries")) return;
  rewriteChildren(tree, (children) =>
    children.some(({ type }) => type === "labelled")
      ? children.flatMap((node, index) => settle(node, children[index - 1], page) ?? node)
      : children,
  );
}
