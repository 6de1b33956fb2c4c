/** A `<summary>` is a label, less the words that only say how to open it. */

import type { Root, RootContent } from "mdast";
import { letters } from "../support/text.js";
import { paragraph, paragraphIfAny } from "../tree/build.js";
import type { Label } from "../tree/nodes.js";
import type { Page } from "../tree/page.js";
import { isMarksOnly, quote, textOf } from "../tree/query.js";
import { collect, rewriteChildren } from "../tree/walk.js";

/** A longer summary would take two lines. */
const longestLabel = 76;

const verbs = new Set("see show view expand open read reveal unfold toggle display".split(" "));
/** The words, in lower case, with which a summary may start. A group is its verb. */
const opening =
  /^(?:(?:click|tap|press)(?: (?:here|me|this))?(?: to (\w+)(?: and \w+)?| for)?|(?:expand|unfold) (?:to (\w+)|for))\b(?: (?:the|an?)\b)?[ !:]*/;
const closing =
  /\s*[([](?:click|tap) (?:here|me|(?:here |me )?to (?:expand|open|show|see|view)[\w ]{0,20})[.!]*[)\]]\s*$/i;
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

function dropInstruction(label: Label): void {
  const first = collect(label, "text", "inlineCode").find(({ value }) => value.trim() !== "");
  if (first?.type !== "text") return;
  const start = first.value.replace(/^[^\w:<]+/, "");
  const [instruction, one, verb = one] = opening.exec(start.toLowerCase()) ?? [];
  // "Click to focus" describes a feature, and is no instruction.
  if (!instruction || (verb !== undefined && !verbs.has(verb))) return;
  const rest = start.slice(instruction.length);
  first.value = rest.replace(/^[a-z](?=[a-z]*( |$))/, (letter) => letter.toUpperCase());
}

function settle(node: RootContent, above: RootContent | undefined, { rules }: Page): RootContent[] {
  const [label, ...body] = node.type === "labelled" ? node.children : [];
  if (label?.type !== "label" || !label.data?.isSummary) return [node];
  const texts = collect(label, "text");
  for (const each of texts) each.value = each.value.replace(/\s+/g, " ");
  const typed = textOf(label);
  for (const each of texts) each.value = each.value.replace(closing, "");
  dropInstruction(label);
  const said = textOf(label);
  const record = (reason: string): boolean => rules.allow("summaries", node, reason);
  const isRepeated = [body.find((block) => !isMarksOnly(block)), above].some(
    (each) => each?.type === "heading" && letters(textOf(each)) === letters(said),
  );
  if (isRepeated || saysNothing(said, said !== typed)) {
    const why = isRepeated ? "the heading beside it says the same" : "it does not say what it hides";
    record(`dropped the summary ${quote(typed)}, since ${why}`);
    return [...paragraphIfAny(collect(label, "anchor", "vimTag", "image")), ...body];
  }
  if (said.length > longestLabel) {
    record(`made a paragraph of the summary ${quote(typed)}, since it is a sentence`);
    return [paragraph(label.children, label.position), ...body];
  }
  if (said !== typed) record(`cut the summary ${quote(typed)} to ${quote(said)}, since nothing folds`);
  return [node];
}

export function settleSummaries(tree: Root, page: Page): void {
  if (!page.rules.isOn("summaries")) return;
  rewriteChildren(tree, (children) =>
    children.some(({ type }) => type === "labelled")
      ? children.flatMap((node, index) => settle(node, children[index - 1], page))
      : children,
  );
}
