/** A `<summary>` is a label, less the words that only say how to open it. */

import type { Root, RootContent } from "mdast";
import { letters } from "../support/text.js";
import { paragraph } from "../tree/build.js";
import type { Label } from "../tree/nodes.js";
import { isMarksOnly, textOf } from "../tree/query.js";
import { collect, rewrite } from "../tree/walk.js";

const click = "(?:click|tap|press)(?: (?:here|me|this))?";
const verb = "(?:see|show|view|expand|open|read|reveal|unfold|toggle|display)";
const nothing = "(?:more|all|me|it|them|(?:more )?details|(?:code )?snippets?|code|list)";
const opening = new RegExp(
  String.raw`^[^\w:<]*(?:${click}(?: to ${verb}(?: and ${verb})?| for)?|(?:expand|unfold)(?: to ${verb}| for)|${verb}(?=(?: the)?(?: ${nothing})?\W*$))\b(?: (?:the|an?)\b)?[ !:]*`,
  "i",
);
const closing = new RegExp(
  String.raw`[\s,:–—-]*[([]?(?<![a-z])${click}(?: to ${verb}[\w ]{0,20})?[.!]*[)\]]?\s*$`,
  "i",
);
const saysNothing = new RegExp(String.raw`^\W*${nothing}?\W*$`, "i");

function dropInstructions(label: Label): void {
  const texts = collect(label, "text", "inlineCode").filter(({ value }) => value.trim() !== "");
  const [first, last] = [texts[0], texts.at(-1)];
  for (const node of texts) if (node.type === "text") node.value = node.value.replace(/\s+/g, " ");
  if (first?.type === "text" && opening.test(first.value))
    first.value = first.value
      .replace(opening, "")
      .replace(/^[a-z](?=[a-z]*( |$))/, (letter) => letter.toUpperCase());
  if (last?.type === "text" && /\(|to /.test(last.value) && last.value.length < 300)
    last.value = last.value.replace(closing, "");
}

function settle(node: RootContent): RootContent[] | undefined {
  const [label, ...body] = node.type === "labelled" ? node.children : [];
  if (label?.type !== "label" || !label.data?.isSummary) return undefined;
  const typed = textOf(label);
  dropInstructions(label);
  const said = textOf(label);
  const first = body.find((block) => !isMarksOnly(block));
  const isRepeated = first?.type === "heading" && letters(textOf(first)) === letters(said);
  const isEmpty =
    (said !== typed || /\.\.\.$/.test(said.trim())) &&
    saysNothing.test(said) &&
    !/[^ -\u2bff]/.test(letters(said));
  if (!isRepeated && !isEmpty) return undefined;
  const marks = collect(label, "anchor", "vimTag", "image");
  return [...(marks.length > 0 ? [paragraph(marks)] : []), ...body];
}

export function settleSummaries(tree: Root): void {
  rewrite(tree, settle);
}
