/** Which names are the plugin's? One that holds the plugin's name is, wherever it stands. */

import type { Nodes } from "mdast";
import { append, collect } from "../../tree/walk.js";
import { bareNames } from "./bare-names.js";
import { asWholeCommand, occurrenceIn } from "./best.js";
import { readCommand, withMainModule } from "./calls.js";
import { type Evidence, isEditorCode } from "./examples.js";
import { isMention, type Name, type Occurrence } from "./names.js";
import type { Outline, Passage } from "./passages.js";
import { spelledIn, withoutVerb } from "./spellings.js";
import { isAboutOtherVersions, isAside, isCurrentAdvice, otherVersions } from "./topics.js";
import { inExample } from "./uses.js";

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

function inPassage(passage: Passage, evidence: Evidence): Occurrence[] {
  if (!/:\S|[\w"'] ?[({]|<[PpCc]|vim\.|User |\bhi(ghlight)?!? /.test(passage.text)) return [];
  return collect(passage.node, "inlineCode", "text").flatMap((span) => {
    const isProse = span.type === "text";
    if (isProse && !/:\S|\w\(|<[Pp]|vim\./.test(span.value)) return [];
    return spelledIn(span.value, evidence.modules).flatMap((found) => {
      // In plain prose, "highlight Demo" and "User Demo" are only words.
      if (isProse && (found.kind === "highlight" || found.kind === "event")) return [];
      const typed = span.value.slice(found.start, found.end);
      // `:Open!` is a variant, which is explained after the command itself.
      const isVariant =
        found.kind === "command" && span.value[found.end] === "!" && passage.form === "paragraph";
      const isStart = !isVariant && passage.starts.some((start) => withoutVerb(start).startsWith(typed));
      const occurrence = occurrenceIn(passage, withMainModule(found, evidence), found.rule, isStart, span);
      const hasSubcommand =
        found.kind === "command" && /^(?:!|\[!\])? [a-z][\w-]*(?![\w=-])/.test(span.value.slice(found.end));
      return hasSubcommand && !isMention(occurrence) ? asWholeCommand(occurrence, passage) : occurrence;
    });
  });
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

/** The commands that start with the same word as several listed ones, as `:GoImpl` does beside `:GoMod` and `:GoGet`. */
function ofFamily(
  found: readonly Occurrence[],
  listed: readonly Occurrence[],
  evidence: Evidence,
): Occurrence[] {
  const prefixOf = ({ kind, name }: Occurrence): string =>
    (kind === "command" && /^:[A-Z]+[a-z]*(?=[A-Z])/.exec(name)?.[0]) || "";
  const families = new Map<string, Set<string>>();
  for (const each of listed)
    families.set(
      prefixOf(each),
      (families.get(prefixOf(each)) ?? new Set()).add(each.name.replace(/-.*/, "")),
    );
  return found
    .filter((each) => prefixOf(each) !== "" && (families.get(prefixOf(each))?.size ?? 0) > 2)
    .filter(
      (each) =>
        !isMention(each) &&
        !/\d$/.test(each.name) &&
        !isOwn(each, evidence) &&
        readCommand(each.name, evidence),
    )
    .map((each) => ({ ...each, rule: "listed-command" }));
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
  const accepted = listed.filter(({ refusal }) => !refusal);
  const listedAs = new Map(accepted.map(({ name, rule }) => [name, rule]));
  const own = current.filter((each) => isOwn(each, evidence));
  const holdsWord = (each: Occurrence): boolean =>
    /^[gb]?:\w+$/.test(each.name) &&
    evidence.plugin.hasWordIn(each.name) &&
    !isOwn(each, evidence) &&
    (each.kind !== "command" || readCommand(each.name, evidence) !== undefined);
  return [
    ...own,
    ...inReference.filter(holdsWord).map((each) => ({ ...each, rule: "last-word" })),
    // A name that one list shows to be the plugin's may be explained better in another place.
    ...inReference.flatMap((each) =>
      listedAs.has(each.name) ? { ...each, rule: listedAs.get(each.name) as string } : [],
    ),
    ...ofFamily(inReference, accepted, evidence),
    ...besideOwn(inReference, evidence),
    ...bareNames(
      passages.filter(({ context }) => !isAboutOtherVersions(context)),
      [...own, ...accepted],
      evidence,
    ),
    ...others,
  ];
}
