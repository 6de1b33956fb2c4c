import {
  reasonWithId
} from "./run-state.js";
import {
  plainReason,
  writeWhole
} from "./run-build.js";
import {
  cleanText,
  codeOf,
  oneLine,
  printable,
  severityOf
} from "./pipeline.js";

// src/cli/report.ts
import { fstatSync } from "node:fs";
async function write(name, text) {
  const descriptor = name === "stdout" ? 1 : 2;
  const stats = fstatSync(descriptor);
  if (stats.isFile() || stats.isBlockDevice()) return writeWhole(descriptor, text);
  const stream = process[name];
  if (stream.listenerCount("error") === 0) stream.on("error", () => {
  });
  return new Promise((resolve, reject) => stream.write(text, (error) => error ? reject(error) : resolve()));
}
async function print(name, text) {
  try {
    if (text !== "") await write(name, text);
  } catch (error) {
    if (name === "stderr" || codeOf(error) === "EPIPE" || codeOf(error) === "ERR_STREAM_DESTROYED") return;
    throw new Error(`cannot write to standard output: ${plainReason(error)}`);
  }
}
function lineOf(text) {
  return oneLine(printable(text));
}
function say(text) {
  return print("stderr", `panvimdoc-ts: ${lineOf(text)}
`);
}
function formatMessage(message) {
  const { file, line, column } = message;
  const place = file ? [file, line, column].filter(Boolean).join(":") : "panvimdoc-ts";
  return lineOf(`${place}: ${severityOf(message)}: ${reasonWithId(message)}`);
}
function withoutCommands(text) {
  return text.replace(/^(?=[^\S\n]*::)/gm, "./");
}
async function report({ shownMessages: messages, printed, result }) {
  await print("stdout", withoutCommands(cleanText(printed)) + cleanText(result));
  await print("stderr", withoutCommands(messages.map((message) => `${formatMessage(message)}
`).join("")));
}
function summaryOf({ changed, paths }) {
  const named = (names) => names.length > 3 ? `${names[0]} and ${names.length - 1} more files` : names.join(" and ");
  return changed.length > 0 ? `wrote ${named(changed)}` : `nothing to write: ${named(paths)} ${paths.length > 1 ? "are" : "is"} up to date`;
}

export {
  print,
  say,
  report,
  summaryOf
};
