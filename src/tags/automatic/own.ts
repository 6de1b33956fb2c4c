/** Which names are the plugin's? One that holds the plugin's name is, wherever it stands. */

import type { Nodes } from "mdast";
import { placeOf } from "../../support/messages.js";
import { countLines } from "../../support/text.js";
import { lineOfCode } from "../../tree/code.js";
import { collect } from "../../tree/walk.js";
import { standingIn } from "./best.js";
import { commonest, type Evidence, isEditorCode } from "./examples.js";
import type { Name, Occurrence } from "./names.js";
import type { Example, Outline, Passage } from "./passages.js";
import { spelledIn } from "./spellings.js";
import { isAboutOtherVersions, isAside, topics } from "./topics.js";

/** In a path such as `g:airline#demo#on` or `telescope.demo.find()`, the first part is the owner. */
export function isOwn({ kind, name }: Name, { plugin }: Evidence): boolean {
  if (kind === "key") return false;
  if (kind === "option") return /[._]/.test(name) && plugin.starts(name);
  if (kind === "function")
    return plugin.starts(name) && /[.#]|^[A-Z]/.test(name) && name.split(".").length < 6;
  return /[.#]/.test(name) || kind === "highlight"
    ? plugin.starts(name)
    : plugin.isIn(kind === "command" ? name.replace(/-.*/, "") : name);
}

function inExample({ node, holder, context }: Example, evidence: Evidence): Occurrence[] {
  const { value } = node;
  // Of the examples that a sentence leads up to, the first is the plainest.
  const said = Number(context.leadIn.length > 12);
  // A name in the steps to install the plugin, or in a recipe, is only used there.
  const weight = isAside(context)
    ? -1
    : Number(topics.option.test(context.heading) || topics.function.test(context.heading));
  let [reached, line] = [0, 0];
  return spelledIn(value, evidence.modules)
    .sort((a, b) => a.start - b.start)
    .map(({ rule, kind, name, start, end }) => {
      line += countLines(value.slice(reached, start));
      reached = start;
      const before = /.*$/.exec(value.slice(Math.max(0, start - 80), start))?.[0] ?? "";
      const isSet =
        kind === "variable"
          ? /^["'\]]* *=/.test(value.slice(end, end + 40))
          : /map/.test(before) || (before.trim() === "" && kind !== "function");
      const place = { ...placeOf(node), line: lineOfCode(node, line) };
      return {
        rule,
        kind,
        name,
        standing: isSet && weight >= 0 ? "assignment" : "example",
        size: isSet && weight >= 0 ? said : weight,
        holder,
        place,
      };
    });
}

function occurrenceIn(
  passage: Passage,
  span: Nodes,
  isStart: boolean,
  found: Name & { rule: string },
): Occurrence {
  const { rule, kind, name } = found;
  const place = placeOf(span.position ? span : passage.node);
  return { rule, kind, name, ...standingIn(passage, isStart), holder: passage.holder, place };
}

function inPassage(passage: Passage, evidence: Evidence): Occurrence[] {
  if (!/:\S|[\w"'] ?[({]|<[PpCc]|vim\.|User |\bhi(ghlight)?!? /.test(passage.text)) return [];
  return collect(passage.node, "inlineCode", "text").flatMap((span) =>
    (span.type === "text" && !/:\S|\w\(|<[Pp]|vim\./.test(span.value)
      ? []
      : spelledIn(span.value, evidence.modules)
    ).flatMap((found) => {
      // In plain prose, "highlight Demo" and "Note:Demo" are only words.
      if (span.type === "text" && (found.kind === "highlight" || found.kind === "event")) return [];
      const typed = span.value.slice(found.start, found.end);
      const isStart = passage.starts.some((start) =>
        start.replace(/^:?(let|lua|call) /, "").startsWith(typed),
      );
      const occurrence = occurrenceIn(passage, span, isStart, found);
      // `:Demo open` is not about `:Demo` itself, so the whole list or table is.
      const isVariant =
        isStart && found.kind === "command" && /^!? [a-z][\w-]*(?![\w=-])/.test(span.value.slice(found.end));
      if (!isVariant || occurrence.standing === "sentence") return occurrence;
      return {
        ...occurrence,
        standing: "subcommand" as const,
        size: 0,
        holder: passage.block ?? passage.holder,
      };
    }),
  );
}

/** The kind that the words around a name in CamelCase announce. The nearest words decide. */
function announcedKind(word: string, { text, column, context }: Passage): Name | undefined {
  const at = text.indexOf(word);
  const sentence = text.slice(Math.max(0, at - 40), at + word.length + 24).replace(word, "");
  for (const words of [column, sentence, context.heading]) {
    const kinds = (["highlight", "event", "command"] as const).filter((kind) => topics[kind].test(words));
    const [kind] = kinds;
    if (kind && kinds.length === 1)
      return { kind, name: { highlight: "hl-", event: "", command: ":" }[kind] + word };
  }
  return undefined;
}

/** Code such as `DemoBorder` or `demo_speed` is the name that is known in full elsewhere, or that its sentence announces. */
function bareNames(
  passages: readonly Passage[],
  known: readonly Occurrence[],
  evidence: Evidence,
): Occurrence[] {
  const byWord = new Map(known.map((name) => [name.name.replace(/^([gbwt]?:|hl-)|\(\)$/g, ""), name]));
  return passages
    .filter(({ text }) => evidence.plugin.mayBeIn(text))
    .flatMap((passage) =>
      collect(passage.node, "inlineCode").flatMap((span) => {
        const word = span.value;
        if (!/^[A-Za-z][\w#.]*$/.test(word) || !/[_#.]|^[A-Z]/.test(word) || !evidence.plugin.isIn(word))
          return [];
        const isCompound = /^[A-Z]\w*[a-z0-9][A-Z]\w*$/.test(word);
        const name =
          byWord.get(word) ??
          (word.includes(".") ? byWord.get(word.toLowerCase()) : undefined) ??
          (isCompound && evidence.plugin.starts(word) ? announcedKind(word, passage) : undefined);
        if (!name) return [];
        byWord.set(word, name as Occurrence);
        return occurrenceIn(passage, span, passage.starts.includes(word), { ...name, rule: name.kind });
      }),
    );
}

/** Some plugins shorten their name, as in `g:ycm_`. Such a prefix is theirs if most of the names of its kind have it. */
function withCommonPrefix(found: readonly Occurrence[], evidence: Evidence): Occurrence[] {
  const prefixOf = (name: string): string =>
    /^(?:[gbwt]:|<Plug>\(?)([a-z]+(?=[-_#])|[A-Z]+(?=[A-Z][a-z]|[-_])|[A-Z][a-z]+)/.exec(name)?.[1] ?? "";
  return (["variable", "mapping"] as const).flatMap((kind) => {
    const ofKind = found.filter((each) => each.kind === kind);
    const names = new Set(ofKind.map(({ name }) => name));
    const counts = new Map<string, number>();
    for (const name of names) counts.set(prefixOf(name), (counts.get(prefixOf(name)) ?? 0) + 1);
    const [prefix, count = 0] = commonest(counts) ?? [];
    if (!prefix || count < 4 || 2 * count <= names.size) return [];
    return ofKind
      .filter((each) => prefixOf(each.name) === prefix && !isOwn(each, evidence))
      .map((each) => ({ ...each, rule: "common-prefix" }));
  });
}

/** Every place of the plugin's own names, and of those that are `listed` among their siblings. */
export function ownNames(
  outlines: readonly Outline[],
  listed: readonly Occurrence[],
  evidence: Evidence,
): Occurrence[] {
  const isCurrent = ({ context }: Passage | Example): boolean => !isAboutOtherVersions(context);
  const passages = outlines.flatMap((outline) => outline.passages.filter(isCurrent));
  const examples = outlines.flatMap((outline) =>
    outline.examples.filter((example) => isCurrent(example) && isEditorCode(example.node)),
  );
  const found = [
    ...passages.flatMap((passage) => inPassage(passage, evidence)),
    ...examples.flatMap((example) => inExample(example, evidence)),
  ];
  const own = found.filter((each) => isOwn(each, evidence));
  const hasOthers = found.some((each) => each.kind !== "function" && !isOwn(each, evidence));
  const aside = new Set(
    !hasOthers
      ? []
      : [...passages, ...examples].filter(({ context }) => isAside(context)).map(({ holder }) => holder),
  );
  const inReference = found.filter(({ holder }) => !aside.has(holder));
  return [
    ...own,
    ...withCommonPrefix(inReference, evidence),
    ...inReference
      .filter(
        (each) =>
          /^[gb]?:\w+$/.test(each.name) && evidence.plugin.hasLastWordIn(each.name) && !isOwn(each, evidence),
      )
      .map((each) => ({ ...each, rule: "last-word" })),
    ...bareNames(passages, [...own, ...listed], evidence),
  ];
}
