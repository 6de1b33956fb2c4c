/** Reads the little of Lua's grammar that says what a doc comment is about. */
import type { LuaName } from "../dialects.js";
import type { LuaSource } from "./scan.js";

/** What a line defines: a function, or anything else that is assigned to a name. */
export interface Subject extends LuaName {
  /** Of a function that is written there, perhaps inside a call that wraps it. */
  parameters: string[] | undefined;
  /** The parameters are the function's own. */
  isPlain: boolean;
  line: number;
}

/** Stands for the table in `return { ... }`. */
const anonymous = "return";

const declaration = /^\s*(local\s+)?function\s+([\w.:]+)\s*\(([^()]*)\)/;
const assignment =
  /^\s*(local\s+)?([\w.]+(?:\[["'][\w.-]+["']\])?)\s*=(?!=)\s*(?:([\w.]+\s*\(\s*(?:[^(){},]{1,40},\s*)?)?function\s*\(([^()]*)\))?/;

/** What a file says of its tables. */
export class LuaModule {
  readonly #code: readonly string[];
  readonly #locals = new Set<string>();
  /** For each local that the module holds, the key that it has there. */
  readonly #exported = new Map<string, string>();
  /** For each line that is directly inside a top-level table constructor, that table's name. */
  readonly #tableAt = new Map<number, string>();
  readonly #returned: string | undefined;
  /** The `.shelf` of `return demo.shelf`. */
  readonly #returnedField: string | undefined;

  constructor({ code, lines }: LuaSource) {
    this.#code = code;
    const lastMatch = (all: readonly string[], pattern: RegExp): string | undefined =>
      all.map((line) => pattern.exec(line)?.[1]).findLast(Boolean);
    this.#returned =
      lastMatch(lines, /^--- ?@export\s+(\w+)/) ??
      lastMatch(code, /^return\s+(?:setmetatable\s*\(\s*)?(\w+)/);
    this.#returnedField = lastMatch(code, /^return\s+\w+(\.[\w.]+)\s*$/);
    let table: { name: string; indent?: number } | undefined;
    code.forEach((line, index) => {
      for (const name of /^\s*local\s+([\w, ]+)/.exec(line)?.[1]?.split(/[, ]+/) ?? [])
        this.#locals.add(name);
      const indent = line.search(/\S/);
      if (indent === 0) {
        const [, name] = /^(?:local\s+)?([\w.]+)\s*(?:=\s*)?\{\s*$/.exec(line) ?? [];
        table = name ? { name } : undefined;
      } else if (table && indent > 0) {
        table.indent ??= indent;
        if (indent === table.indent) this.#tableAt.set(index, table.name);
      }
      const isOneLine = /^return\s*\{.*\}/.test(line);
      for (const entry of isOneLine ? line.split(/[{,}]/) : [line]) {
        const [, holder = isOneLine ? anonymous : this.#tableAt.get(index), key = "", value] =
          /^\s*(?:(\w+)\.)?(\w+)\s*=\s*(\w+),?\s*$/.exec(entry) ?? [];
        if (value && (holder === "M" || holder === anonymous || (holder && holder === this.#returned)))
          this.#exported.set(value, key);
      }
    });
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

  /** The variable or field that a line assigns, with the table around it. */
  targetAt(index: number): string | undefined {
    const name = /^\s*(?:local\s+)?([\w.]+)\s*=/.exec(this.#code[index] ?? "")?.[1];
    const table = this.#tableAt.get(index);
    return name && table ? `${table === anonymous ? "M" : table}.${name}` : name;
  }

  /** The variable that a line assigns. */
  variableAt(index: number): string | undefined {
    return /^\s*(?:local\s+)?(\w+)\s*=/.exec(this.#code[index] ?? "")?.[1];
  }

  subjectAt(index: number): Subject | undefined {
    const text = this.#code.slice(index, index + 50).join(" ");
    const declared = declaration.exec(text);
    const assigned = declared ? null : assignment.exec(text);
    const [, local, typed] = declared ?? assigned ?? [];
    if (!typed) return undefined;
    const list = declared?.[3] ?? assigned?.[4];
    const isPlain = list !== undefined && !assigned?.[3];
    const table = declared ? undefined : this.#tableAt.get(index);
    const isBare = !/[.:[]/.test(typed);
    const isInner = /^\s/.test(text) && !table;
    // Further in, a bare name is a local or a key of some other table, and a value is only being changed.
    if (isInner && (local || !isPlain || (isBare && !declared))) return undefined;
    // The keys of an enum or of a table of defaults are part of that.
    if (table && list === undefined && !this.isModule(table)) return undefined;
    const key = isBare && !table ? this.#exported.get(typed) : undefined;
    if (local && key === undefined) return undefined;
    const typedInFull = isBare && table ? `${table}.${typed}` : typed;
    const held = local ? `${this.#returned ?? anonymous}.${key}` : typedInFull;
    const name = held
      .replace(/\[["']/, ".")
      .replace(/["']\]/, "")
      .replace(/^_G\./, "");
    const [, owner = "", path = name] = /^(\w+)([.:].+)$/.exec(name) ?? [];
    const parameters = list
      ?.split(",")
      .map((parameter) => parameter.trim())
      .filter((parameter) => /^(\w+|\.\.\.)$/.test(parameter));
    const field = owner === this.#returned ? this.#returnedField : undefined;
    const innerPath =
      field && path.startsWith(field) ? /^[.:].+/.exec(path.slice(field.length))?.[0] : undefined;
    const isInModule = owner !== "" && this.isModule(owner);
    const shownOwner = owner === anonymous ? "M" : owner;
    return { owner: shownOwner, path, innerPath, isInModule, parameters, isPlain, line: index + 1 };
  }
}
