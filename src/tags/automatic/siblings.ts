/**
 * Which other names are the plugin's? They are judged with their siblings: a whole list, column or run of
 * headings is of one kind, or of none. test/definitions.test.js has the examples for each kind.
 */

import { asWholeCommand, occurrenceIn } from "./best.js";
import type { Evidence } from "./examples.js";
import type { Occurrence } from "./names.js";
import { optionPath, refusalOfOptions } from "./options.js";
import type { Group, Passage } from "./passages.js";
import { kinds, type Reader, readOption } from "./readers.js";
import { isAboutOtherVersions, isAside, isCurrentList, otherVersions } from "./topics.js";

function mayBeName({ starts: [start = ""], isCode }: Passage): boolean {
  return isCode || /^\S+$|^[:<[]|^\S*(\w\(|[_#]|[a-z][A-Z])|^(User|let|call) /.test(start);
}

/** A plain word among the names, such as the heading "Examples", has no say in what they are. */
function hasSay({ starts: [start = ""], isCode, isBold, form }: Passage): boolean {
  return isCode || form === "cell" || (isBold && /^[a-z]/.test(start)) || !/^[A-Z]?[a-z]*$/.test(start);
}

function namesOf(member: Passage, read: Reader, rule: string, { plugin }: Evidence): Occurrence[] {
  return member.starts.flatMap((start) => {
    const name = read(start, member);
    if (!name) return [];
    const found = occurrenceIn(member, name, rule, true);
    if (isAside(member.context) && !plugin.isIn(name.name))
      found.refusal = "it lacks the plugin's name, and its section seems to be about other plugins";
    return name.kind === "command" && name.name.includes("-")
      ? [asWholeCommand(found, member), found]
      : found;
  });
}

function judge(group: Group, evidence: Evidence): Occurrence[] {
  const [first] = group.members;
  const candidates = group.members.filter(mayBeName);
  const voters = candidates.filter(hasSay).length;
  if (!first || voters === 0) return [];
  // A column of descriptions or of defaults holds no names.
  if (first.form === "cell" && !first.isFirstCell && /desc|default|type|note/i.test(first.column)) return [];
  const refused: Occurrence[] = [];
  const refuse = (names: readonly Occurrence[], reason: string | undefined): Occurrence[] =>
    names.map((name) => ({ ...name, refusal: name.refusal ?? reason }));
  for (const [rule, readerOf] of Object.entries(kinds)) {
    const read = readerOf(first, group, evidence);
    const found = read ? candidates.map((member) => namesOf(member, read, rule, evidence)) : [];
    const count = found.filter((names) => names.some(({ refusal }) => !refusal)).length;
    // A heading that is a name is one whatever stands beside it.
    const isMost = 2 * count >= voters || (first.form === "heading" && /^listed-(name|command)$/.test(rule));
    if (count > 0 && isMost)
      return isAboutOtherVersions(first.context) && !isCurrentList(group)
        ? refuse(found.flat(), otherVersions)
        : found.flat();
    refused.push(...refuse(found.flat(), "most of its list are not names of that kind").slice(0, 1000));
  }
  const [path, inCode] = [
    optionPath(group),
    candidates.filter(({ isCode, form, isFirstCell }) => isCode && (form !== "cell" || isFirstCell)),
  ];
  const options = inCode.flatMap((member) =>
    namesOf(member, (start) => readOption(start, member, path), "listed-option", evidence),
  );
  const reason = options.length > 0 ? refusalOfOptions(group, evidence) : undefined;
  return reason ? [...refused, ...refuse(options, reason)] : refused;
}

export function listedNames(groups: readonly Group[], evidence: Evidence): Occurrence[] {
  return groups.flatMap((group) => judge(group, evidence));
}
