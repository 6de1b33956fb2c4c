/** Finds the names in the lines of a code block. */

import { placeOf } from "../../support/messages.js";
import { languageOf, lineOfCode } from "../../tree/code.js";
import type { Found, Name } from "./names.js";
import type { Block } from "./passages.js";
import type { Plugin } from "./plugin.js";
import { type Spelled, spelledIn, verb } from "./spellings.js";
import type { Usage } from "./subcommands.js";
import { kindsIn } from "./words.js";

export function foundInCode(
  code: NonNullable<Found["code"]>,
  { kind, name }: Name,
  rank: Found["rank"],
): Found {
  const { node, section } = code.block;
  const place = { ...placeOf(node), line: lineOfCode(node, code.line) };
  return { kind, name, rank, holder: node, section, code, place };
}

/** Whether a line sets a name or starts with it, also if the line is commented out. */
function isAbout({ kind, start }: Spelled, line: string): boolean {
  const before = line.slice(0, start).replace(/^\s*(?:"|--)\s*(?=let |vim\.|\w*map)/, "");
  if (kind === "mapping") return /map/.test(before) || before.trim() === "";
  if (kind === "function" && /^\s{2}/.test(before)) return false;
  return kind === "highlight" || before.replace(verb, "") === "";
}

export function namesInCode(block: Block, plugin: Plugin): Usage[] {
  // An endless word or line is data. No word is cut in two, since half a name would be a false one.
  const short = block.node.value.replace(/\S{200,}/g, "…");
  const lines = short
    .split("\n")
    .map((line) => (line.length > 500 ? line.slice(0, line.lastIndexOf(" ", 500) + 1) : line));
  const isProse = !/^(lua|vim)/.test(languageOf(block.node));
  const found = lines.flatMap((text, line) =>
    spelledIn(text, plugin.modules).map((name) => {
      const isMapped = /map[!. (]|<cmd>|\bdesc ?=|^\s*\{ *["']/i.test(text);
      const rank = isAbout(name, text) ? "code" : "use";
      return { ...foundInCode({ block, line, isMapped }, name, rank), lead: text.slice(name.start) };
    }),
  );
  // The words after a command are the arguments of an example, unless the block is a list of commands.
  const commands = found.filter(({ kind, rank }) => kind === "command" && rank === "code");
  const isAnnounced = kindsIn(block.section.titles[0] ?? "")[0] === "command";
  const isList =
    commands.length > 2 &&
    (isAnnounced || commands.every(({ lead }) => (isProse ? / {2}\S| [-#"] / : / (?:"|--|#) /).test(lead)));
  return found.map((each) => (isList && each.rank === "code" ? each : { ...each, lead: "" }));
}
