/** Finds the tables of options in Lua blocks. Their keys are siblings. */

import type { Nodes } from "mdast";
import { blankLineComments, blankLongBrackets } from "../../lua/source.js";
import { type Field, readTable } from "../../lua/table.js";
import { memoize } from "../../support/memoize.js";
import { placeOf } from "../../support/messages.js";
import { countLines, letters } from "../../support/text.js";
import { languageOf } from "../../tree/code.js";
import { stemOf } from "../../vim/plugin-name.js";
import { foundInCode } from "../automatic/code.js";
import type { Found } from "../automatic/names.js";
import { isHistory } from "../automatic/owners.js";
import type { Block } from "../automatic/passages.js";
import type { Plugin } from "../automatic/plugin.js";
import { moduleName, requireCall } from "../automatic/spellings.js";
import { kindsIn } from "../automatic/words.js";
import { KeyIndex, optionsIn } from "./keys.js";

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

/** The code before a match, less the tables that end in it, so that only the keys of those which are still open remain. */
function openTablesAt({ input, index }: RegExpExecArray): string {
  let code = input.slice(Math.max(0, index - 2000), index);
  while (/\{[^{}]*\}/.test(code)) code = code.replace(/\{[^{}]*\}/g, "");
  return code.replace(/\b(?:dependencies|requires)\s*=\s*["']\S+/g, "");
}

const whole = { path: "" };

/** Returns `false` for the options of another plugin. */
type OwnerOf = (match: RegExpExecArray, plugin: Plugin, project: string) => Owner | false;

const ofSetup: OwnerOf = ([, path, local = ""], { name, modules, mainModule = "" }) => {
  const module = path ? moduleName(path) : (modules.get(local) ?? local);
  const part = module.startsWith(`${mainModule}.`) ? module.slice(mainModule.length + 1) : "";
  if (!name.starts(module) || (path && !part && module !== mainModule)) return false;
  return /^(?:core|configs?|init|)$/.test(part) ? whole : { path: `${part}.` };
};

/** An extension's options are one table among those of the plugin that it extends. */
const ofExtension: OwnerOf = (match, _, project) =>
  stemOf(project).endsWith(letters(match[1] ?? "")) &&
  /\bextensions\W+[^{]*$/.test(openTablesAt(match)) &&
  whole;

/** In a plugin manager's spec, `opts` belongs to the repository that was named last. */
const ofSpec: OwnerOf = (match, { name }) => {
  const before = openTablesAt(match);
  const repository = before.match(/(?<=["'][\w.-]+\/)[\w.-]+(?=["'])/g)?.at(-1);
  if (repository) return name.isIn(repository) && whole;
  return before.split("{").length <= 2 && before.split("=").length < 6 && "named";
};

const ofVariable: OwnerOf = ([, variable = ""], { name }) =>
  name.starts(variable) && /^[^_]+$|_(?:config|opts|options|settings|nvim)$/.test(variable) && whole;

const setupCall = String.raw`(?:${requireCall}|\b(\w+))[.:](?:setup|config(?:ure)?|init)\s*\(?\s*(?=\{)`;
const assignment =
  /^ ?(?:local +)?(?:\w+\.)?_?(?:defaults?_?)?(?:defaults?|config(?:uration)?|cfg|options|opts|settings)[ \t]*=\s*(?=\{)/gim;

/** The ways to start a table of options. Each pattern ends just before the `{`. */
const openers: readonly [RegExp, OwnerOf][] = [
  [new RegExp(setupCall, "g"), ofSetup],
  [/(?<![\w-])([\w-]{3,})(?:["']\])?\s*=\s*(?=\{)/g, ofExtension],
  [/(?<!local )\bopts\s*=\s*(?=\{)/g, ofSpec],
  [/\bvim\.g\.(\w+)\s*=\s*(?=\{)/g, ofVariable],
  [assignment, () => "named"],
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
      const owner =
        !/^\{\s*\}/.test(code.slice(at, at + 200)) && ownerOf(match, plugin, block.section.page.plugin);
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
      // `local opts = { noremap = true }` is for the editor's function that maps keys.
      return owner === "named" && fields.some(({ key }) => key === "noremap") ? [] : table;
    });
}

/** A bare table may hold the options if it is copied from the plugin's source, or the words above it speak of options. */
function mayBeOptions({ node, section, lastWords }: Block): boolean {
  const { path } = placeOf(node);
  if (path.endsWith(".lua")) return !/(?:^|\/)(?:examples?|samples?|tests?|specs?|scripts?)\//i.test(path);
  return [lastWords, ...section.titles].some(
    (text) => /default/i.test(text) || kindsIn(text).includes("option"),
  );
}

/** Where more pages than this have tables of options, each is a module's, and its options are named after the page. */
const mostPagesOfOneModule = 3;

export interface Options {
  options: Found[];
  tableOf: KeyIndex["tableOf"];
  /** How many options each block has. */
  sizes: Map<Nodes, number>;
}

export function findOptions(blocks: readonly Block[], plugin: Plugin): Options {
  const tables = blocks.flatMap((block) => tablesIn(block, plugin));
  tables.sort((a, b) => doubtOf(a.owner) - doubtOf(b.owner) || b.fields.length - a.fields.length);
  const areModules = new Set(tables.map(({ block }) => block.section.page)).size > mostPagesOfOneModule;
  const indexOf = memoize((_module: string) => new KeyIndex());
  const sizes = new Map<Nodes, number>();
  const options = tables.flatMap(({ block, line, fields, owner }) => {
    const { settings, rules, plugin: project } = block.section.page;
    const module = areModules ? settings.projectName.replace(project, "").replace(/^\W?(.+)/, "$1.") : "";
    const guessed = (): string | undefined =>
      mayBeOptions(block) ? indexOf(module).pathOf(fields, owner === "named") : undefined;
    const path = typeof owner === "object" ? owner.path : guessed();
    if (path === undefined) {
      rules.allow("option-tags", block.node, "took no options from a table, since nothing shows whose it is");
      return [];
    }
    indexOf(module).add(fields, path);
    const own = optionsIn(fields, module + path, true);
    sizes.set(block.node, Math.max(own.length, sizes.get(block.node) ?? 0));
    return own.map(({ name, field, comments, isExplained }): Found => {
      const code = { block, line: line + field.line, field, comments };
      const found = foundInCode(code, { kind: "option", name }, "code");
      // The block that explains an option beats a larger one that only sets it.
      return { ...found, weight: own.length + (isExplained ? 1e6 : 0) };
    });
  });
  return { options, tableOf: indexOf("").tableOf, sizes };
}
