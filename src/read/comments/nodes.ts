/** Makes tree nodes of what the comment readers found. The usual passes and renderer do the rest. */

import type { Heading, List, PhrasingContent, RootContent } from "mdast";
import type { Position } from "unist";
import { labelled, list, listItem, paragraph, text, withLead } from "../../tree/build.js";
import { shiftHeadings } from "../../tree/headings.js";
import type { Entry } from "../../tree/nodes.js";
import { rewrite } from "../../tree/walk.js";
import { readFragment } from "../passes/index.js";
import type { Assembly } from "../reader.js";
import { type CommentLine, restOf, toMarkdown } from "./comment.js";
import type { Definition, Item, Member } from "./definition.js";

export interface Scope {
  assembly: Assembly;
  /** The source file. */
  path: string;
  /** The level of the heading that the items stand under, or 0. */
  depth: number;
  /** The types that this help documents. */
  types: ReadonlySet<string>;
  /** The tag of a definition that this help documents, by any of its names. */
  tagOf: (name: string) => string | undefined;
}

/** A longer type is written as text, which can wrap. */
const longestCodeType = 56;

/** A longer name would leave too little room beside its column. */
const longestAlignedName = 20;

function blocksOf(lines: readonly CommentLine[], scope: Scope, headingShift: number): RootContent[] {
  const comment = toMarkdown(lines, scope.path);
  if (!comment) return [];
  const tree = readFragment(comment.markdown, comment.origin, scope.assembly);
  shiftHeadings(tree, headingShift);
  rewrite(tree, (node) =>
    node.type === "inlineCode" && scope.types.has(node.value)
      ? [{ type: "helpLink", tag: node.value }]
      : undefined,
  );
  return tree.children;
}

/** A heading inside an entry must not start a section. */
function entryText(lines: readonly CommentLine[], scope: Scope): RootContent[] {
  return blocksOf(lines, scope, 2);
}

/** A type as code or, if it names types of this help, as text with links. */
function typeNodes(type: string, { types }: Scope): PhrasingContent[] {
  // A name before a colon is a parameter's or a key's.
  const parts = type.split(/("[^"]*"|'[^']*'|[A-Za-z_][\w.-]*(?:\??\s*:)?)/);
  if (type.length <= longestCodeType && !parts.some((part) => types.has(part)))
    return [{ type: "inlineCode", value: type }];
  // The bars of a union must not touch those of a link.
  return parts.map((part, index) =>
    types.has(part) ? { type: "helpLink", tag: part } : text(index % 2 ? part : part.replaceAll("|", " | ")),
  );
}

function memberList(members: readonly Member[], isValues: boolean, scope: Scope): List {
  const isAligned = ({ name }: Member): boolean =>
    !isValues && /^[\w.-]+$/.test(name) && name.length <= longestAlignedName;
  const column = members.reduce(
    (widest, each) => (isAligned(each) ? Math.max(widest, each.name.length) : widest),
    0,
  );
  const items = members.map((each) => {
    const { name, type } = each;
    const typed = type ? typeNodes(type, scope) : [];
    const label = name.startsWith("[") ? typeNodes(name, scope) : [text(`{${name}}`)];
    const lead: PhrasingContent[] = isValues
      ? [...(name ? [{ type: "inlineCode", value: name } as const, text(type ? " = " : "")] : []), ...typed]
      : [...(name && !isAligned(each) ? label : []), ...(type ? [text(" ("), ...typed, text(")")] : [])];
    const said = entryText(each.text, scope);
    const values = each.values.length > 0 ? [memberList(each.values, true, scope)] : [];
    const isEmpty = lead.length + said.length + values.length === 0;
    // A marker shows only beside some text, so a bare name is that text.
    if (isEmpty && name) return listItem([paragraph(label)], "• ");
    return listItem(
      [...withLead([...lead, text(" ")], said), ...values],
      isAligned(each) ? `• ${`{${name}}`.padEnd(column + 4)}` : "• ",
    );
  });
  return list(items);
}

function seeAlso(line: CommentLine, scope: Scope): RootContent[] {
  const [whole = "", name = ""] = /^([\w.:#]+)(?:\(\))?(?=\s|$)/.exec(line.text) ?? [];
  const tag = scope.tagOf(name);
  return tag
    ? withLead(
        [{ type: "helpLink", tag }, text(" ")],
        entryText([restOf(line, line.text.slice(whole.length))], scope),
      )
    : entryText([line], scope);
}

function positionOf(line: number, { path }: Scope): Position {
  return { start: { line, column: 1 }, end: { line, column: 1 }, path };
}

/** `added` is the README's own text for the entry. */
export function definitionNode(definition: Definition, added: readonly RootContent[], scope: Scope): Entry {
  const { summary, deprecated, lists, see } = definition;
  const position = positionOf(definition.line, scope);
  const section = (title: string, body: RootContent[]): RootContent => labelled([text(`${title}:`)], body, 2);
  const reason = deprecated && entryText(deprecated, scope);
  const children: RootContent[] = [
    { type: "term", children: [text(definition.signature)], position, data: { wantedTags: definition.tags } },
    ...(summary
      ? [paragraph([text(`${summary.lead} `), ...(summary.type ? typeNodes(summary.type, scope) : [])])]
      : []),
    ...(reason ? [reason.length > 0 ? section("Deprecated", reason) : paragraph([text("Deprecated.")])] : []),
    ...entryText(definition.text, scope),
    ...added,
    ...lists
      .filter(({ members }) => members.length > 0)
      .map(({ title, members }) => section(title, [memberList(members, title === "Values", scope)])),
    ...(see.length > 0
      ? [section("See also", [list(see.map((line) => listItem(seeAlso(line, scope), "• ")))])]
      : []),
  ];
  return { type: "entry", form: "reference", children, position };
}

export function itemNodes(item: Item, scope: Scope): RootContent[] {
  if (item.kind === "title") {
    const depth = Math.min(6, scope.depth + 1) as Heading["depth"];
    return [{ type: "heading", depth, children: [text(item.name)], position: positionOf(item.line, scope) }];
  }
  if (item.kind !== "prose") return [definitionNode(item, [], scope)];
  // An entry with no term is only its indent.
  return item.isIndented
    ? [{ type: "entry", form: "reference", children: entryText(item.text, scope) }]
    : blocksOf(item.text, scope, scope.depth);
}
