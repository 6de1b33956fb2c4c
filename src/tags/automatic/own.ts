/** Which names are the plugin's? One that holds the plugin's name is, wherever it stands. */

import type { Nodes } from "mdast";
import { placeOf } from "../../support/messages.js";
import { isProjectName } from "../../support/plugin-name.js";
import { countLines } from "../../support/text.js";
import { lineOfCode } from "../../tree/code.js";
import { append, collect } from "../../tree/walk.js";
import { asWholeCommand, occurrenceIn } from "./best.js";
import { readCommand } from "./calls.js";
import { type Evidence, isEditorCode } from "./examples.js";
import { isMention, type Name, type Occurrence } from "./names.js";
import type { Example, Outline, Passage } from "./passages.js";
import { moduleName, requireCall, type Spelled, spelledIn, withoutVerb } from "./spellings.js";
import { isAboutOtherVersions, isAside, isCurrentAdvice, otherVersions, topics } from "./topics.js";

/** In a path such as `g:airline#demo#on` or `telescope.demo.find()`, the first part is the owner. */
export function isOwn({ kind, name }: Name, { plugin, mainModule = "" }: Evidence): boolean {
  if (kind === "key") return false;
  if (kind === "option") return /[._]/.test(name) && plugin.starts(name);
  // Beside the module `demo`, `demo_bridge` is another plugin's.
  if (
    kind === "function" &&
    mainModule &&
    name.startsWith(mainModule) &&
    /^[-_][\w-]+\./.test(name.slice(mainModule.length))
  )
    return false;
  if (kind === "function")
    return plugin.starts(name) && /[.#]|^[A-Z]/.test(name) && name.split(".").length < 6;
  return /[.#]/.test(name) || kind === "highlight"
    ? plugin.starts(name)
    : plugin.isIn(kind === "command" ? name.replace(/-.*/, "") : name);
}

/** Whether code gives a name a value or starts a line with it, and does not only use it. */
function isSetBy(code: string, before: string, { kind, end }: Spelled): boolean {
  if (kind === "variable") return /^["'\]]* *=/.test(code.slice(end, end + 40));
  return kind === "highlight" || (before.trim() === "" && kind !== "function");
}

/** Whether a block has one line of code, beside any comments. */
function isOneLine(code: string): boolean {
  return code.length < 600 && code.split("\n").filter((line) => !/^\s*(--|"|$)/.test(line)).length === 1;
}

const mainSetup = /^\W*(?:(?:basic|default|full) )?(?:config\w*|setup|options|settings|usage)\W*$/i;

/** How well a block explains a name. `before` is the code before the name on its line. */
function standingInCode(
  found: Spelled,
  before: string,
  { node: { value }, context }: Example,
): Pick<Occurrence, "standing" | "size"> {
  const { heading, leadIn } = context;
  // A name in the steps to install the plugin, in a recipe or in a comment is only used there.
  if (isAside(context) || /(^|\s)(--|") .*[a-z] \S*$/.test(before)) return { standing: "example", size: -1 };
  // Of the many calls of `setup()`, the one under a heading such as "Configuration" explains it, or else the first.
  if (found.name.endsWith(".setup()") && !before.includes("map"))
    return { standing: "example", size: mainSetup.test(heading) ? 1 : -1 };
  const isCall = found.kind === "function" && /^(:?(lua|call) )?$/.test(before);
  if (isCall && isOneLine(value)) return { standing: "call", size: 0 };
  // A mapping of the reader's own shows a name in use, and any sentence says more of it.
  if (found.kind !== "variable" && before.includes("map"))
    return { standing: "mapped", size: Number(leadIn.length > 12) };
  return isSetBy(value, before, found)
    ? { standing: "assignment", size: Number(leadIn.length > 12) }
    : { standing: "example", size: Number(topics.option.test(heading) || topics.function.test(heading)) };
}

function inExample(example: Example, evidence: Evidence): Occurrence[] {
  const { node, holder, context, section } = example;
  const { value } = node;
  let [reached, line] = [0, 0];
  return spelledIn(value, evidence.modules)
    .sort((a, b) => a.start - b.start)
    .map((found) => {
      const { rule, kind, name, start } = found;
      line += countLines(value.slice(reached, start));
      reached = start;
      const place = { ...placeOf(node), line: lineOfCode(node, line) };
      const code = { node, line, sections: context.sections };
      const before =
        value
          .slice(Math.max(0, start - 80), start)
          .split("\n")
          .at(-1) ?? "";
      const { standing, size } = standingInCode(found, before, example);
      const isInnerCall =
        kind === "function" &&
        name.split(".").length > 2 &&
        (/^ {2,}(local \w+ = |if (not )?)?$/.test(before) || /\b(build|run) = /.test(before));
      const isMapped = value.slice(Math.max(0, start - 200), start).includes("map");
      const isInternal = rule === "function" && /<C-R>=$/i.test(before);
      const refusal =
        (isInnerCall && !isMapped) || isInternal ? "an example only calls it on its way" : undefined;
      return { rule, kind, name, standing, size, holder, section, page: context.page, place, code, refusal };
    });
}

function inPassage(passage: Passage, evidence: Evidence): Occurrence[] {
  if (!/:\S|[\w"'] ?[({]|<[PpCc]|vim\.|User |\bhi(ghlight)?!? /.test(passage.text)) return [];
  return collect(passage.node, "inlineCode", "text").flatMap((span) => {
    const isProse = span.type === "text";
    if (isProse && !/:\S|\w\(|<[Pp]|vim\./.test(span.value)) return [];
    return spelledIn(span.value, evidence.modules).flatMap((found) => {
      // In plain prose, "highlight Demo" and "User Demo" are only words.
      if (isProse && (found.kind === "highlight" || found.kind === "event")) return [];
      const typed = span.value.slice(found.start, found.end);
      const isStart = passage.starts.some((start) => withoutVerb(start).startsWith(typed));
      const occurrence = occurrenceIn(passage, found, found.rule, isStart, span);
      const hasSubcommand =
        found.kind === "command" && /^(?:!|\[!\])? [a-z][\w-]*(?![\w=-])/.test(span.value.slice(found.end));
      return hasSubcommand && !isMention(occurrence) ? asWholeCommand(occurrence, passage) : occurrence;
    });
  });
}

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
function bareNames(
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

/** The variables of a section in which each has a block of its own, if most of them have the plugin's name. */
function besideOwn(found: readonly Occurrence[], evidence: Evidence): Occurrence[] {
  const sections = new Map<Nodes | undefined, Occurrence[]>();
  for (const each of found) {
    const isAlone =
      each.kind === "variable" &&
      each.standing === "assignment" &&
      each.size > 0 &&
      !each.code?.node.value.includes("\n");
    if (isAlone && !sections.get(each.section)?.push(each)) sections.set(each.section, [each]);
  }
  return [...sections.values()].flatMap((names) => {
    const others = names.filter(
      ({ name }) => !evidence.plugin.isIn(name) && !evidence.plugin.hasWordIn(name),
    );
    return names.length - others.length >= Math.max(3, others.length)
      ? others.map((each) => ({ ...each, rule: "listed-name" }))
      : [];
  });
}

/** Every place of the plugin's own names, of those that are `listed` among their siblings, and of those that are refused. */
export function ownNames(
  outlines: readonly Outline[],
  listed: readonly Occurrence[],
  evidence: Evidence,
): Occurrence[] {
  const passages = outlines.flatMap((outline) => outline.passages);
  const examples = outlines.flatMap((outline) => outline.examples.filter(({ node }) => isEditorCode(node)));
  const [current, inReference, others]: [Occurrence[], Occurrence[], Occurrence[]] = [[], [], []];
  for (const source of [...passages, ...examples]) {
    const found = "form" in source ? inPassage(source, evidence) : inExample(source, evidence);
    if (found.length === 0) continue;
    const isPast = isAboutOtherVersions(source.context) && !("form" in source && isCurrentAdvice(source));
    const refusal = isPast ? otherVersions : undefined;
    if (!refusal) append(current, found);
    if (!refusal && !isAside(source.context)) append(inReference, found);
    // Examples call many functions of the editor's and of Lua's, which no author would look for.
    for (const each of found)
      if (each.rule !== "function" || isOwn(each, evidence))
        others.push({
          ...each,
          refusal: refusal ?? "it lacks the plugin's name, and no list of its kind explains it",
        });
  }
  const own = current.filter((each) => isOwn(each, evidence));
  const holdsWord = (each: Occurrence): boolean =>
    /^[gb]?:\w+$/.test(each.name) &&
    evidence.plugin.hasWordIn(each.name) &&
    !isOwn(each, evidence) &&
    (each.kind !== "command" || readCommand(each.name, evidence) !== undefined);
  return [
    ...own,
    ...inReference.filter(holdsWord).map((each) => ({ ...each, rule: "last-word" })),
    ...besideOwn(inReference, evidence),
    ...bareNames(
      passages.filter(({ context }) => !isAboutOtherVersions(context)),
      [...own, ...listed.filter(({ refusal }) => !refusal)],
      evidence,
    ),
    ...others,
  ];
}
