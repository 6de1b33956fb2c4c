/** What differs among the generators that read Lua. All give the same nodes. */

/** A definition's name as its code spells it. */
export interface LuaName {
  /** The table that holds it, if any. */
  owner: string;
  /** The rest, such as `.add` or `.util:close`. */
  path: string;
  /** The table is the one that `require` gives. */
  isInModule: boolean;
}

export interface Naming {
  /** The name that `require` takes. */
  module: string;
  /** With `prefix=mod`, the last `@mod` above. */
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
}

function written({ owner, path }: LuaName): string {
  return owner + path;
}

function inModule(name: LuaName): string {
  return name.isInModule ? name.path : `.${written(name)}`;
}

export const dialects = {
  luals: {
    syntax: "markdown",
    shows: "public",
    parentheses: "()",
    title: (name, { module }) =>
      inModule(name).startsWith(":") ? module.replace(/.*\./, "") + name.path : inModule(name).slice(1),
    tags(name, { module }) {
      // A global table such as `vim` names the module already.
      const full =
        !name.isInModule && name.owner === module.split(".")[0] ? written(name) : module + inModule(name);
      // A method is also a field of its table, and is looked up as either.
      return [...new Set([full, full.replace(":", ".")])];
    },
  },
  vimcats: {
    syntax: "help",
    shows: "exported",
    parentheses: "",
    title: written,
    tags: (name, { mod }) => [mod ? mod + name.path : written(name)],
  },
  minidoc: {
    syntax: "help",
    shows: "all",
    parentheses: "()",
    title: written,
    tags: (name) => [written(name)],
    isSectioned: true,
  },
} satisfies Record<string, Dialect>;
