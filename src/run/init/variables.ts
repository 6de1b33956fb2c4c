/** Fills in the variables of a Makefile or a justfile, and runs nothing. One that is not known is left as a shell's. */

import { basename, resolve } from "node:path";

/** A shell variable that has no value, named after an expression whose value is not known. */
export function unknown(expression: string): string {
  return `\${${expression.match(/[\w.-]+/g)?.join("-") ?? "variable"}-}`;
}

/** Each with the lines that a backslash joins to it. */
export function linesOf(script: string): string[] {
  return script.replace(/[ \t]*\\\r?\n[ \t]*/g, " ").split(/\r?\n/);
}

const makeFunctions = new Map<string, (word: string) => string>([
  ["notdir", (word) => basename(word)],
  ["basename", (word) => word.replace(/\.[^./]*$/, "")],
  ["strip", (word) => word],
  // A run expands a glob itself.
  ["wildcard", (word) => word],
]);

/** `$$`, `$@` or `$(...)`, which may hold two more levels of parentheses. */
const makeReference = /\$(?:([^({])|\(((?:[^()]|\((?:[^()]|\([^()]*\))*\))*)\)|\{([^{}]*)\})/g;

/** Ends the expansion of variables that refer to themselves, or to each other many times over. */
const mostReferences = 200;

function expandMake(
  text: string,
  values: ReadonlyMap<string, string>,
  budget = { left: mostReferences },
): string {
  return text.replace(makeReference, (_, ...groups: (string | undefined)[]) => {
    const name = groups[0] ?? groups[1] ?? groups[2] ?? "";
    if (name === "$") return "$";
    if (budget.left-- <= 0) return unknown(name);
    const value = values.get(name);
    if (value !== undefined) return expandMake(value, values, budget);
    const [, called = "", argument = ""] = /^(\w+)\s+(.*)/.exec(name) ?? [];
    const apply = makeFunctions.get(called);
    const words = apply && expandMake(argument, values, budget).trim();
    return apply && words && !words.includes("$") ? words.split(/\s+/).map(apply).join(" ") : unknown(name);
  });
}

/** The lines of a Makefile's recipes, as the shell gets them. */
export function recipesOfMakefile(text: string): string[] {
  const values = new Map(["CURDIR", "PWD", "shell pwd"].map((name) => [name, resolve()]));
  const recipes: [rule: string, line: string][] = [];
  let rule = "";
  for (const line of linesOf(text)) {
    const code = line
      .replace(/(?<!\\)#.*/, "")
      .replaceAll("\\#", "#")
      .trim();
    const [, name, operator, value = ""] =
      /^(?:(?:export|override)\s+)*([\w.-]+)\s*([:?+!]*)=\s*(.*)/.exec(code) ?? [];
    if (line.startsWith("\t") && rule) recipes.push([rule, line]);
    else if (name === undefined) {
      if (code.includes(":")) rule = code;
      recipes.push([rule, code.replace(/^[^;]*:[^;]*;/, "")]);
    } else if (operator === "+") values.set(name, `${values.get(name) ?? ""} ${value}`.trim());
    else if (operator === "!") values.delete(name);
    else if (operator?.startsWith(":")) values.set(name, expandMake(value, values).split("$").join("$$"));
    else if (operator !== "?" || !values.has(name)) values.set(name, value);
  }
  return recipes.map(([header, line]) => {
    const [targets = [], sources = []] = expandMake(header, values)
      .split(/:+|[|;]/)
      .map((part) => part.match(/\S+/g) ?? []);
    const automatic = Object.entries({ "@": targets[0], "<": sources[0], "^": sources.join(" ") }).filter(
      (entry): entry is [string, string] => /^[^%]+$/.test(entry[1] ?? ""),
    );
    return expandMake(line, new Map([...values, ...automatic]));
  });
}

/** The lines of a justfile, with the variables that are plain strings filled in. */
export function recipesOfJustfile(text: string): string[] {
  const assignments = text.matchAll(
    /^(?:export +)?([\w-]+) *:= *(?:"([^"\\\n]*)"|'([^'\n]*)')\s*(?:#.*)?$/gm,
  );
  const values = new Map([...assignments].map(([, name, double, single]) => [name, double ?? single]));
  values.set("justfile_directory()", resolve());
  return linesOf(text).map((line) =>
    line.replace(/\{\{(.*?)\}\}/g, (_, name: string) => values.get(name.trim()) ?? unknown(name)),
  );
}
