import type { VFileMessage } from "vfile-message";
import { type Subject, warning } from "../support/messages.js";
import type { MessageId } from "./table.js";

export type Warn = (subject: Subject, reason: string, ruleId: MessageId) => VFileMessage;

/** Returns the function that adds a warning to a list. */
export function warnTo(messages: VFileMessage[]): Warn {
  return (subject, reason, ruleId) => {
    const message = warning(subject, reason, ruleId);
    messages.push(message);
    return message;
  };
}

/** Returns the function that adds a notice to a list. */
export function noticeTo(messages: VFileMessage[]): (...args: Parameters<Warn>) => void {
  return (...args) => void messages.push(notice(...args));
}

/** Something to know that is no fault, so `--strict` lets it pass. */
export function notice(subject: Subject, reason: string, ruleId: MessageId): VFileMessage {
  return Object.assign(warning(subject, reason, ruleId), { fatal: undefined });
}
