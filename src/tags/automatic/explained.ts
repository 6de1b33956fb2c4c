/** Finds the prose that explains an option of the defaults better than its block does. */

import type { Code, Nodes } from "mdast";
import { hasExplanation } from "../reference/entries.js";
import type { TagTable } from "../table.js";
import { describesItsStart, occurrenceIn } from "./best.js";
import type { Wanted } from "./claims.js";
import type { Evidence } from "./examples.js";
import type { Occurrence } from "./names.js";
import { byEnds, endsOf } from "./option-paths.js";
import { mentionsIn } from "./option-uses.js";
import { optionName } from "./options.js";
import type { Group, Outline } from "./passages.js";
import { isAboutOtherVersions, isAside, sharesWord, topics } from "./topics.js";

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
  const sources = outlines.flatMap(({ passages, examples }) => [
    ...passages,
    ...examples.filter(({ node }) => !blocks.has(node)),
  ]);
  const mentions = mentionsIn(sources, known, evidence);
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
