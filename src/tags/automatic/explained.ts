/** Finds the prose that explains an option of the defaults better than its block does. */

import { collect } from "../../tree/walk.js";
import { occurrenceIn } from "./best.js";
import type { Occurrence } from "./names.js";
import type { Passage } from "./passages.js";
import { isAboutOtherVersions, isAside } from "./topics.js";

/** A paragraph whose first code is an option of the defaults, near its start, explains it better than the block. */
export function explainedInProse(options: readonly Occurrence[], passages: readonly Passage[]): Occurrence[] {
  const byName = new Map(
    options.filter(({ name }) => /[._]|[a-z][A-Z]/.test(name)).map((each) => [each.name, each]),
  );
  if (byName.size === 0) return [];
  return passages.flatMap((passage) => {
    const span = passage.form === "paragraph" ? collect(passage.node, "inlineCode")[0] : undefined;
    const option = span && byName.get(span.value.replace(/^(?:opts|config)\.| ?=.*/gs, ""));
    if (!span || !option || isAside(passage.context) || isAboutOtherVersions(passage.context)) return [];
    const lead = passage.text.slice(0, passage.text.indexOf(span.value));
    return /^(?:(?:the|use|set(?:ting)?|option|function|when|if|with|by) ){0,3}$/i.test(lead) &&
      passage.text.length > span.value.length + 50
      ? { ...occurrenceIn(passage, option, option.rule, true, span), standing: "opening" as const }
      : [];
  });
}

/** Prose may explain a nested option by the end of its path. If only one option ends so, that is its place. */
export function withoutExplained(
  options: readonly Occurrence[],
  listed: readonly Occurrence[],
): Occurrence[] {
  const explained = new Set(
    listed.flatMap(({ kind, name, refusal }) => (kind === "option" && !refusal ? name : [])),
  );
  const endsOf = ({ name }: Occurrence): string[] =>
    name.split(".").map((_, index, parts) => parts.slice(index).join("."));
  const owners = new Map<string, Set<string>>();
  for (const option of options)
    for (const end of endsOf(option)) owners.set(end, (owners.get(end) ?? new Set()).add(option.name));
  return options.filter(
    (option) =>
      !endsOf(option)
        .slice(1)
        .some((end) => explained.has(end) && owners.get(end)?.size === 1),
  );
}
