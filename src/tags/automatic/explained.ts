/** Finds the prose that explains an option of the defaults better than its block does. */

import type { Code, Nodes } from "mdast";
import { placeOf } from "../../support/messages.js";
import { countLines } from "../../support/text.js";
import { collect } from "../../tree/walk.js";
import { hasExplanation } from "../reference/entries.js";
import type { TagTable } from "../table.js";
import { occurrenceIn, wordsBefore } from "./best.js";
import type { Wanted } from "./claims.js";
import type { Evidence } from "./examples.js";
import type { Occurrence } from "./names.js";
import type { Context, Example, Outline, Passage } from "./passages.js";
import { shortBlock } from "./placement.js";
import { isAboutOtherVersions, isAside, namesInWords } from "./topics.js";

const isCompound = (name: string): boolean => /[._]|[a-z][A-Z]/.test(name);

const lastKeyOf = ({ name }: Occurrence): string => name.slice(name.lastIndexOf(".") + 1);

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
    const isTopic = namesInWords(context.heading, option, plugin);
    const found = { ...occurrenceIn(passage, option, option.rule, false, span), context };
    // A plain word could be a value, or another table's key.
    if (!isCompound(typed)) return isTopic ? [{ ...found, isLinkOnly: true }] : [];
    const isOpening =
      index === 0 &&
      form === "paragraph" &&
      text.length > span.value.length + 50 &&
      /^(?:(?:the|use|set(?:ting)?|option|function|when|if|with|by) ){0,3}$/i.test(
        wordsBefore(passage, typed, span),
      );
    const standing = isOpening
      ? "opening"
      : isTopic && isCompound(lastKeyOf(option))
        ? "topic"
        : found.standing;
    return found.refusal ? [] : [{ ...found, standing }];
  });
}

/** The options that an example sets near its start, under a heading that says them in words. */
function inExample(
  example: Example,
  options: ReadonlyMap<string, Occurrence>,
  { plugin }: Evidence,
): Mention[] {
  const { node, context, holder, section } = example;
  const head = node.value.split("\n", shortBlock / 2).join("\n");
  return [...head.matchAll(/\b\w+(?= = )/g)].flatMap(({ 0: key, index }): Mention[] => {
    const option = options.get(key);
    if (!option || option.code?.node === node || !namesInWords(context.heading, option, plugin)) return [];
    const code = { node, line: countLines(head.slice(0, index)), context };
    const place = { holder, section, page: context.page, place: placeOf(node), code, context };
    return [{ ...option, ...place, standing: "topic", isLinkOnly: !isCompound(key) }];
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
  const mentions = outlines
    .flatMap(({ passages, examples }) => [...passages, ...examples])
    .filter(({ context }) => !isAboutOtherVersions(context))
    .flatMap((source) =>
      "form" in source ? inProse(source, known, evidence) : inExample(source, known, evidence),
    )
    .filter(({ context, standing }) => standing === "topic" || !isAside(context));
  const first = new Map(mentions.toReversed().map((mention) => [mention.name, mention]));
  const places = mentions.filter(({ isLinkOnly }) => !isLinkOnly);
  const inSentences = new Set(places.flatMap(({ name, standing }) => (standing === "sentence" ? name : [])));
  const linked = options.map((option): Occurrence => {
    const yields = inSentences.has(option.name) && option.code?.field && !hasExplanation(option.code.field);
    return yields
      ? { ...option, standing: "remark" }
      : { ...option, elsewhere: first.get(option.name)?.context.sections };
  });
  return [...linked, ...places];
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
