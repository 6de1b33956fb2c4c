/** Reads the little of Lua's grammar that says what a doc comment is about. */

import { hasText } from "../comment.js";
import { type Member, member } from "../definition.js";
import type { LuaSource } from "./scan.js";

export interface LuaFunction {
  /** The table that holds it, if any. */
  owner: string | undefined;
  /** The rest of its name, such as `.add` or `.util:close`. */
  path: string;
  isMethod: boolean;
  parameters: string[];
}

/** Stands for the table in `return { ... }`. */
const anonymous = "return";

const declaration = /^\s*function\s+([\w.:]+)\s*\(([^()]*)\)/;
const assignment = /^\s*([\w.]+(?:\[["'][\w.-]+["']\])?)\s*=\s*function\s*\(([^()]*)\)/;

/** What a file says of its tables. */
export class LuaModule {
  readonly #code: readonly string[];
  readonly #locals = new Set<string>();
  readonly #exported = new Set<string>();
  /** For each line that is directly inside a top-level table constructor, that table's name. */
  readonly #tableAt = new Map<number, string>();
  readonly #returned: string | undefined;

  constructor({ code }: LuaSource) {
    this.#code = code;
    let table: { name: string; indent?: number } | undefined;
    let returned: string | undefined;
    code.forEach((line, index) => {
      for (const name of /^\s*local\s+([\w, ]+)/.exec(line)?.[1]?.split(/[, ]+/) ?? [])
        this.#locals.add(name);
      const indent = line.search(/\S/);
      if (indent === 0) {
        const [, name] = /^(?:local\s+)?([\w.]+)\s*(?:=\s*)?\{\s*$/.exec(line) ?? [];
        table = name ? { name } : undefined;
        returned = /^return\s+(?:setmetatable\s*\(\s*)?(\w+)/.exec(line)?.[1] ?? returned;
      } else if (table && indent > 0) {
        table.indent ??= indent;
        if (indent === table.indent) this.#tableAt.set(index, table.name);
      }
      const [, holder = this.#tableAt.get(index), value] =
        /^\s*(?:(\w+)\.)?\w+\s*=\s*(\w+),?\s*$/.exec(line) ?? [];
      if (value && (holder === "M" || holder === anonymous)) this.#exported.add(value);
    });
    this.#returned = returned;
  }

  /** Whether a table is the one that `require` gives. */
  isModule(name: string): boolean {
    return (
      name === anonymous || name === (this.#returned ?? "M") || (name === "M" && !this.#locals.has(name))
    );
  }

  isHidden(name: string): boolean {
    return name === "self" || (this.#locals.has(name) && !this.isModule(name) && !this.#exported.has(name));
  }

  /** The variable that a line assigns. */
  variableAt(index: number): string | undefined {
    return /^\s*(?:local\s+)?(\w+)\s*=/.exec(this.#code[index] ?? "")?.[1];
  }

  functionAt(index: number): LuaFunction | undefined {
    const text = this.#code.slice(index, index + 50).join(" ");
    const declared = declaration.exec(text);
    const [, typed, list = ""] = declared ?? assignment.exec(text) ?? [];
    if (!typed) return undefined;
    const table = declared ? undefined : this.#tableAt.get(index);
    const isBare = !/[.:[]/.test(typed);
    // A bare name that is assigned further in is a key of some other table, or a local.
    if (isBare && !declared && !table && /^\s/.test(text)) return undefined;
    const name = (isBare && table ? `${table}.${typed}` : typed)
      .replace(/\[["']/, ".")
      .replace(/["']\]/, "")
      .replace(/^_G\./, "");
    const [, owner, path = name] = /^(\w+)([.:].+)$/.exec(name) ?? [];
    const parameters = list
      .split(",")
      .map((parameter) => parameter.trim())
      .filter((parameter) => /^(\w+|\.\.\.)$/.test(parameter));
    return { owner, path, isMethod: name.includes(":"), parameters };
  }
}

/** The keys of the table constructor that starts on a line, each with its value and its comment. */
export function readEnumMembers({ code, lines, blocks }: LuaSource, start: number): Member[] {
  const members: Member[] = [];
  let depth = 0;
  let docs: Map<number | undefined, Member["text"]> | undefined;
  for (let index = start; index < code.length && (index === start || depth > 0); index++) {
    const line = code[index] as string;
    const onLine: Member[] = [];
    for (const [whole, bare, quoted, value] of line.matchAll(
      /[{}]|(?:\b(\w+)|\[["']([^"']*)["']\])\s*=\s*("[^"]*"|'[^']*'|[^,;{}]*)/g,
    )) {
      if (whole === "{" || whole === "}") depth += whole === "{" ? 1 : -1;
      else if (depth === 1) onLine.push(member(bare ?? quoted ?? "", value?.trim() ?? ""));
    }
    const last = onLine.at(-1);
    if (!last) continue;
    docs ??= new Map(blocks.map((block) => [block.subject, block.lines]));
    const comment = {
      text: (lines[index] ?? "").slice(line.length).replace(/^-+[\s#]*/, ""),
      line: index + 1,
      column: line.length + 1,
    };
    const above = index > start ? (docs.get(index) ?? []) : [];
    last.text = [...above.filter((each) => !each.text.trim().startsWith("@")), comment].filter(hasText);
    for (const each of onLine) members.push(each);
  }
  return members;
}
