/** Finds a name where it is typed without what marks its kind: its colon, its scope, its module or its parentheses. */

import { isProjectName } from "../../support/plugin-name.js";
import { collect } from "../../tree/walk.js";
import { describesItsStart, occurrenceIn } from "./best.js";
import { readCommand } from "./calls.js";
import type { Evidence } from "./examples.js";
import type { Name, Occurrence } from "./names.js";
import type { Passage } from "./passages.js";
import { moduleName, requireCall } from "./spellings.js";
import { isAside, topics } from "./topics.js";

/** The kind that the words around a name in CamelCase announce. The nearest words decide. */
function announcedKind(word: string, { text, column, context }: Passage): Name | undefined {
  const at = text.indexOf(word);
  const sentence = text.slice(Math.max(0, at - 40), at + word.length + 24).replace(word, "");
  if (/\b(fired|emitted|triggered)\b/.test(sentence)) return { kind: "event", name: word };
  for (const words of [column, sentence, context.heading]) {
    const kinds = (["highlight", "event", "command"] as const).filter((kind) => topics[kind].test(words));
    const [kind] = kinds;
    if (kind && kinds.length === 1)
      return { kind, name: { highlight: "hl-", event: "", command: ":" }[kind] + word };
  }
  return undefined;
}

const requiredMember = new RegExp(String.raw`^${requireCall}((?:\.\w+)+)$`);

/** `require("demo").ready`, with no call: a function that is known, or else a field that its passage is about. */
function memberOf(
  word: string,
  known: ReadonlyMap<string, Name>,
  { starts }: Passage,
  { plugin }: Evidence,
): Name | undefined {
  const [, module, rest] = (word.startsWith("require") && requiredMember.exec(word)) || [];
  if (!module || !plugin.starts(module)) return undefined;
  const name = moduleName(module) + rest;
  return known.get(name) ?? (starts.includes(word) ? { kind: "function", name } : undefined);
}

const compound = /^[A-Z][A-Za-z]*(?:[a-z0-9][A-Z]|[A-Z][a-z])\w*$/;

function isCalledCommand(word: string, { text }: Passage): boolean {
  return (
    text.includes(`command ${word}`) ||
    (text.includes(`${word} command`) && !text.includes(`${word} commands`))
  );
}

/** A command that lacks the plugin's name is still one if the page types it with a colon, or its sentence calls it one. */
function foreignCommand(
  word: string,
  passage: Passage,
  isEntry: boolean,
  evidence: Evidence,
): Name | undefined {
  if (!compound.test(word) || isAside(passage.context)) return undefined;
  return isCalledCommand(word, passage) || (isEntry && evidence.commands().has(word))
    ? readCommand(`:${word}`, evidence)
    : undefined;
}

/** A heading, an item or a row that starts with a known name explains it, with or without backticks. */
function entryOf(passage: Passage, known: ReadonlyMap<string, Name>, evidence: Evidence): Occurrence[] {
  const { form, starts, isFirstCell, isCode, node, after, rest } = passage;
  if (form === "paragraph" || (form === "cell" && !isFirstCell)) return [];
  const [, word = "", more = ""] =
    /^([A-Za-z][\w#]*)(?:\[?!\]?)?($| [-–—:] .*| [[{<].*)/.exec(starts[0] ?? "") ?? [];
  const isTitle = !isCode && isProjectName(word, passage.context.page.plugin);
  if (
    !/[_#]|^[A-Z].*[A-Z]/.test(word) ||
    isTitle ||
    !(/^ [-–—:]/.test(more) || describesItsStart(passage)) ||
    more + after + rest === ""
  )
    return [];
  const name = known.get(word) ?? foreignCommand(word, passage, true, evidence);
  const found = name && occurrenceIn(passage, name, name.kind, true, node);
  return found ? [form === "heading" ? { ...found, standing: "heading" } : found] : [];
}

/** Under a heading on commands, "the `:Yanks` command" is the plugin's. */
function announcedCommand(word: string, passage: Passage, evidence: Evidence): Name | undefined {
  const { context } = passage;
  const isAnnounced =
    /^:[A-Z]\w+$/.test(word) && topics.command.test(context.heading) && isCalledCommand(word, passage);
  return isAnnounced && !isAside(context) ? readCommand(word, evidence) : undefined;
}

function mayBeBareName(word: string, passage: Passage): boolean {
  if (!/^[A-Za-z][\w#.]*$/.test(word) || !/[_#.]|^[A-Z]/.test(word)) return false;
  // In a sentence, `Demo` is the plugin and not its command.
  const isPlugin = passage.form === "paragraph" && isProjectName(word, passage.context.page.plugin);
  return !isPlugin || isCalledCommand(word, passage);
}

/** What a word with the plugin's name in it stands for. */
function ownName(
  word: string,
  known: ReadonlyMap<string, Name>,
  passage: Passage,
  { plugin }: Evidence,
): Name | undefined {
  const name = known.get(word) ?? (word.includes(".") ? known.get(word.toLowerCase()) : undefined);
  if (name || !plugin.starts(word)) return name;
  if (word.includes("#") && /\b(call|function)/i.test(passage.text))
    return { kind: "function", name: `${word}()` };
  return /^[A-Z]\w*[a-z0-9][A-Z]\w*$/.test(word) ? announcedKind(word, passage) : undefined;
}

/** Code such as `DemoBorder` or `demo_speed` is the name that is known in full elsewhere, or that its sentence announces. */
export function bareNames(
  passages: readonly Passage[],
  known: readonly Occurrence[],
  evidence: Evidence,
): Occurrence[] {
  const byWord = new Map<string, Name>(
    known.map((name) => [name.name.replace(/^([gbwt]?:|hl-)|\(\)$/g, ""), name]),
  );
  // A sentence may name a module's function by its last part alone, if no word or option is spelled so.
  const byLastPart = new Map<string, Name>();
  for (const each of known.filter((each) => each.kind === "function" && each.code)) {
    const last = each.name.slice(each.name.lastIndexOf(".") + 1);
    for (const word of [
      last,
      ...(last.includes("_") && !evidence.keys().has(last.slice(0, -2)) ? [last.slice(0, -2)] : []),
    ])
      if (!byLastPart.has(word)) byLastPart.set(word, each);
  }
  const entries = passages.flatMap((passage) => entryOf(passage, byWord, evidence));
  const spans = passages
    .filter(({ text }) => byLastPart.size > 0 || text.includes("command") || evidence.plugin.mayBeIn(text))
    .flatMap((passage) =>
      collect(passage.node, "inlineCode").flatMap((span) => {
        const word = span.value;
        const asName = (name: Name, rule: string): Occurrence =>
          occurrenceIn(passage, name, rule, passage.starts.includes(word), span);
        const announced = !byWord.has(word.slice(1)) && announcedCommand(word, passage, evidence);
        if (announced) return asName(announced, "command");
        const mayBeCalled = passage.form === "paragraph" && word !== "setup()";
        const member =
          (mayBeCalled && byLastPart.get(word.replace(/^\./, ""))) ||
          memberOf(word, byWord, passage, evidence);
        if (member) return asName(member, "module-function");
        if (!mayBeBareName(word, passage)) return [];
        if (!evidence.plugin.isIn(word)) {
          const command = byWord.has(word) ? undefined : foreignCommand(word, passage, false, evidence);
          return command ? occurrenceIn(passage, command, "command", false, span) : [];
        }
        const name = ownName(word, byWord, passage, evidence);
        if (!name) return [];
        byWord.set(word, name);
        return asName(name, name.kind);
      }),
    );
  return [...entries, ...spans];
}
