/** Splits a shell script into commands and words, and runs nothing. */

import { resolve } from "node:path";
import { linesOf, unknown } from "./variables.js";

export interface Command {
  words: string[];
  /** Where `cd` has led. */
  folder: string;
  /** The file after `>`. */
  output?: string;
}

/** A comment, a redirection, an operator or a word. */
const tokenPattern =
  /#.*|\d?[<>]+&?|[;&|()]|(?:"(?:\\.|[^"\\])*"|'[^']*'|\\.|\$\([^()]*\)|`[^`]*`|[^\s"';&|<>()\\])+/g;

/** Whether a word holds no variable whose value is not known. */
export function isKnown(word: string): boolean {
  return !/\$[\w{(]/.test(word);
}

function unquote(word: string, values: ReadonlyMap<string, string>): string {
  const fill = (text: string): string =>
    text.replace(/\\([$`"\\ '])|\$\{(\w+)\}|\$(\w+)|\$\(([^()]*)\)|`([^`]*)`/g, (whole, ...groups) => {
      const [escaped, braced, bare, command, ticked] = groups as (string | undefined)[];
      const run = command ?? ticked;
      if (run !== undefined) return run === "pwd" ? resolve() : unknown(run);
      return escaped ?? values.get(braced ?? bare ?? "") ?? whole;
    });
  return word.replace(
    /'([^']*)'|"((?:\\.|[^"\\])*)"|((?:\\.|[^"'\\])+)/g,
    (_, single, double, bare) => single ?? fill(double ?? bare),
  );
}

export function commandsOf(script: string, env: Record<string, unknown> = {}, start = "."): Command[] {
  const given = Object.entries({ PWD: resolve(), GITHUB_WORKSPACE: resolve(), ...env });
  const values = new Map(given.map(([name, value]) => [name, String(value)]));
  const commands: Command[] = [];
  let command: Command = { words: [], folder: start };
  const finish = (): void => {
    const { words, folder } = command;
    const [name = "", place = ""] = words;
    for (const word of name === "export" ? words.slice(1) : words) {
      const [, key, value = ""] = /^(\w+)=(.*)/.exec(word) ?? [];
      if (key === undefined) break;
      values.set(key, value);
    }
    commands.push(command);
    const next = place.startsWith("/") || place.startsWith("$") ? place : `${folder}/${place}`;
    command = { words: [], folder: /^[@-]*cd$/.test(name) ? next : folder };
  };
  for (const line of linesOf(script)) {
    const tokens: string[] = line.match(tokenPattern) ?? [];
    for (let token = tokens.shift(); token !== undefined; token = tokens.shift()) {
      if (/^\d?[<>]/.test(token)) {
        const file = unquote(tokens.shift() ?? "", values);
        if (token === ">") command.output = file;
      } else if (/^[#;&|()]/.test(token)) finish();
      else command.words.push(unquote(token, values));
    }
    finish();
  }
  return commands;
}
