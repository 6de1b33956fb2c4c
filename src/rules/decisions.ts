import type { VFileMessage } from "vfile-message";
import { type Subject, suggest } from "../support/messages.js";
import { messageTable, type RuleId, ruleTable } from "./table.js";
import { notice } from "./warnings.js";

export interface Decision {
  /** Absent for what no rule decides, such as a heading's usual tag. */
  rule: RuleId | undefined;
  subject: Subject;
  /** What was done and why, as `--explain` prints it. */
  reason: string;
}

/** An entry of `disable` may hold several ids, with commas or blanks between them. */
function idsIn(entries: readonly string[]): Set<string> {
  return new Set(entries.flatMap((entry) => entry.match(/[^\s,]+/g) ?? []));
}

/** A notice for each id in `disable` that turns nothing off. `subject` is where the ids were given. */
export function noticesOfUnknownIds(disabled: readonly string[], subject: Subject): VFileMessage[] {
  const known = [...Object.keys(ruleTable), ...Object.keys(messageTable)];
  return [...idsIn(disabled)]
    .filter((id) => !known.includes(id))
    .map((id) =>
      notice(subject, `no rule, warning or notice has the id "${id}"${suggest(id, known)}`, "unknown-id"),
    );
}

/** Which rules a page has turned off, and what the others have decided on it. */
export class Decisions {
  readonly made: Decision[] = [];
  readonly #disabled: ReadonlySet<string>;

  constructor(disabled: readonly string[]) {
    this.#disabled = idsIn(disabled);
  }

  isOn(rule: RuleId): boolean {
    return !this.#disabled.has(rule);
  }

  /** A rule asks this before it acts. If the rule is on, the decision is recorded and the answer is yes. */
  allow(rule: RuleId | undefined, subject: Subject, reason: string): boolean {
    const isOn = rule === undefined || this.isOn(rule);
    if (isOn) this.made.push({ rule, subject, reason });
    return isOn;
  }

  /** Whether a message is to be shown. */
  readonly shows = ({ fatal, ruleId = "" }: VFileMessage): boolean =>
    fatal === true || !this.#disabled.has(ruleId);
}
