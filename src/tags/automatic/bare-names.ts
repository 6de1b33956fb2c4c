/** Finds a name where it is typed without what marks its kind: its colon, its scope, its module or its parentheses. */

import { isProjectName } from "../../support/plugin-name.js";
import { collect } from "../../tree/walk.js";
import { occurrenceIn } from "./best.js";
import type { Evidence } from "./examples.js";
import type { Name, Occurrence } from "./names.js";
import type { Passage } from "./passages.js";
import { moduleName, requireCall } from "./spellings.js";
import { topics } from "./topics.js";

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
  return passages
    .filter(({ text }) => byLastPart.size > 0 || evidence.plugin.mayBeIn(text))
    .flatMap((passage) =>
      collect(passage.node, "inlineCode").flatMap((span) => {
        const word = span.value;
        const called = word === "setup()" ? undefined : byLastPart.get(word);
        if (called && passage.form === "paragraph")
          return occurrenceIn(passage, called, "module-function", passage.starts.includes(word), span);
        const member = memberOf(word, byWord, passage, evidence);
        if (member)
          return occurrenceIn(passage, member, "module-function", passage.starts.includes(word), span);
        const isIdentifier = /^[A-Za-z][\w#.]*$/.test(word) && /[_#.]|^[A-Z]/.test(word);
        // In a sentence, `Demo` is the plugin and not its command.
        const isPlugin = passage.form === "paragraph" && isProjectName(word, passage.context.page.plugin);
        if (!isIdentifier || isPlugin || !evidence.plugin.isIn(word)) return [];
        const knownName =
          byWord.get(word) ?? (word.includes(".") ? byWord.get(word.toLowerCase()) : undefined);
        const mayBeAnnounced = /^[A-Z]\w*[a-z0-9][A-Z]\w*$/.test(word) && evidence.plugin.starts(word);
        const isCalled =
          word.includes("#") && evidence.plugin.starts(word) && /\b(call|function)/i.test(passage.text);
        const name: Name | undefined =
          knownName ??
          (isCalled
            ? { kind: "function", name: `${word}()` }
            : mayBeAnnounced
              ? announcedKind(word, passage)
              : undefined);
        if (!name) return [];
        byWord.set(word, name);
        return occurrenceIn(passage, name, name.kind, passage.starts.includes(word), span);
      }),
    );
}
