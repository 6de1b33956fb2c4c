import { VFileMessage } from "vfile-message";
import { UsageError } from "../options/values.js";
import { failure } from "../support/messages.js";
import type { HelpFiles } from "../vim/helptags.js";
import { plainReason } from "./disk/errors.js";

export interface Outcome {
  /** Notices and warnings, and at the end the errors of a run that failed. */
  messages: VFileMessage[];
  /** Whether a message is wanted, by what is known of `disable` so far. */
  shows?: ((message: VFileMessage) => boolean) | undefined;
  /** The file of each page, the main one first, once they are known. */
  paths: string[];
  /** The files that were written or, in a check, would be. */
  changed: string[];
  /** For standard output: a report, such as a check's diff. */
  printed: string;
  /** For standard output: the help or the Markdown, with `-o -`. */
  result?: string;
  /** For a preview: all the help files that the folder would hold. */
  folder?: HelpFiles | undefined;
}

export function hasFailed(outcome: Outcome): boolean {
  return outcome.messages.some((message) => message.fatal);
}

export function shownMessages({ messages, shows }: Outcome): VFileMessage[] {
  return shows ? messages.filter(shows) : messages;
}

/** Bad input ends up in the outcome. Only a wrong call is thrown. */
export async function outcomeOf(work: (outcome: Outcome) => Promise<void>): Promise<Outcome> {
  const outcome: Outcome = { messages: [], paths: [], changed: [], printed: "" };
  try {
    await work(outcome);
  } catch (error) {
    if (error instanceof UsageError) throw error;
    const message =
      error instanceof VFileMessage ? error : failure({ path: "" }, plainReason(error), "failure");
    message.fatal = true;
    outcome.messages.push(message);
  }
  return { ...outcome, messages: shownMessages(outcome) };
}
