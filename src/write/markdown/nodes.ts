/** Turns each of our node kinds into plain Markdown. */

import type {
  Blockquote,
  List,
  ListItem,
  Nodes,
  Paragraph,
  Parent,
  PhrasingContent,
  Root,
  RootContent,
} from "mdast";
import { heading, inlineCode, mergeText, paragraph, startingWith, text } from "../../tree/build.js";
import type { Entry, Labelled, Unescaped } from "../../tree/nodes.js";
import { holdsPhrasing, isBlank, isForeign, textOf } from "../../tree/query.js";
import { append, rewrite, walk } from "../../tree/walk.js";

function asTyped(value: string): Unescaped {
  return { type: "unescaped", value };
}

function bold(children: PhrasingContent[]): Paragraph {
  return paragraph([{ type: "strong", children }]);
}

const alertKind = /^(NOTE|TIP|IMPORTANT|WARNING|CAUTION)(?:$|: )/;

function fromLabelled({ children: [label, ...body] }: Labelled): RootContent[] {
  const title = label?.type === "label" ? label.children : [];
  const lead = title.find((node) => node.type === "text");
  const kind = alertKind.exec(lead?.value ?? "")?.[1];
  if (!lead || !kind) return [bold(title), ...body];
  lead.value = lead.value.replace(alertKind, "");
  const blocks = [...(title.every(isBlank) ? [] : [bold(title)]), ...body];
  const children = startingWith([asTyped(`[!${kind}]`), text("\n")], blocks) as Blockquote["children"];
  return [{ type: "blockquote", children }];
}

/** An entry from source code is a heading, so that GitHub's outline has it. A mapping is a line in bold. */
function fromEntry(node: Entry, depth: number): RootContent[] {
  return node.children.map((child): RootContent => {
    if (child.type !== "term") return child;
    const { position, data } = child;
    if (!data?.wantedTags) return { ...bold(child.children), position, data };
    const children = [inlineCode(textOf(child)), ...child.children.filter((each) => each.type === "html")];
    return heading(Math.max(2, depth + 1), children, data, position);
  });
}

/** A marker of ours, such as a parameter's name or a letter, is the item's first word. */
function withMarkers(node: List): void {
  for (const item of node.children) {
    const marker = item.data?.marker?.replace("•", "").trim();
    const word = marker?.startsWith("{") ? inlineCode(marker.slice(1, -1)) : text(marker ?? "");
    if (marker) item.children = startingWith([word, text(" ")], item.children) as ListItem["children"];
    item.spread ??= item.children.filter((child) => child.type !== "list").length > 1;
  }
  node.spread ??= false;
}

/** Our own nodes leave it to the wrapper to drop the blanks at their ends and to merge the rest. */
function tidy({ children }: Parent): void {
  const merged = mergeText(children.splice(0));
  for (const node of merged) if (node.type === "text") node.value = node.value.replace(/ {2,}/g, " ");
  const [first, last] = [merged[0], merged.at(-1)];
  if (first?.type === "text") first.value = first.value.trimStart();
  if (last?.type === "text") last.value = last.value.trimEnd();
  append(children, merged.at(-1)?.type === "break" ? merged.slice(0, -1) : merged);
}

/** What GitHub only knows if the writer leaves it unescaped: an alert's marker, and a formula. */
const unescaped =
  /(^\[![A-Za-z]+\](?![[(:])|(?<![\w$])\$\$?(?![\s$])[^$`\n<]{1,500}(?<![\s\\])\$\$?(?![\w${(]))/;

/** An element that only its end tag ends would take in all that follows. */
function closed(value: string): string {
  const [, name] = /^\s*<(pre|script|style|textarea)(?=[\s>]|$)/i.exec(value) ?? [];
  return name && !/<\/(pre|script|style|textarea)>/i.test(value) ? `${value}\n</${name}>` : value;
}

/** For an entry, `depth` is that of the last heading before it. */
function toPlain(node: RootContent, parent: Nodes, depth: number): RootContent[] | undefined {
  switch (node.type) {
    case "labelled":
      return fromLabelled(node);
    case "entry":
      return fromEntry(node, depth);
    case "list":
      return void withMarkers(node);
    case "html":
      return [{ ...node, value: holdsPhrasing(parent) ? node.value : closed(node.value) }];
    case "code":
      return node.value.startsWith("$$\n") && !node.lang
        ? [{ ...node, lang: "math", value: node.value.slice(3).replace(/\n?\s*\$\$\s*$/, "") }]
        : undefined;
    case "text":
      return node.value.includes("$") || node.value.startsWith("[!")
        ? node.value.split(unescaped).map((part, index) => (index % 2 ? asTyped(part) : text(part)))
        : undefined;
    case "contents":
    case "comment":
    case "yaml":
      return [];
    case "verbatim":
      return [{ type: "html", value: node.value }];
    default:
      if (!isForeign(node) || /^(label|term|listItem|tableRow|tableCell|region)$/.test(node.type))
        return undefined;
      // A node from a user's plugin keeps its text.
      if (!("value" in node)) return "children" in node ? node.children : [];
      return [holdsPhrasing(parent) ? text(node.value) : paragraph([text(node.value)])];
  }
}

export function plainTree(tree: Root): void {
  const depths = new Map<Nodes, number>();
  let depth = 0;
  walk(tree, (node) => {
    if (node.type === "heading") depth = node.depth;
    if (node.type === "entry") depths.set(node, depth);
  });
  rewrite(tree, (node, parent) => toPlain(node, parent, depths.get(node) ?? 0));
  rewrite(tree, (node) => {
    if (!holdsPhrasing(node) || node.type === "link" || node.type === "emphasis") return undefined;
    tidy(node as Parent);
    return node.type === "paragraph" && isBlank(node) ? [] : undefined;
  });
}
