/** Reads the commands, subcommands and functions that start the members of a group. */

import { isProjectName, stemOf } from "../../support/plugin-name.js";
import type { Evidence } from "./examples.js";
import type { Name } from "./names.js";
import type { Group, Passage } from "./passages.js";
import { moduleName, requireCall, spelledAtStart, spelledIn } from "./spellings.js";

/** Plugin managers and pickers, whose commands many READMEs show. */
const othersCommand =
  /^:(Telescope|FzfLua|Lazy|Rocks|Mason\w*|Packer\w*|Plug(in)?(Install|Update|Clean)|TS(Install|Update)\w*|Coc\w+|Lsp(Info|Log|Restart))$/;

/** `:Telescope demo` is another plugin's command, with ours for an argument. */
export function readCommand(start: string, { plugin, modules }: Evidence): Name | undefined {
  const command = spelledAtStart(start, modules);
  if (command?.kind !== "command") return undefined;
  const [, argument = ""] = /^ (\S+)/.exec(start.slice(command.end)) ?? [];
  const isOthers =
    !plugin.isIn(command.name) &&
    (othersCommand.test(command.name) || (/^\w/.test(argument) && plugin.starts(argument)));
  return isOthers ? undefined : command;
}

const word = "[A-Za-z][a-zA-Z0-9_-]*(?![\\w=./-]|:\\S)";
const subcommand = new RegExp(
  String.raw`^:?(?:\[\w+\]|'<,'>)?([A-Z]\w*)(?:\[?!\]?)? (${word})(?: (${word}))?`,
);
const placeholder =
  /^(foo|bar|file(name)?|path|dir(ectory)?|name|args?|pattern|query|text|word|my.*|[A-Z_]+)$/;

/** Reads `:Demo open` beside `:Demo close`, or `open` and `close` below a sentence that names `:Demo`. */
export function readSubcommands(
  { members }: Group,
  isAboutCommands: boolean,
  evidence: Evidence,
): ((start: string, member: Passage) => Name | undefined) | false {
  const matchOf = (start: string, { isCode }: Passage): RegExpExecArray | null =>
    start.startsWith(":") || (isCode && isAboutCommands) ? subcommand.exec(start) : null;
  /** For each command the words that follow it, and likewise for each command with its first word. */
  const followers = new Map<string, Set<string>>();
  const note = (head: string, next = ""): unknown =>
    followers.set(head, (followers.get(head) ?? new Set()).add(next));
  for (const member of members) {
    for (const start of member.starts) {
      const [, command, first, second] = matchOf(start, member) ?? [];
      if (!command || placeholder.test(first ?? "")) continue;
      note(command, first);
      note(`${command} ${first}`, second);
    }
  }
  const hasSeveral = (head: string): boolean => (followers.get(head)?.size ?? 0) > 1;
  if ([...followers.keys()].some(hasSeveral)) {
    return (start, member) => {
      const [, command = "", first = "", second] = matchOf(start, member) ?? [];
      const plain = readCommand(command ? `:${command} ${first}` : start, evidence);
      if (
        !plain ||
        !command ||
        placeholder.test(first) ||
        !(hasSeveral(command) || hasSeveral(`${command} ${first}`))
      )
        return plain;
      const last =
        second && hasSeveral(`${command} ${first}`) && !placeholder.test(second) ? `-${second}` : "";
      return { kind: "command", name: `:${command}-${first}${last}` };
    };
  }
  const { context, column } = members[0] as Passage;
  if (
    !isAboutCommands ||
    members.length < 2 ||
    /param|option|argument|flag/i.test(column + context.leadIn.slice(-40))
  )
    return false;
  const named = spelledIn(`${context.heading}\n${context.prose}`, evidence.modules).filter(({ name }) =>
    readCommand(name, evidence),
  );
  // With several commands in the text, the words could belong to any but one that is the plugin's name.
  const main = /sub-?commands/i.test(context.leadIn + context.heading)
    ? [...evidence.commands()].find((name) => isProjectName(name, context.page.plugin))
    : undefined;
  const command =
    named.every(({ name }) => name === named[0]?.name) && named[0] ? named[0].name : main && `:${main}`;
  if (!command) return false;
  return (start, { isCode, form }) => {
    const name =
      (isCode || form === "cell") && new RegExp(`^(?=[a-z])(${word})(?: [^a-z]|$)`).exec(start)?.[1];
    return name ? { kind: "command", name: `${command}-${name}` } : undefined;
  };
}

const call = /^(?:M?[.:])?([A-Za-z_]\w*(?:[.:#]\w+)*)\(.*\)(?: ?(?::|->|=>|→).*)?$/s;
const requires = new RegExp(requireCall, "g");

/** The module of a function that is listed without one. It is left open where the page gives no sign of it. */
function moduleOf(
  name: string,
  { context, column }: Passage,
  { plugin, mainModule, callers }: Evidence,
): string | undefined {
  const { heading, leadIn, prose, trail } = context;
  const required = moduleName([...`${heading}\n${prose}`.matchAll(requires)].at(-1)?.[1] ?? "");
  if (required) return plugin.starts(required) ? required : undefined;
  const named = heading
    .match(/[\w-]+(\.[\w-]+)+/g)
    ?.find((path) => plugin.starts(path) && !/\.(n?vim|lua)$/.test(path));
  if (named) return named;
  const modules = [...(callers().get(name) ?? [])];
  if (modules.length === 1) return modules[0];
  if (mainModule && modules.includes(mainModule)) return mainModule;
  if (/\b(methods?|objects?|instances?|class|callbacks?|hooks?)\b/i.test(`${heading} ${leadIn}`))
    return undefined;
  const isReference = /^\W*((the|lua|public|main|full|available) )*((api|functions?|usage|reference)\W*)+$/i;
  return [column.replace(/ name$/i, ""), heading, trail.at(-1) ?? ""].some((words) => isReference.test(words))
    ? mainModule
    : undefined;
}

/** Prose may write `demo.open()` where the module is `nvim-demo`. */
export function withMainModule<Found extends Name>(found: Found, { mainModule = "" }: Evidence): Found {
  const [, head = "", rest] = (found.kind === "function" && /^([\w-]+)(\..*)/.exec(found.name)) || [];
  return /^[a-z]/.test(head) && stemOf(head) === stemOf(mainModule)
    ? { ...found, name: mainModule + rest }
    : found;
}

export function readFunction(start: string, member: Passage, evidence: Evidence): Name | undefined {
  if (!member.isCode && !start.includes("(")) return undefined;
  const spelled = spelledAtStart(start, evidence.modules);
  if (spelled?.kind === "function") {
    const isOthers = /require/.test(start) && !evidence.plugin.starts(spelled.name);
    return isOthers
      ? undefined
      : spelled.name.startsWith("M.")
        ? readFunction(start.slice(2), member, evidence)
        : withMainModule(spelled, evidence);
  }
  // Under the very word "Functions", or if an example calls it, a name needs no parentheses to be one.
  const isAnnounced = /^\W*(lua )?(functions?|methods?)( names?)?\W*$/i.test(
    member.form === "cell" ? member.column : member.context.heading,
  );
  const path = call.exec(
    (isAnnounced || (member.form === "item" && start.includes("_") && evidence.callers().has(start))) &&
      member.isCode &&
      // The keys of a table of mappings are named after what they do.
      (evidence.callers().has(start) || !evidence.keys().has(start)) &&
      /^[a-z][\w.]*$/i.test(start)
      ? `${start}()`
      : start,
  )?.[1];
  // `fun(x)` is a type, and `Option(s)` a word.
  if (!path || /^(fun|function|require)$/.test(path) || /^[A-Za-z]+\(e?s\)$/.test(start)) return undefined;
  if (!member.isCode && /^[A-Z][a-z]*$/.test(path) && !start.endsWith("()")) return undefined;
  const [head = "", ...inner] = path.split(".");
  const required = inner.length > 0 ? evidence.modules.get(head) : undefined;
  if (required)
    return evidence.plugin.starts(required)
      ? { kind: "function", name: `${[required, ...inner].join(".")}()` }
      : undefined;
  const module = /^[a-z_]\w*$/.test(path) ? moduleOf(path, member, evidence) : undefined;
  return { kind: "function", name: `${module ? `${module}.` : ""}${path}()` };
}
