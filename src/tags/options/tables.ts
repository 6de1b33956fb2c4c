/** Finds the tables of options in Lua blocks. Their keys are siblings. */

import type { Nodes } from "mdast";
import { blankLineComments, blankLongBrackets } from "../../support/lua.js";
import { type Field, readTable } from "../../support/lua-table.js";
import { placeOf } from "../../support/messages.js";
import { stemOf } from "../../support/plugin-name.js";
import { tally } from "../../support/tally.js";
import { countLines, letters } from "../../support/text.js";
import { languageOf } from "../../tree/code.js";
import { textOf } from "../../tree/query.js";
import { foundInCode } from "../automatic/code.js";
import type { Found } from "../automatic/names.js";
import { isHistory } from "../automatic/owners.js";
import type { Block } from "../automatic/passages.js";
import type { Plugin } from "../automatic/plugin.js";
import { kindsIn } from "../automatic/siblings.js";
import { moduleName, requireCall } from "../automatic/spellings.js";
import { type Comment, commentAbove, commentBeside } from "./comments.js";

interface Table {
  block: Block;
  /** The line of its `{` in the block. */
  line: number;
  fields: Field[];
  owner: Owner;
}

/**
 * Whose options a table has. With a `path`, they are the plugin's, and their names start so. A `named` table is called
 * options, as in `local defaults = {`. A `bare` one may be all of them, a part of them, or something else.
 */
type Owner = { path: string } | "named" | "bare";

/** Some code less the tables that end in it, so that only the keys of those which are still open remain. */
function withoutClosedTables(code: string): string {
  const rest = code.replace(/\{[^{}]*\}/g, "");
  return rest === code ? code : withoutClosedTables(rest);
}

const whole = { path: "" };

/** A way to start a table of options. The pattern ends just before the `{`. `false` means that it is another plugin's. */
type Opener = [
  pattern: RegExp,
  ownerOf: (match: RegExpExecArray, plugin: Plugin, block: Block) => Owner | false,
];

const openers: readonly Opener[] = [
  [
    new RegExp(String.raw`(?:${requireCall}|\b(\w+))[.:](?:setup|config(?:ure)?|init)\s*\(?\s*(?=\{)`, "g"),
    ([, path, local = ""], { name, modules, mainModule = "" }) => {
      const module = path ? moduleName(path) : (modules.get(local) ?? local);
      const part = module.startsWith(`${mainModule}.`) ? module.slice(mainModule.length + 1) : "";
      const isOther = path !== undefined && !part && module !== mainModule;
      return (
        name.starts(module) &&
        !isOther &&
        (/^(?:core|configs?|init|)$/.test(part) ? whole : { path: `${part}.` })
      );
    },
  ],
  [
    // An extension's options are one table among those of the plugin that it extends.
    /(?<![\w-])([\w-]{3,})(?:["']\])?\s*=\s*(?=\{)/g,
    ({ 1: key = "", input, index }, _, { section }) =>
      stemOf(section.page.plugin).endsWith(letters(key)) &&
      /\bextensions\s*=\s*\{[^{]*$/.test(
        withoutClosedTables(input.slice(Math.max(0, index - 2000), index)),
      ) &&
      whole,
  ],
  [
    // In a plugin manager's spec, `opts` belongs to the repository that was named last.
    /(?<!local )\bopts\s*=\s*(?=\{)/g,
    ({ input, index }, { name }) => {
      const before = withoutClosedTables(input.slice(Math.max(0, index - 2000), index)).replace(
        /\b(?:dependencies|requires)\s*=\s*["']\S+/g,
        "",
      );
      const repository = before.match(/(?<=["'][\w.-]+\/)[\w.-]+(?=["'])/g)?.at(-1);
      return repository
        ? name.isIn(repository) && whole
        : before.split("{").length <= 2 && before.split("=").length < 6 && "named";
    },
  ],
  [
    /\bvim\.g\.(\w+)\s*=\s*(?=\{)/g,
    ([, variable = ""], { name }) =>
      name.starts(variable) && /^[^_]+$|_(?:config|opts|options|settings|nvim)$/.test(variable) && whole,
  ],
  [
    /^ ?(?:local +)?(?:\w+\.)?_?(?:defaults?_?)?(?:defaults?|config(?:uration)?|cfg|options|opts|settings)[ \t]*=\s*(?=\{)/gim,
    () => "named",
  ],
  [/(?:^\s*|\n(?=return))(?:return\s*)?(?=\{\s*(?:\w+|\[.{1,40}\])\s*=)/g, () => "bare"],
];

/** The surer that a table has the options, the lower. */
function doubtOf(owner: Owner): number {
  return owner === "bare" ? 2 : Number(owner === "named");
}

function tablesIn(block: Block, plugin: Plugin): Table[] {
  const { value, data } = block.node;
  // An include may show only the keys, with the line that opens their table as its marker.
  const marker = blankLineComments(data?.marker ?? "").trim();
  const source = (marker.endsWith("{") ? marker : "") + value;
  if (!source.includes("{") || !/^(lua|vim|)$/.test(languageOf(block.node)) || isHistory(block.section))
    return [];
  const code = blankLineComments(blankLongBrackets(source));
  const starts = openers.flatMap(([pattern, ownerOf]) =>
    [...code.matchAll(pattern)].flatMap((match) => {
      const at = match.index + match[0].length;
      const owner = !/^\{\s*\}/.test(code.slice(at, at + 200)) && ownerOf(match, plugin, block);
      return owner ? { at, owner } : [];
    }),
  );
  // A table around the options is a plugin manager's spec.
  const least = starts.reduce((doubt, { owner }) => Math.min(doubt, doubtOf(owner)), 2);
  let [reached, line] = [0, 0];
  return starts
    .sort((a, b) => a.at - b.at)
    .flatMap(({ at, owner }) => {
      if (at < reached || doubtOf(owner) > least) return [];
      const { fields, end } = readTable(source, at);
      const table = { block, line: line + countLines(source.slice(reached, at)), fields, owner };
      [reached, line] = [end, line + countLines(source.slice(reached, end))];
      return fields.length === 1 && fields[0]?.key === "extensions" ? [] : table;
    });
}

function isKeyed(field: Field): field is Field & { key: string } {
  return /^[A-Za-z_][\w-]*$/.test(field.key ?? "");
}

interface Option {
  name: string;
  field: Field;
  comments: Comment[];
  isExplained: boolean;
}

/** Every key of the outermost table is an option. In an inner one, so is a key with a comment, and all are if half have one. */
function optionsIn(fields: readonly Field[], path: string, isOutermost: boolean): Option[] {
  const keys = fields.flatMap((field, index) => {
    if (!isKeyed(field)) return [];
    const name = path + field.key;
    const comments = [commentAbove(field, fields, index), commentBeside(field, fields, index)];
    const isExplained = comments.some(({ type, lines }) => type || lines.some(Boolean));
    return {
      option: { name, field, comments, isExplained },
      inner: optionsIn(field.table ?? [], `${name}.`, false),
    };
  });
  const areAll = isOutermost || 2 * keys.filter(({ option }) => option.isExplained).length >= keys.length;
  return keys.flatMap(({ option, inner }) => (areAll || option.isExplained ? [option, ...inner] : inner));
}

/** Knows which tables have each key. */
class KeyIndex {
  readonly #paths = new Map<string, Set<string>>();

  readonly #outermost = new Set<string>();

  /** The path of a table that does not say whose it is: that of the table whose keys it shares. The first is the options. */
  pathOf(keys: readonly string[], isNamed: boolean): string | undefined {
    const shared = keys.filter((key) => this.#outermost.has(key)).length;
    return this.tableOf(keys) ?? (isNamed || 2 * shared >= this.#outermost.size ? "" : undefined);
  }

  add(fields: readonly Field[], path: string): void {
    for (const { key, table = [] } of fields.filter(isKeyed)) {
      if (path === "") this.#outermost.add(key);
      const paths = this.#paths.get(key) ?? new Set();
      if (paths.size < 20) this.#paths.set(key, paths.add(path));
      this.add(table, `${path}${key}.`);
    }
  }

  /** The path of the table that has the most of some keys, if that is half of them. */
  readonly tableOf = (keys: readonly string[]): string | undefined => {
    const counts = tally(keys.flatMap((key) => [...(this.#paths.get(key) ?? [])]));
    const [[path, count] = ["", 0]] = [...counts].sort((a, b) => b[1] - a[1] || a[0].length - b[0].length);
    return count > 0 && 2 * count >= keys.length ? path : undefined;
  };
}

/** A bare table may hold the options if it is copied from the plugin's source, or the words above it speak of options. */
function mayBeOptions({ node, section, before }: Block): boolean {
  const { path } = placeOf(node);
  if (path.endsWith(".lua")) return !/(?:^|\/)(?:examples?|samples?|tests?|specs?|scripts?)\//i.test(path);
  const words = [before ? textOf(before).slice(-200) : "", ...section.titles];
  return words.some((text) => /default/i.test(text) || kindsIn(text).includes("option"));
}

/** Where more pages than this have tables of options, each is a module's, and its options are named after the page. */
const mostPagesOfOneModule = 3;

export function findOptions(
  blocks: readonly Block[],
  plugin: Plugin,
): { options: Found[]; tableOf: KeyIndex["tableOf"]; sizes: Map<Nodes, number> } {
  const tables = blocks
    .flatMap((block) => tablesIn(block, plugin))
    .sort((a, b) => doubtOf(a.owner) - doubtOf(b.owner) || b.fields.length - a.fields.length);
  const areModules = new Set(tables.map(({ block }) => block.section.page)).size > mostPagesOfOneModule;
  const indexes = new Map<unknown, KeyIndex>([[undefined, new KeyIndex()]]);
  const sizes = new Map<Nodes, number>();
  const options = tables.flatMap(({ block, line, fields, owner }) => {
    const { page } = block.section;
    const scope = areModules && page.settings.projectName !== page.plugin ? page : undefined;
    const index = indexes.get(scope) ?? new KeyIndex();

    indexes.set(scope, index);
    const keys = fields.filter(isKeyed).map(({ key }) => key);
    const path =
      typeof owner === "object"
        ? owner.path
        : keys.length > 1 && mayBeOptions(block)
          ? index.pathOf(keys, owner === "named")
          : undefined;
    if (path === undefined) {
      page.rules.allow(
        "option-tags",
        block.node,
        "took no options from a bare table, since nothing shows whose keys it has",
      );
      return [];
    }
    index.add(fields, path);
    const module = scope ? `${page.settings.projectName.replace(page.plugin, "").replace(/^\W/, "")}.` : "";
    const own = optionsIn(fields, module + path, true);
    sizes.set(block.node, Math.max(own.length, sizes.get(block.node) ?? 0));
    return own.map(({ name, field, comments, isExplained }): Found => {
      const found = foundInCode(block, line + field.line, { kind: "option", name }, "code");
      // The block that explains an option beats a larger one that only sets it.
      return {
        ...found,
        weight: own.length + (isExplained ? 1e6 : 0),
        code: { block, line: line + field.line, field, comments },
      };
    });
  });
  return { options, tableOf: (indexes.get(undefined) as KeyIndex).tableOf, sizes };
}
