/** The sentences and the examples that speak of an option of the defaults, outside its block. */

import type { Nodes } from "mdast";
import { type Field, readTable } from "../../support/lua-table.js";
import { placeOf } from "../../support/messages.js";
import { tally } from "../../support/tally.js";
import { countLines } from "../../support/text.js";
import { languageOf } from "../../tree/code.js";
import { collect } from "../../tree/walk.js";
import { linesInView } from "../../vim/screen.js";
import { occurrenceIn, wordsBefore } from "./best.js";
import type { Evidence } from "./examples.js";
import type { Context, Occurrence } from "./names.js";
import { isCompound, pathsTo } from "./option-paths.js";
import type { Example, Passage } from "./passages.js";
import { isAboutOtherVersions, isAside, isInstallation, namesInWords, sharesWord } from "./topics.js";

/** A place outside its block that speaks of an option. `isLinkOnly` says that it must not take the option's tag. */
export type Mention = Occurrence & { context: Context; isLinkOnly?: boolean };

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
  return collect(passage.node, "inlineCode")
    .slice(0, 100)
    .flatMap((span, index): Mention[] => {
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
      return found.refusal
        ? []
        : [{ ...found, standing: isOpening ? "opening" : found.standing, isLinkOnly }];
    });
}

/** The paths of the keys in a table, less the key that holds the options in a plugin manager's spec. */
function pathsOf(fields: readonly Field[], path = ""): [path: string, line: number][] {
  return fields.flatMap(({ key, table = [], line }) => {
    if (key === undefined) return [];
    const inner = pathsOf(table, path === "" && key === "opts" ? "" : `${path}${key}.`);
    return [[path + key, line], ...inner];
  });
}

/** The options that an example sets. Of a table and a key or two in it, those are the keys. */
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
  /** For each table, how many of the options that are set lie inside it. */
  const counts = tally(set.flatMap(({ name }) => pathsTo(name).slice(0, -1)));
  // Where many keys of a table are set, the example is about the table.
  const isWhole = (path: string): boolean => (counts.get(path) ?? 0) > 2;
  return set.filter(({ name }) => isWhole(name) || (!counts.has(name) && !pathsTo(name).some(isWhole)));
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

/** `options` has each option by the names that prose may call it. */
export function mentionsIn(
  sources: readonly (Passage | Example)[],
  options: ReadonlyMap<string, Occurrence>,
  evidence: Evidence,
): Mention[] {
  const found = sources
    .filter(({ context }) => !isAboutOtherVersions(context) && !isInstallation(context))
    .flatMap((source) =>
      "form" in source ? inProse(source, options, evidence) : inExample(source, options),
    );
  return asTopics(found, evidence).filter(
    ({ context, standing }) => standing === "topic" || !isAside(context),
  );
}
