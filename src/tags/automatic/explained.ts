/** Finds the prose that explains an option of the defaults better than its block does. */

import type { Code, Nodes } from "mdast";
import { type Field, readTable } from "../../support/lua-table.js";
import { placeOf } from "../../support/messages.js";
import { countLines } from "../../support/text.js";
import { languageOf } from "../../tree/code.js";
import { collect } from "../../tree/walk.js";
import { linesInView } from "../../vim/screen.js";
import { hasExplanation } from "../reference/entries.js";
import type { TagTable } from "../table.js";
import { describesItsStart, occurrenceIn, wordsBefore } from "./best.js";
import type { Wanted } from "./claims.js";
import type { Evidence } from "./examples.js";
import type { Occurrence } from "./names.js";
import { optionName } from "./options.js";
import type { Context, Example, Group, Outline, Passage } from "./passages.js";
import { isAboutOtherVersions, isAside, isInstallation, namesInWords, sharesWord, topics } from "./topics.js";

const isCompound = (name: string): boolean => /[._]|[a-z][A-Z]/.test(name);

function endsOf({ name }: Occurrence): string[] {
  return name.split(".").map((_, index, parts) => parts.slice(index).join("."));
}

/** Each option by its path, and by every end of its path that no other option has. */
function byEnds(options: readonly Occurrence[]): Map<string, Occurrence> {
  const owners = new Map<string, Occurrence | undefined>();
  for (const option of options)
    for (const end of endsOf(option).slice(1))
      owners.set(end, owners.has(end) && owners.get(end)?.name !== option.name ? undefined : option);
  for (const option of options)
    if (owners.get(option.name)?.name !== option.name) owners.set(option.name, option);
  return new Map([...owners].flatMap(([end, option]) => (option ? [[end, option]] : [])));
}

/** A place outside its block that speaks of an option. `isLinkOnly` says that it must not take the option's tag. */
type Mention = Occurrence & { context: Context; isLinkOnly?: boolean };

function inHeading(passage: Passage, options: ReadonlyMap<string, Occurrence>): Mention[] {
  // It may name several options, with or without backticks.
  return passage.text.split(/[\s,/]+/, 8).flatMap((word) => {
    const option = word.includes("_") ? options.get(word) : undefined;
    return option
      ? { ...occurrenceIn(passage, option, option.rule, true), standing: "heading", context: passage.context }
      : [];
  });
}

function inProse(
  passage: Passage,
  options: ReadonlyMap<string, Occurrence>,
  { plugin }: Evidence,
): Mention[] {
  const { context, form, text } = passage;
  if (form === "cell") return [];
  if (form === "heading") return inHeading(passage, options);
  return collect(passage.node, "inlineCode").flatMap((span, index): Mention[] => {
    const typed = span.value.replace(/^(?:opts|config)\.| ?=.*/gs, "");
    const option = options.get(typed);
    if (!option) return [];
    const found = { ...occurrenceIn(passage, option, option.rule, false, span), context };
    if (!isCompound(typed) && !text.includes(`${span.value} option`))
      return sharesWord(context.heading, option, plugin) ? [{ ...found, isLinkOnly: true }] : [];
    const isOpening =
      index === 0 &&
      form === "paragraph" &&
      text.length > span.value.length + 50 &&
      /^(?:(?:the|use|set(?:ting)?|option|function|when|if|with|by) ){0,3}$/i.test(
        wordsBefore(passage, typed, span),
      );
    // An item that starts with code is about that.
    const isLinkOnly = form === "item" && passage.isCode;
    return found.refusal ? [] : [{ ...found, standing: isOpening ? "opening" : found.standing, isLinkOnly }];
  });
}

/** A list, a column or a run of headings explains options if most of its members start with one, whatever its wording. */
function inGroup({ members, parent }: Group, options: ReadonlyMap<string, Occurrence>): Occurrence[] {
  const [first] = members;
  if (!first || first.form === "code" || (first.form === "cell" && !first.isFirstCell)) return [];
  const { context } = first;
  // The arguments of a function or a command may have the names of options.
  if (
    isAside(context) ||
    isAboutOtherVersions(context) ||
    /\w\(|(^|\s):[A-Z]/.test(`${context.heading} ${parent?.starts[0]}`)
  )
    return [];
  const found = members.flatMap((member) => {
    const option = describesItsStart(member)
      ? options.get(optionName(member.starts[0] ?? "", member) ?? "")
      : undefined;
    return option ? occurrenceIn(member, option, option.rule, true) : [];
  });
  const isAmongOptions = topics.option.test(context.trail.slice(-2).join()) && !parent;
  return found.length * 2 >= members.length && found.length >= (isAmongOptions ? 1 : 3)
    ? found.map((each) => (first.form === "item" ? { ...each, standing: "entry" } : each))
    : [];
}

/** The paths of the keys in a table, less the key that holds the options in a plugin manager's spec. */
function pathsOf(fields: readonly Field[], path = ""): [path: string, line: number][] {
  return fields.flatMap(({ key, table = [], line }) => {
    if (key === undefined) return [];
    const inner = pathsOf(table, path === "" && key === "opts" ? "" : `${path}${key}.`);
    return [[path + key, line], ...inner];
  });
}

/** The options that an example sets. Of a table and a key in it, that is the key. */
function inExample(
  { node, context, holder, section }: Example,
  options: ReadonlyMap<string, Occurrence>,
): Mention[] {
  if (!/^(lua|)$/.test(languageOf(node))) return [];
  const start = /^\s*(--.*\n\s*)*\w+ = /.test(node.value) ? -1 : node.value.indexOf("{");
  const fields = readTable(`{${node.value.slice(start + 1)}`, 0).fields;
  const set = pathsOf(fields).flatMap(([path, line]): Mention[] => {
    const option = options.get(path);
    if (option?.name !== path) return [];
    const code = { node, line: line + countLines(node.value.slice(0, start + 1)), context };
    const place = { holder, section, page: context.page, place: placeOf(node), code, context };
    return [{ ...option, ...place, standing: "example", isLinkOnly: true }];
  });
  // A table whose keys are all set is what the example is about.
  const innerOf = (table: Mention): Mention[] => set.filter(({ name }) => name.startsWith(`${table.name}.`));
  const tables = set.filter((each) => innerOf(each).length > 2);
  return set.filter((each) =>
    tables.includes(each)
      ? true
      : innerOf(each).length === 0 && !tables.some((table) => innerOf(table).includes(each)),
  );
}

/** A section that speaks of more options than this is not about any one of them. */
const mostTopics = 2;

/** A section on one or two options explains each that its heading has a word of. */
function asTopics(mentions: readonly Mention[], { plugin }: Evidence): Mention[] {
  const bySection = new Map<Nodes | undefined, Set<string>>();
  for (const { section, name } of mentions)
    bySection.set(section, (bySection.get(section) ?? new Set()).add(name));
  return mentions.map((mention) => {
    const { name, code, context, section, standing } = mention;
    const isTopic =
      namesInWords(context.heading, mention, plugin) ||
      ((bySection.get(section)?.size ?? 0) <= mostTopics && sharesWord(context.heading, mention, plugin));
    const isWeaker = standing !== "heading" && standing !== "opening";
    // A plain word could be a value or another table's key, unless an example sets it under a heading of that one word.
    const isSure = code
      ? code.line < linesInView / 2 &&
        (isCompound(name) || /^\W*\w+\W*$/.test(context.heading.replace(/.*\n/, "")))
      : !mention.isLinkOnly;
    return isTopic && isWeaker && isSure
      ? { ...mention, standing: "topic", size: 0, isLinkOnly: false }
      : mention;
  });
}

/**
 * The options, and the other places that explain them. A paragraph about an option or a section on it wins over the
 * block. A mere mention wins only where the block has no comment, and is else a place for the option's entry to link to.
 */
export function withTheirProse(
  options: readonly Occurrence[],
  outlines: readonly Outline[],
  evidence: Evidence,
): Occurrence[] {
  if (options.length === 0) return [];
  const known = byEnds(options);
  const blocks = new Set(options.flatMap(({ code, standing }) => (standing === "example" ? [] : code?.node)));
  const found = outlines
    .flatMap(({ passages, examples }) => [...passages, ...examples.filter(({ node }) => !blocks.has(node))])
    .filter(({ context }) => !isAboutOtherVersions(context) && !isInstallation(context))
    .flatMap((source) => ("form" in source ? inProse(source, known, evidence) : inExample(source, known)));
  const mentions = asTopics(found, evidence).filter(
    ({ context, standing }) => standing === "topic" || !isAside(context),
  );
  const places = mentions.filter(({ isLinkOnly }) => !isLinkOnly);
  const inSentences = new Set(places.flatMap(({ name, standing }) => (standing === "sentence" ? name : [])));
  // A section that shares a word with the option, or a sentence outside the overview, is worth a link.
  const links = mentions.filter(
    (each) =>
      sharesWord(each.context.heading, each, evidence.plugin) ||
      (each.standing === "sentence" && each.size > 0),
  );
  const first = new Map(links.toReversed().map((mention) => [mention.name, mention]));
  const linked = options.map((option): Occurrence => {
    const yields = inSentences.has(option.name) && option.code?.field && !hasExplanation(option.code.field);
    return yields
      ? { ...option, standing: "remark" }
      : { ...option, elsewhere: first.get(option.name)?.context.sections };
  });
  return [
    ...linked,
    ...outlines.flatMap(({ groups }) => groups.flatMap((group) => inGroup(group, known))),
    ...places,
  ];
}

/** Prose may explain a nested option by the end of its path. If only one option ends so, that is its place. */
export function withoutExplained(
  options: readonly Occurrence[],
  listed: readonly Occurrence[],
): Occurrence[] {
  const explained = new Set(
    listed.flatMap(({ kind, name, refusal }) => (kind === "option" && !refusal ? name : [])),
  );
  const owners = byEnds(options);
  return options.filter(
    (option) =>
      !endsOf(option)
        .slice(1)
        .some((end) => explained.has(end) && owners.get(end)?.name === option.name),
  );
}

/** For each block of defaults, the tags of its options that stand elsewhere. That of a heading may serve for an option. */
export function tagsInProse(
  options: readonly Occurrence[],
  wanted: readonly Wanted[],
  holders: ReadonlyMap<string, Nodes>,
  table: TagTable,
): Map<Code, string[]> {
  const byName = new Map(wanted.flatMap((each) => (each.kind === "option" ? [[each.name, each]] : [])));
  const [tags, defined] = [new Map<Code, string[]>(), new Set(table.names())];
  for (const option of options) {
    const [found] = endsOf(option).flatMap((end) => byName.get(end) ?? []);
    const tag = found?.tag ?? `${option.page.plugin}-${option.name}`;
    const isElsewhere = found ? !found.code?.field && holders.has(tag) : defined.has(tag);
    if (option.code && isElsewhere && !tags.get(option.code.node)?.push(tag))
      tags.set(option.code.node, [tag]);
  }
  return tags;
}
