/**
 * Which other names are the plugin's? They are judged with their siblings: a whole list, column or run of
 * headings is of one kind, or of none. test/definitions.test.js has the examples for each rule.
 */

import { placeOf } from "../../support/messages.js";
import { describesItsStart, standingIn } from "./best.js";
import { readCommand, readFunction, readSubcommands } from "./calls.js";
import type { Evidence } from "./examples.js";
import type { Name, Occurrence } from "./names.js";
import { areOptions, optionName, optionPath } from "./options.js";
import type { Group, Passage } from "./passages.js";
import { spelledAtStart } from "./spellings.js";
import { isAboutOtherVersions, isAside, topics } from "./topics.js";

type Reader = (start: string, member: Passage) => Name | undefined;

interface Rule {
  rule: string;
  /** Returns the function that reads a member's name, if the group can be of this kind. `first` is its first member. */
  reader: (first: Passage, group: Group, evidence: Evidence) => Reader | false;
}

const camelCase = /^[A-Z][A-Za-z0-9]*[a-z][A-Za-z0-9]*$/;
const compound = /[a-z0-9][A-Z]|[A-Z]{2}[a-z]/;
const calledCommand = /^(this( is (a|the))?|an?) (user |ex )?command\b(?![ -]line)/i;
/** Printable ASCII, and any other character as the key in `<M-é>`. */
const keySequence = /^(?:[!-~]|(?<=<[\w-]*)[^\s!-~](?=>))+$/;

/** The column's header decides first, then the heading, then the sentence that leads up to a list or a table. */
function isAbout(topic: keyof typeof topics, { column, isFirstCell, form, context }: Passage): boolean {
  if (topics[topic].test(column)) return true;
  if (form === "cell" && (!isFirstCell || Object.values(topics).some((other) => other.test(column))))
    return false;
  if (topics[topic].test(context.heading)) return true;
  const isSettled = topic === "event" && topics.command.test(context.heading);
  return form !== "paragraph" && !isSettled && topics[topic].test(context.leadIn.slice(-60));
}

/** A table has keys too, and modes have letters. */
function mayBeKeys({ members }: Group): boolean {
  const { column, context } = members[0] as Passage;
  const all = (pattern: RegExp): boolean => members.every(({ starts }) => pattern.test(starts[0] ?? ""));
  const said = `${column} ${context.heading} ${context.leadIn}`;
  if (/^modes?$/i.test(column) || (/\bmodes?\b/i.test(said) && all(/^[nvxsoict]$/))) return false;
  return /map|bind|shortcut|object|press/i.test(said) ? !all(/^[a-z]{3,}\d*$/) : !all(/^[a-z]\w+$/);
}

function isKey(text: string): boolean {
  const plain = text.replace(/<[^\s>]+>|\{\w+\}|\[count\]|(ctrl|alt|shift)[-+]\w+/gi, "");
  return (
    keySequence.test(text) && plain.length <= 4 && !/^[a-z]{4}$|^\{\w+\}$|^:\w|^<(plug|cmd)>/i.test(text)
  );
}

/** The first rule that reads most of a group decides. */
const rules: readonly Rule[] = [
  {
    rule: "listed-subcommand",
    // In code, the words after a command are often the arguments of an example.
    reader: (first, group, evidence) =>
      (first.form !== "code" || isAbout("command", first)) &&
      readSubcommands(group, isAbout("command", first), evidence),
  },
  {
    rule: "listed-event",
    reader: (first, _, { plugin }) =>
      isAbout("event", first) &&
      ((start, { isCode }) => {
        const [, user, name = ""] = /^(User )?(\w+)$/.exec(start) ?? [];
        const isEvent =
          camelCase.test(name) && (user || (plugin.isIn(name) && (isCode || compound.test(name))));
        return isEvent ? { kind: "event", name } : undefined;
      }),
  },
  {
    rule: "listed-highlight",
    reader: ({ context, column, form, isFirstCell }, _, { plugin }) => {
      const words = [...context.trail.slice(-2), context.heading, column, context.leadIn].join(" ");
      const isNamed = /highlight/i.test(words);
      return (
        (form !== "cell" ||
          isFirstCell ||
          (/group|highlight/i.test(column) && !/default|link/i.test(column))) &&
        topics.highlight.test(words) &&
        (topics.highlight.test(`${column} ${context.leadIn.slice(-60)}`) ||
          !topics.command.test(`${context.heading} ${column}`)) &&
        ((name, { isCode }) => {
          const isGroup = plugin.isIn(name)
            ? isCode || compound.test(name)
            : isNamed &&
              compound.test(name) &&
              (isCode || form === "heading" || /group|highlight/i.test(column));
          return camelCase.test(name) && isGroup ? { kind: "highlight", name: `hl-${name}` } : undefined;
        })
      );
    },
  },
  {
    rule: "listed-command",
    reader: (first, { members }, evidence) => {
      const isAnnounced = isAbout("command", first);
      // "Open" and "Close" could be any words, but not beside "DemoOpen".
      const hasCompound = members.some(({ starts }) => compound.test(starts[0]?.split(" ")[0] ?? ""));
      return (start, member) => {
        const [, name = "", args] = /^(?:\[\w+\])?([A-Z]\w*)(?:\[?!\]?)?( .*)?$/.exec(start) ?? [];
        const isCommand = isAnnounced
          ? ((hasCompound &&
              (member.isCode ||
                member.form === "cell" ||
                compound.test(name) ||
                evidence.plugin.isIn(name))) ||
              (member.isCode && evidence.plugin.isIn(name))) &&
            (member.isCode || !/^ \w/.test(args ?? ""))
          : member.form === "heading" &&
            compound.test(name) &&
            (member.isCode || !args) &&
            calledCommand.test(member.rest);
        if (isCommand && camelCase.test(name)) return readCommand(`:${start}`, evidence);
        return isAnnounced && start.startsWith(":") ? readCommand(start, evidence) : undefined;
      };
    },
  },
  {
    rule: "listed-option",
    reader: (_, group, evidence) => {
      const path = optionPath(group);
      return (
        areOptions(group, evidence) &&
        ((start, member) => {
          const name = optionName(start, member);
          return name === undefined
            ? undefined
            : { kind: "option", name: name.startsWith(path) ? name : path + name };
        })
      );
    },
  },
  {
    rule: "listed-name",
    reader: (first, { parent }, evidence) =>
      first.form !== "code" &&
      (first.form !== "cell" ||
        first.isFirstCell ||
        /command|function|variable|api|lua|plug/i.test(first.column)) &&
      ((start, member) => {
        const isExpected =
          isAbout("command", member) ||
          isAbout("function", member) ||
          isAbout("option", member) ||
          isAbout("key", member);
        if (!describesItsStart(member) && !isExpected) return undefined;
        if (member.form !== "heading" && member.after === "" && member.rest === "" && !isExpected)
          return undefined;
        if (member.form === "heading" && !describesItsStart(member) && !/\)$/.test(start)) return undefined;
        const spelled = spelledAtStart(start, evidence.modules);
        if (spelled?.kind === "command") return readCommand(start, evidence);
        if (spelled && spelled.kind !== "function") return spelled;
        return parent && optionName(parent.starts[0] ?? "", parent)
          ? undefined
          : readFunction(start, member, evidence);
      }),
  },
  {
    rule: "listed-key",
    reader: (first, group) =>
      first.form !== "paragraph" &&
      isAbout("key", first) &&
      mayBeKeys(group) &&
      ((start, { isCode, form, after, rest }) =>
        (isCode || (form === "cell" && /key|map/i.test(first.column))) &&
        isKey(start) &&
        (form === "cell" || after + rest !== "")
          ? { kind: "key", name: start.replace(/\{\w+\}|^(\[count\]|[1-9](?=\D))/g, "") }
          : undefined),
  },
];

function judge(group: Group, evidence: Evidence): Occurrence[] {
  const [first] = group.members;
  if (!first || isAboutOtherVersions(first.context)) return [];
  const candidates = group.members.filter(
    ({ starts, isCode }) =>
      isCode || /^\S+$|^[:<[]|^\S*(\w\(|[_#]|[a-z][A-Z])|^(User|let|call) /.test(starts[0] ?? ""),
  );
  // Plain words among the names, such as the heading "Examples", have no say.
  const voters = candidates.filter(
    ({ starts, isCode, isBold, form }) =>
      isCode ||
      form === "cell" ||
      (isBold && /^[a-z]/.test(starts[0] ?? "")) ||
      !/^[A-Z]?[a-z]*$/.test(starts[0] ?? ""),
  );
  // A column of descriptions or of defaults holds no names.
  if (
    voters.length === 0 ||
    (first.form === "cell" && !first.isFirstCell && /desc|default|type|note/i.test(first.column))
  )
    return [];
  const isOthers = isAside(first.context);
  for (const { rule, reader } of rules) {
    const read = reader(first, group, evidence);
    if (!read) continue;
    const found = candidates.map((member) =>
      member.starts.flatMap((start): Occurrence | Occurrence[] => {
        const name = read(start, member);
        if (!name || (isOthers && !evidence.plugin.isIn(name.name))) return [];
        const place = placeOf(member.node);
        const found = {
          kind: name.kind,
          name: name.name,
          rule,
          ...standingIn(member, true),
          holder: member.holder,
          place,
        };
        const [command = "", subcommand] = name.kind === "command" ? name.name.split("-") : [];
        // The command itself is explained by the whole list or table, unless it has an entry.
        const whole = {
          name: command,
          standing: "subcommand",
          size: 0,
          holder: member.block ?? member.holder,
        } as const;
        return subcommand ? [{ ...found, ...whole }, found] : found;
      }),
    );
    const count = found.filter((names) => names.length > 0).length;
    // A heading that is a name is one whatever stands beside it.
    if (count > 0 && (2 * count >= voters.length || (first.form === "heading" && rule === "listed-name")))
      return found.flat();
  }
  return [];
}

export function listedNames(groups: readonly Group[], evidence: Evidence): Occurrence[] {
  return groups.flatMap((group) => judge(group, evidence));
}
