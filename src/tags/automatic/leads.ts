/** Finds the places that may define a name: whatever starts a heading, a label, a term, a table row or a list item. */

import type { Nodes, Parent, PhrasingContent, Root, RootContent } from "mdast";
import { holdsBlocks, isMark, isPhrasing, textOf } from "../../tree/query.js";

export interface Lead {
  form: "heading" | "row" | "item";
  /** The node that carries the tag. */
  holder: Nodes;
  /** The heading, cell or paragraph that the name starts. */
  line: Parent;
  /** The name, with its arguments. */
  text: string;
  markup: "code" | "bold" | "none";
  /** The rest of that line. */
  after: string;
  /** How much is said of it below or beside that line. */
  size: number;
  /** How the text below a heading starts. */
  below?: string;
  isNested: boolean;
  /** The nearest heading or label, the header of its column, and the sentence that introduces its list or table. */
  near: { heading: string; column: string; leadIn: string };
  /** The headings above it, outermost first. */
  trail: readonly string[];
}

type Start = Pick<Lead, "text" | "markup" | "after">;

/** No name or topic is longer, and a long text would only cost time. */
function short(nodes: Nodes | readonly RootContent[]): string {
  return textOf(nodes).slice(0, 200).trim();
}

/** Takes the link or the emphasis off the start of some phrasing. */
function unwrapped(nodes: readonly PhrasingContent[]): [nodes: PhrasingContent[], isBold: boolean] {
  const shown = nodes.filter((node) => !isMark(node));
  // An icon or a word such as "Option" may stand before a name.
  const isPreamble = (node: PhrasingContent | undefined): boolean =>
    node?.type === "text" &&
    /^[^\w:<\u3040-\u9fff]{0,6}((the )?(option|command|function):? )?$/i.test(node.value);
  const [first, ...rest] = isPreamble(shown[0]) ? shown.slice(1) : shown;
  if (first?.type !== "strong" && first?.type !== "emphasis" && first?.type !== "link")
    return [first ? [first, ...rest] : [], false];
  const [inner, isBold] = unwrapped(first.children);
  return [[...inner, ...rest], isBold || first.type === "strong"];
}

/** The name that starts a line or, in "`a` and `b`: ...", each of them. */
function startsOf(line: Parent, form: Lead["form"]): Start[] {
  const [nodes, isBold] = unwrapped(line.children as PhrasingContent[]);
  const [first] = nodes;
  if (first?.type === "text") {
    const whole = isBold ? first.value : textOf(nodes);
    const name = whole.slice(0, 200).replace(/^[^\w:<\u3040-\u9fff]+/, "");
    const end = form === "item" || isBold ? name.search(/:(\s|$)| [-–—] |$/) : name.length;
    return [
      {
        text: name.slice(0, end).trim(),
        markup: isBold ? "bold" : "none",
        after: (name.slice(end) + (isBold ? textOf(nodes.slice(1)) : "")).trim(),
      },
    ];
  }
  const isJoint = (node: PhrasingContent | undefined): boolean =>
    node?.type === "text" && /^\s*(,|\/|,? ?and|,? ?or)\s*$/.test(node.value);
  let last = 0;
  while (last < 8 && isJoint(nodes[last + 1]) && nodes[last + 2]?.type === "inlineCode") last += 2;
  const after = textOf(nodes.slice(last + 1))
    .replace(/^[ \t]+/, "")
    .trimEnd();
  return nodes
    .slice(0, last + 1)
    .flatMap((node) => (node.type === "inlineCode" ? { text: short(node), markup: "code", after } : []));
}

export function findLeads(tree: Root): Lead[] {
  const leads: Lead[] = [];
  const headings: string[] = [];
  let trail: readonly string[] = [];
  let nearest = "";

  const add = (line: Parent, lead: Omit<Lead, keyof Start | "line" | "trail">): void => {
    for (const start of startsOf(line, lead.form)) leads.push({ ...lead, ...start, line, trail });
  };
  const sizeOf = (nodes: readonly RootContent[]): number => textOf(nodes).trim().length;

  const visit = (blocks: readonly RootContent[], isNested: boolean): void =>
    blocks.forEach((node, index) => {
      const before = blocks[index - 1];
      const near = {
        heading: nearest,
        column: "",
        leadIn: before?.type === "paragraph" ? textOf(before).slice(-120) : "",
      };
      if (node.type === "heading" || node.type === "label" || node.type === "term") {
        if (node.type === "heading") headings.length = node.depth;
        trail = headings.filter(Boolean);
        const below = blocks.slice(index + 1, index + 9);
        const end = below.findIndex((block) => block.type === "heading");
        const said = textOf(end < 0 ? below : below.slice(0, end)).trim();
        // An entry from source code has its tags already.
        if (!(node.data && "wantedTags" in node.data))
          add(node, {
            form: "heading",
            holder: node,
            size: said.length,
            below: said.slice(0, 80),
            isNested,
            near: { ...near, heading: trail.at(-1) ?? "" },
          });
        if (node.type === "heading") headings[node.depth] = short(node);
        trail = headings.filter(Boolean);
        nearest = node.type === "label" ? `${trail.at(-1) ?? ""} ${short(node)}` : (trail.at(-1) ?? "");
      } else if (node.type === "table") {
        const column = short(node.children[0]?.children[0] ?? []);
        for (const row of node.children.slice(1)) {
          const [cell, ...rest] = row.children;
          const line = cell?.children.every(isPhrasing) ? cell : undefined;
          if (line)
            add(line, { form: "row", holder: row, size: sizeOf(rest), isNested, near: { ...near, column } });
        }
      } else if (node.type === "list") {
        for (const item of node.children) {
          const [line, ...rest] = item.children;
          if (line?.type === "paragraph" && typeof item.checked !== "boolean" && !item.data?.marker)
            add(line, { form: "item", holder: line, size: sizeOf(rest), isNested, near });
          visit(item.children, true);
        }
      } else if (holdsBlocks(node)) {
        visit(node.children, isNested);
      }
    });
  visit(tree.children, false);
  return leads;
}
