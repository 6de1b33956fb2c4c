/** What differs among the generators that read Lua. All give the same nodes. */

/** A definition's name as its code spells it. */
export interface LuaName {
  /** The table that holds it, if any. */
  owner: string;
  /** The rest, such as `.add` or `.util:close`. */
  path: string;
  /** The table is the one that `require` gives. */
  isInModule: boolean;
  /** The path from the table that `require` gives, if that is a field, as in `return demo.shelf`. */
  innerPath?: string | undefined;
}

/** What vimcats can put the last `@mod` in front of: functions, aliases, classes and values. */
export const prefixKinds = ["func", "alias", "class", "type"] as const;
export type PrefixKind = (typeof prefixKinds)[number];

export interface Naming {
  /** The name that `require` takes. */
  module: string;
  /** The directive gave that name. */
  isGiven: boolean;
  /** The last `@mod` above, if `prefix` asks for it on this kind of definition. */
  mod: string | undefined;
}

export interface Dialect {
  /** How the text of a comment is read. Help is copied line by line. */
  syntax: "markdown" | "help";
  /** Which documented members are shown: those that a user can reach, those of the returned table, or all. */
  shows: "public" | "exported" | "all";
  /** The name to show for a member. */
  title: (name: LuaName, naming: Naming) => string;
  /** A member's tags, less the parentheses of a function. */
  tags: (name: LuaName, naming: Naming) => string[];
  parentheses: string;
  /** `@tag` stands in place of an entry's own tag, `@alias` is a text macro, and a section runs to the next annotation. */
  isSectioned?: boolean;
  /** Nothing after `@export` is read. */
  endsAtExport?: boolean;
}

function written({ owner, path }: LuaName): string {
  return owner + path;
}

/** The path from a module to a member. A table that is named as the module is stands for it. */
function inModule(name: LuaName, module: string): string {
  if (name.isInModule) return name.innerPath ?? name.path;
  return name.owner !== "" && module.endsWith(`.${name.owner}`) ? name.path : `.${written(name)}`;
}

/** Whether the code spells the whole name, from the plugin's own table on: `vim.split`, `demo.shelf.stack`. */
function isSpelledOut(name: LuaName, { module, isGiven }: Naming): boolean {
  if (name.owner !== module.replace(/\..*/, "").replaceAll("-", "_")) return false;
  const repeatsModule = module.includes(".") && written(name).startsWith(`${module}.`);
  return !name.isInModule || repeatsModule || (name.innerPath !== undefined && !isGiven);
}

/** The name as the code spells it, but for the module's table, which has the name that the directive gives. */
function renamed(name: LuaName, { module, isGiven }: Naming): string {
  return isGiven && name.isInModule ? module + inModule(name, module) : written(name);
}

export const dialects = {
  luals: {
    syntax: "markdown",
    shows: "public",
    parentheses: "()",
    title(name, { module }) {
      const path = inModule(name, module);
      return path.startsWith(":") ? module.replace(/.*\./, "") + path : path.slice(1);
    },
    tags(name, naming) {
      const full = isSpelledOut(name, naming) ? written(name) : naming.module + inModule(name, naming.module);
      // A method is also a field of its table, and is looked up as either.
      return [...new Set([full, full.replace(":", ".")])];
    },
  },
  vimcats: {
    syntax: "help",
    shows: "exported",
    parentheses: "",
    title: renamed,
    tags: (name, naming) => [
      naming.mod && !naming.isGiven ? naming.mod + (name.innerPath ?? name.path) : renamed(name, naming),
    ],
    endsAtExport: true,
  },
  minidoc: {
    syntax: "help",
    shows: "all",
    parentheses: "()",
    title: renamed,
    tags: (name, naming) => [renamed(name, naming)],
    isSectioned: true,
  },
} satisfies Record<string, Dialect>;
