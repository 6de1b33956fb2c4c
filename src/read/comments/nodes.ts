/** Makes the entry of a definition. The usual passes and the writer do the rest. */

import type { List, PhrasingContent, RootContent } from "mdast";
import {
  helpLink,
  inlineCode,
  labelled,
  list,
  listItem,
  optionalTag,
  paragraph,
  startingWith,
  text,
} from "../../tree/build.js";
import type { Entry, Term } from "../../tree/nodes.js";
import { append } from "../../tree/walk.js";
import { type CommentLine, restOf } from "./comment.js";
import type { Definition, Member } from "./definition.js";
import { hasExample } from "./examples.js";
import { positionOf, type Scope } from "./scope.js";
import { blocksOf, reflowed } from "./text.js";

/** A longer type is written as text, which can wrap. */
const longestCodeType = 56;

/** A longer name would leave too little room beside its column. */
const longestAlignedName = 20;

/** A heading inside an entry must not start a section. */
export function entryText(lines: readonly CommentLine[], scope: Scope): RootContent[] {
  return blocksOf(lines, scope, 2);
}

/** A type as code or, if it names types of this help, as text with links. */
function typeNodes(type: string, { types }: Scope): PhrasingContent[] {
  if (!type) return [];
  // A name before a colon is a parameter's or a key's.
  const parts = type.split(/("[^"]*"|'[^']*'|[\p{L}_][\p{L}\p{M}\w.-]*(?:\??\s*:)?)/u);
  if (type.length <= longestCodeType && !parts.some((part) => types.has(part))) return [inlineCode(type)];
  // The bars of a union, and the `&` of an intersection, must not touch the bars of a link.
  return parts.map((part, index) =>
    types.has(part)
      ? helpLink(types.get(part) as string)
      : text(index % 2 ? part : part.replace(/[|&]/g, " $& ")),
  );
}

/** Some list a table's keys below its parameter, a name and a type to a line. Markdown would run those together. */
function withFieldList(lines: readonly CommentLine[]): CommentLine[] {
  const field = /^(\s{2,})(\w+\??) ((?:nil|boolean|string|integer|number|table|fun\(.*?\))\S*)(?= |$)/;
  return hasExample(lines)
    ? [...lines]
    : lines.map((line) => ({ ...line, text: line.text.replace(field, "$1- `$2` (`$3`)") }));
}

/** All that the entry of a member's class would say. */
function inlinedNodes({ inlined }: Member, scope: Scope): RootContent[] {
  if (!inlined) return [];
  const { definition, fields, origin } = inlined;
  const lists = definition.lists.filter(({ title }) => title !== "Fields");
  return [
    ...bodyOf({ ...definition, summary: undefined, lists }, [], { ...scope, ...origin }),
    ...(fields.length > 0 ? [memberList(fields, "inner", scope)] : []),
  ];
}

function memberList(members: readonly Member[], form: "names" | "inner" | "values", scope: Scope): List {
  const isValues = form === "values";
  // An inner list, or text that keeps its lines, needs the room that a column of names would take.
  const keepsLines = scope.syntax === "help" && members.some((each) => each.text.length > 2);
  const isAligned = ({ name }: Member): boolean =>
    form === "names" && !keepsLines && /^[\w.-]+$/.test(name) && name.length <= longestAlignedName;
  const column = members.filter(isAligned).reduce((widest, { name }) => Math.max(widest, name.length), 0);
  const items = members.map((each) => {
    const { name, type } = each;
    const own = { ...scope, ...each.origin };
    const typed = typeNodes(type, scope);
    const label = name.startsWith("[") ? typeNodes(name, scope) : [text(`{${name}}`)];
    const lead: PhrasingContent[] = isValues
      ? [...(name ? [inlineCode(name), text(type ? " = " : "")] : []), ...typed]
      : [...(name && !isAligned(each) ? label : []), ...(type ? [text(" ("), ...typed, text(")")] : [])];
    const said = entryText(withFieldList(each.text), own).map(reflowed);
    const values = [
      ...(each.values.length > 0 ? [memberList(each.values, "values", own)] : []),
      ...inlinedNodes(each, scope),
    ];
    const tags = each.inlined?.tags.map(optionalTag) ?? [];
    const isEmpty = lead.length + said.length + values.length === 0;
    // A marker shows only beside some text, so a bare name is that text.
    if (isEmpty && name) return listItem([paragraph(label)], "• ");
    return listItem(
      [...startingWith([...tags, ...lead, text(" ")], said), ...values],
      isAligned(each) ? `• ${`{${name}}`.padEnd(column + 4)}` : "• ",
    );
  });
  return list(items);
}

function seeAlso([line, ...more]: readonly CommentLine[], scope: Scope): RootContent[] {
  if (!line) return [];
  const [whole = "", name = ""] =
    /^([\w.:#-]*\w)(?:\(\))?(?=\s|$)/.exec(line.text) ??
    (scope.syntax === "help" ? /^(?!\w+:\/\/)([^\s|*"`]+)$/.exec(line.text) : null) ??
    [];
  // A name that this help lacks is in another, if it is spelled like a symbol. In help, any name is, but a plain word that starts a sentence.
  const startsProse = /^[A-Z]?[a-z]*:?$/.test(whole) && whole !== line.text;
  const isSymbol = /\w[.#:_]\w|\(\)$/.test(whole) || (scope.syntax === "help" && !startsProse);
  const tag = scope.tagOf(name) ?? (isSymbol ? whole : undefined);
  const first = tag ? restOf(line, line.text.slice(whole.length)) : line;
  const said = entryText([first, ...more], scope).map(reflowed);
  return tag ? startingWith([helpLink(tag), text(" ")], said) : said;
}

function bodyOf(definition: Definition, added: readonly RootContent[], scope: Scope): RootContent[] {
  const { summary, deprecated, lists, sections, see } = definition;
  const blocks: RootContent[] = [];
  const addSection = (title: string, body: RootContent[]): void =>
    append(blocks, title ? [labelled([text(`${title}:`)], body, 2)] : body);
  if (summary) blocks.push(paragraph([text(`${summary.label} `), ...typeNodes(summary.type, scope)]));
  const reason = deprecated && entryText(deprecated, scope);
  if (reason?.length) addSection("Deprecated", reason);
  else if (reason) blocks.push(paragraph([text("Deprecated.")]));
  append(blocks, [...entryText(definition.text, scope), ...added]);
  for (const { title, members } of lists) {
    const form = title === "Values" || title === "Overloads" ? "values" : "names";
    if (members.length > 0) addSection(title, [memberList(members, form, scope)]);
  }
  for (const section of sections) addSection(section.title, entryText(section.text, scope));
  if (see.length > 0)
    addSection("See also", [list(see.map((lines) => listItem(seeAlso(lines, scope), "• ")))]);
  return blocks;
}

/** `added` is the README's own text for the entry. */
export function definitionNode(definition: Definition, added: readonly RootContent[], scope: Scope): Entry {
  const { signature, tags, optionalTags = [], line } = definition;
  const position = positionOf(line, scope);
  const words = [text(signature), ...optionalTags.map(optionalTag)];
  const term: Term = { type: "term", children: words, position, data: { wantedTags: tags } };
  const children = [term, ...bodyOf(definition, added, scope)];
  return { type: "entry", form: "reference", children, position, data: { isFlush: scope.isFlush } };
}
