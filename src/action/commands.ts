/** What we say to a GitHub runner. A document's text is always escaped, so it never becomes a command. */

import { randomUUID } from "node:crypto";
import { appendFileSync } from "node:fs";
import type { VFileMessage } from "vfile-message";
import { reasonWithId } from "../run/state.js";
import { severityOf } from "../support/messages.js";
import { printable } from "../support/text.js";

function escapeData(text: string): string {
  return printable(text).replace(/[%\n]/g, encodeURIComponent);
}

function escapeProperty(text: string): string {
  return escapeData(text).replace(/[:,]/g, encodeURIComponent);
}

/** GitHub keeps ten annotations a step, and its log shows no properties, so the message names the place too. */
export function annotation(message: VFileMessage): string {
  const { file, line, column } = message;
  const properties = Object.entries(file ? { file, line, col: column } : {})
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${escapeProperty(String(value))}`);
  const place = file ? `${[file, line].filter(Boolean).join(":")}: ` : "";
  return `::${[severityOf(message), properties.join(",")].join(" ").trimEnd()}::${escapeData(place + reasonWithId(message))}\n`;
}

/** Text for the log, in which the runner is told to look for no commands. */
export function plainLog(text: string): string {
  const token = randomUUID();
  // The prefix keeps a line from starting with `::` for any reader of the log.
  const lines = printable(text).trimEnd().replace(/^/gm, "| ");
  return `::stop-commands::${token}\n${lines}\n::${token}::\n`;
}

export function setOutput(name: string, value: string): void {
  const file = process.env.GITHUB_OUTPUT;
  if (!file) return;
  const delimiter = randomUUID();
  appendFileSync(
    file,
    /[\r\n]/.test(value) ? `${name}<<${delimiter}\n${value}\n${delimiter}\n` : `${name}=${value}\n`,
  );
}
