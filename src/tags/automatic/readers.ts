/** For each kind of name: whether a list, a column or a run of headings can be of that kind, and how to read its members. */

import { describesItsStart } from "./best.js";
import { readCommand, readFunction, readSubcommands } from "./calls.js";
import type { Evidence } from "./examples.js";
import type { Name } from "./names.js";
import { optionName, optionPath, refusalOfOptions } from "./options.js";
import type { Group, Passage } from "./passages.js";
import { spelledAtStart } from "./spellings.js";
import { isCalledExample, topics } from "./topics.js";

export type Reader = (start: string, member: Passage) => Name | undefined;

/** Returns the function that reads a member's name, if the group can be of this kind. `first` is its first member. */
type Kind = (first: Passage, group: Group, evidence: Evidence) => Reader | false;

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

/** A table has keys too, modes have letters, and an example types keys of every kind. */
function mayBeKeys({ members }: Group): boolean {
  const { column, context } = members[0] as Passage;
  const all = (pattern: RegExp): boolean => members.every(({ starts }) => pattern.test(starts[0] ?? ""));
  const said = `${column} ${context.heading} ${context.leadIn}`;
  if (/\b(for example|e\.g\.)\W*$/i.test(context.leadIn)) return false;
  if (/^modes?$/i.test(column) || (/\bmodes?\b/i.test(said) && all(/^[nvxsoict]$/))) return false;
  return /map|bind|shortcut|object|press/i.test(said) ? !all(/^[a-z]{3,}\d*$/) : !all(/^[a-z]\w+$/);
}

function isKey(text: string): boolean {
  const plain = text.replace(/<[^\s>]+>|\{\w+\}|\[count\]|(ctrl|alt|shift)[-+]\w+/gi, "");
  return (
    keySequence.test(text) && plain.length <= 4 && !/^[a-z]{4}$|^\{\w+\}$|^:\w|^<(plug|cmd)>/i.test(text)
  );
}

const subcommands: Kind = (first, group, evidence) => {
  const isAnnounced = isAbout("command", first);
  // In code, the words after a command are often the arguments of an example.
  return (
    (first.form !== "code" || (isAnnounced && !isCalledExample(first.context.leadIn))) &&
    readSubcommands(group, isAnnounced, evidence)
  );
};

const events: Kind = (first, { members }, { plugin, events: listenedTo }) => {
  const isCalledEvent = first.form === "heading" && /^(this|an?) (user )?event\b/i.test(first.rest);
  if (!isCalledEvent && !isAbout("event", first)) return false;
  // If an example listens to one of them as a `User` event, they all are.
  const areUserEvents = isCalledEvent || members.some(({ starts }) => listenedTo().has(starts[0] ?? ""));
  return (start, { isCode }) => {
    const [, user, name = ""] = /^(User )?(\w+)$/.exec(start) ?? [];
    const isOwn = plugin.isIn(name) ? isCode || compound.test(name) : areUserEvents && compound.test(name);
    return camelCase.test(name) && (user || isOwn) ? { kind: "event", name } : undefined;
  };
};

const highlights: Kind = ({ context, column, form, isFirstCell }, _, { plugin }) => {
  const words = [...context.trail.slice(-2), context.heading, column, context.leadIn].join(" ");
  const isColumnOfGroups = /group|highlight/i.test(column);
  const isLaterColumn = form === "cell" && !isFirstCell;
  if (!topics.highlight.test(words) || (isLaterColumn && (!isColumnOfGroups || /default|link/i.test(column))))
    return false;
  const isLedIn = topics.highlight.test(`${column} ${context.leadIn.slice(-60)}`);
  if (!isLedIn && topics.command.test(`${context.heading} ${column}`)) return false;
  // "Colours" alone does not make groups of names that lack the plugin's.
  const takesOthers = /highlight/i.test(words);
  return (name, { isCode }) => {
    const isSetOff = isCode || form === "heading" || isColumnOfGroups;
    const isGroup = plugin.isIn(name)
      ? isCode || compound.test(name)
      : takesOthers && isSetOff && compound.test(name);
    return camelCase.test(name) && isGroup ? { kind: "highlight", name: `hl-${name}` } : undefined;
  };
};

/** Whether one of a list's names has its colon elsewhere, or the list is a part of a section of commands. */
function isKnownAsCommands(
  first: Passage,
  members: readonly Passage[],
  { plugin, commands }: Evidence,
): boolean {
  if (first.form === "paragraph" || (first.form === "cell" && !first.isFirstCell)) return false;
  const isInSection = topics.command.test(first.context.trail.at(-2) ?? "");
  return members.some(({ isCode, starts }) => {
    const word = starts[0]?.split(" ", 1)[0] ?? "";
    const isOwn = isCode && camelCase.test(word) && (plugin.starts(word) || plugin.hasWordIn(`:${word}`));
    return isOwn && (isInSection || commands().has(word));
  });
}

/** Commands that are typed without their colon, and those that have it among them. */
const commands: Kind = (first, { members }, evidence) => {
  const isAnnounced = isAbout("command", first) || isKnownAsCommands(first, members, evidence);
  // "Open" and "Close" could be any words, but not beside "DemoOpen".
  const hasCompound = members.some(({ starts }) => compound.test(starts[0]?.split(" ")[0] ?? ""));
  const isCommand = (name: string, args: string, { isCode, form, rest, starts }: Passage): boolean => {
    if (!isAnnounced)
      return form === "heading" && compound.test(name) && (isCode || !args) && calledCommand.test(rest);
    if (isCode)
      return (
        hasCompound ||
        starts.some((start) => start.startsWith(`${name}[!]`)) ||
        (/^\W*commands?\W*$/i.test(first.context.heading) && form === "item" && /^ [<[{]/.test(args)) ||
        evidence.plugin.isIn(name)
      );
    const isName = form === "cell" || compound.test(name) || evidence.plugin.isIn(name);
    return hasCompound && isName && !/^ \w/.test(args);
  };
  return (start, member) => {
    const [, name = "", args = ""] = /^(?:\[\w+\])?([A-Z]\w*)(?:\[?!\]?)?([ [].*)?$/.exec(start) ?? [];
    if (camelCase.test(name) && isCommand(name, args, member)) return readCommand(`:${start}`, evidence);
    return isAnnounced && start.startsWith(":") ? readCommand(start, evidence) : undefined;
  };
};

export function readOption(start: string, member: Passage, path: string): Name | undefined {
  const name = optionName(start, member);
  return name === undefined
    ? undefined
    : { kind: "option", name: name.startsWith(path) ? name : path + name };
}

/** Variables that are listed without their `g:`, which one of them has elsewhere. */
const variables: Kind = (_, { members }, { plugin, variables: known }) =>
  members.some(
    ({ starts: [start = ""] }) => start.includes("_") && plugin.starts(start) && known().has(start),
  ) &&
  ((name) =>
    /^\w+_\w+$/.test(name) && plugin.starts(name) ? { kind: "variable", name: `g:${name}` } : undefined);

const options: Kind = (_, group, evidence) => {
  const path = optionPath(group);
  return !refusalOfOptions(group, evidence) && ((start, member) => readOption(start, member, path));
};

/** Whether a member is there to explain the name that it starts with. */
function isEntry(start: string, member: Passage): boolean {
  const isExpected = (): boolean =>
    (["command", "function", "option", "key"] as const).some((topic) => isAbout(topic, member));
  if (member.form === "heading") return describesItsStart(member) || (start.endsWith(")") && isExpected());
  return (describesItsStart(member) && member.after + member.rest !== "") || isExpected();
}

/** Names of any kind that their spelling gives away. */
const spelledNames: Kind = ({ form, isFirstCell, column }, { parent, members }, evidence) => {
  const isOtherColumn =
    form === "cell" && !isFirstCell && !/command|function|variable|api|lua|plug/i.test(column);
  if (form === "code" || isOtherColumn) return false;
  // In a list of calls, or one that starts with a name that an example calls, a function may lack its parentheses.
  const calls = members.filter(({ isCode, starts }) => isCode && /^\w+\(.*\)$/.test(starts[0] ?? "")).length;
  const areCalls = calls > 1 && calls * 3 >= members.length;
  const [first = ""] = members[0]?.starts ?? [];
  const [module] = (form === "item" && !parent && first !== "setup" && evidence.callers().get(first)) || [];
  const isBare = ({ isCode }: Passage, typed: string): boolean =>
    isCode &&
    (areCalls || (module !== undefined && !evidence.keys().has(typed))) &&
    /^[a-z]+(_|[A-Z])\w+$/.test(typed);
  return (typed, member) => {
    const start = isBare(member, typed) ? `${module ? `${module}.` : ""}${typed}()` : typed;
    if (!isEntry(start, member)) return undefined;
    const spelled = spelledAtStart(start, evidence.modules);
    if (spelled?.kind === "command") return readCommand(start, evidence);
    if (spelled && spelled.kind !== "function") return spelled;
    const isUnderOption = parent && optionName(parent.starts[0] ?? "", parent);
    return isUnderOption ? undefined : readFunction(start, member, evidence);
  };
};

const keys: Kind = (first, group) => {
  const isInSection =
    first.form === "heading" &&
    first.isCode &&
    first.context.trail.slice(-3).some((name) => topics.key.test(name));
  if (first.form === "paragraph" || !(isInSection || isAbout("key", first)) || !mayBeKeys(group))
    return false;
  const isColumnOfKeys = /key|map/i.test(first.column);
  return (typed, { isCode, form, after, rest }) => {
    // Of `<C-n>/n`, the first key stands for both.
    const start = typed.replace(/(?<=>)\/.*/, "");
    const isExplained = form === "cell" ? isCode || isColumnOfKeys : isCode && after + rest !== "";
    const name = start.replace(/\{\w+\}|^(\[count\]|[1-9](?=\D))/g, "");
    return isExplained && isKey(start) ? { kind: "key", name } : undefined;
  };
};

/** In the order in which they are tried, by the names that `--list-tags` gives them. */
export const kinds: Readonly<Record<string, Kind>> = {
  "listed-subcommand": subcommands,
  "listed-event": events,
  "listed-highlight": highlights,
  "listed-command": commands,
  "listed-variable": variables,
  "listed-option": options,
  "listed-name": spelledNames,
  "listed-key": keys,
};
