/** Finds what a heading, an item, a cell or a paragraph starts with, which may be the name that it explains. */

import type { PhrasingContent } from "mdast";
import { isMark, textOf } from "../../tree/query.js";

export interface Opening {
  /** The first code span, bold text or phrase, with its arguments. In "`a` and `b`: ...", each of them. */
  starts: string[];
  isCode: boolean;
  isBold: boolean;
  /** The text after those. */
  after: string;
}

/** An icon or a word such as "Option" may stand before a name. */
const preamble = /^[^\w:<\u3040-\u9fff]{0,6}(the )?((option|command|function|variable):? )?$/i;

/** Takes the link or the emphasis off the start of some phrasing. */
function unwrapped(nodes: readonly PhrasingContent[]): [nodes: PhrasingContent[], isBold: boolean] {
  const shown = nodes.filter((node) => !isMark(node));
  const hasPreamble = shown.length > 1 && shown[0]?.type === "text" && preamble.test(shown[0].value);
  const [first, ...rest] = hasPreamble ? shown.slice(1) : shown;
  if (first?.type !== "strong" && first?.type !== "emphasis" && first?.type !== "link")
    return [first ? [first, ...rest] : [], false];
  const [inner, isBold] = unwrapped(first.children);
  return [[...inner, ...rest], isBold || first.type === "strong"];
}

function isJoint(node: PhrasingContent | undefined): boolean {
  return (
    node?.type === "break" || (node?.type === "text" && /^\s*(,|\/|,? ?and|,? ?or)\s*$/.test(node.value))
  );
}

/** In `isProse`, plain text is a name only up to a colon or a dash. */
export function openingOf(children: readonly PhrasingContent[], isProse: boolean): Opening {
  const [nodes, isBold] = unwrapped(children);
  const [first] = nodes;
  if (first?.type === "text") {
    const whole = (isBold ? first.value : textOf(nodes))
      .slice(0, 200)
      .replace(/^[^\w:<[\]\u3040-\u9fff]+(?=.)/, "");
    const end = isProse || isBold ? whole.search(/:(\s|$)| [-–—] |$/) : whole.length;
    const after = (whole.slice(end) + (isBold ? textOf(nodes.slice(1)) : "")).trim();
    return { starts: [whole.slice(0, end).trim()], isCode: false, isBold, after };
  }
  // A key may be typed as one element for each stroke.
  while (nodes[0]?.type === "inlineCode" && nodes[1]?.type === "inlineCode")
    nodes.splice(0, 2, { ...nodes[0], value: nodes[0].value + nodes[1].value });
  if (
    nodes[1]?.type === "text" &&
    /^ ?\+? ?$/.test(nodes[1].value) &&
    nodes[2]?.type === "inlineCode" &&
    textOf(nodes.slice(0, 1)).length < 9 &&
    !textOf(nodes.slice(0, 1)).startsWith(":")
  )
    return { starts: [], isCode: false, isBold, after: "" };
  let last = 0;
  while (last < 12 && isJoint(nodes[last + 1]) && nodes[last + 2]?.type === "inlineCode") last += 2;
  const starts = nodes
    .slice(0, last + 1)
    .flatMap((node) => (node.type === "inlineCode" ? node.value.slice(0, 200).trim() : []));
  const after = textOf(nodes.slice(last + 1)).slice(0, 300);
  return { starts, isCode: starts.length > 0, isBold, after: after.replace(/^[ \t]+/, "").trimEnd() };
}
