/** Reads the settings that a document holds, in front matter or a `panvimdoc-config` comment. */

import type { Root, Yaml } from "mdast";
import type { Settings } from "../options/settings.js";
import { type OptionSpec, runTable, settingTable } from "../options/table.js";
import { parseValue } from "../options/values.js";
import type { Warn } from "../rules/warnings.js";
import { checkLimit } from "../support/limits.js";
import { failure, type Place, placeOf, reasonOf, suggest } from "../support/messages.js";
import { yaml as loadYaml } from "../support/packages.js";
import { oneLine } from "../support/text.js";
import type { Comment } from "../tree/nodes.js";
import { collect } from "../tree/walk.js";

const extra = { flag: "", group: "Title", describe: "" } as const;

/** By the name that a document uses: the Action's inputs, and the front matter of panvimdoc and pandoc. */
const known = new Map<string, [key: string, spec: OptionSpec]>([
  ...Object.entries(settingTable).map(([key, spec]): [string, [string, OptionSpec]] => [
    spec.input,
    [key, spec],
  ]),
  ["project", ["projectName", settingTable.projectName]],
  ["vimversion", ["vimVersion", settingTable.vimVersion]],
  ["vimdoctitle", ["fileTag", { ...extra, kind: "string", default: "" }]],
  ["abstract", ["abstract", settingTable.description]],
  ["date", ["date", { ...extra, kind: "string", default: "" }]],
  ["includeauto", ["includeAuto", { ...extra, kind: "boolean", default: false }]],
]);

/** The options of a run that a document may hold. The command and the Action act on them, and the library does not. */
export const fileKeys = ["inputFiles", "output", "each", "pageName", "sync"] as const;

export type FileKey = (typeof fileKeys)[number];

const fileKeyOf = new Map<string, FileKey>(fileKeys.map((key) => [runTable[key].input, key]));

const allNames = [...known.keys(), ...fileKeyOf.keys()];

const refused = new Set(Object.values<OptionSpec>(runTable).flatMap((spec) => spec.input ?? []));
/** These are everyday words in the front matter of other tools. */
const everyday = /^(to|encoding)$/;

interface Pair {
  name: string;
  /** `undefined` for a value that is no text and no list of texts. */
  value: string | string[] | undefined;
  place: Place;
}

/** Every scalar is read as text, so `0.10` stays `0.10`. An alias is followed one step, so none can multiply. */
function parsePairs(yamlText: string, origin: Place): Pair[] {
  checkLimit("settingsSize", yamlText.length, origin);
  const yaml = loadYaml();
  const lineCounter = new yaml.LineCounter();
  const placeAt = (offset: number): Place => {
    const { line, col } = lineCounter.linePos(offset);
    return { path: origin.path, line: origin.line + line - 1, column: col };
  };
  let depth = 0;
  for (const [bracket] of yamlText.matchAll(/[[{\]}]|(?:[-?] ){100}/g)) {
    depth = Math.max(0, depth + ("]}".includes(bracket) ? -1 : bracket.length));
    checkLimit("nesting", depth, origin);
  }
  const document = yaml.parseDocument(yamlText, {
    schema: "failsafe",
    lineCounter,
    prettyErrors: false,
    uniqueKeys: false,
  });
  const [error] = document.errors;
  if (error)
    throw failure(placeAt(error.pos[0]), `the settings are not valid YAML: ${error.message}`, "settings");
  if (document.contents === null) return [];
  if (!yaml.isMap(document.contents))
    throw failure(origin, 'the settings must be lines of "name: value"', "settings");
  const anchors = new Map<string, unknown>();
  yaml.visit(document, { Value: (_, node) => void (node.anchor && anchors.set(node.anchor, node)) });
  const follow = (node: unknown): unknown => (yaml.isAlias(node) ? anchors.get(node.source) : node);
  // To YAML, a bare `!todo.md` is a tag with no value.
  const scalar = (node: unknown): string | undefined =>
    yaml.isScalar(node) ? String(node.value ?? "").trim() || (node.tag?.match(/^!.+/)?.[0] ?? "") : undefined;
  return document.contents.items.map(({ key, value }) => ({
    name: scalar(key) ?? "",
    place: placeAt(key.range[0]),
    get value() {
      const node = follow(value);
      if (!yaml.isSeq(node)) return node === null ? "" : scalar(node);
      const items = node.items.map((item) => scalar(follow(item)));
      return items.every((item) => item !== undefined) && items.length <= 100 ? items : undefined;
    },
  }));
}

/**
 * The latest blocks, by their place and text. A run asks for one block in several steps, and the step that chooses the
 * files has a tree of its own. Older ones go, since a library or `--watch` may run for long.
 */
const parsed = new Map<string, readonly Pair[]>();
const mostParsed = 256;

function readPairs(yamlText: string, origin: Place): readonly Pair[] {
  const key = `${origin.path}\0${origin.line}\0${yamlText}`;
  const pairs = parsed.get(key) ?? parsePairs(yamlText, origin);
  parsed.set(key, pairs);
  if (parsed.size > mostParsed) parsed.delete(parsed.keys().next().value as string);
  return pairs;
}

function blocksOf(trees: readonly Root[]): (Yaml | Comment)[] {
  return trees
    .flatMap((tree) => collect(tree, "yaml", "comment"))
    .filter((node) => node.type === "yaml" || /^\s*panvimdoc-config(\s|$)/.test(node.value));
}

function pairsOf(node: Yaml | Comment): readonly Pair[] {
  const text = node.type === "comment" ? node.value.replace(/panvimdoc-config[ \t]*/, "") : node.value;
  return readPairs(text, placeOf(node));
}

function plainNameOf({ name }: Pair): string {
  return name.toLowerCase().replace(/[-_]/g, "");
}

function readBlock(node: Yaml | Comment, settings: Record<string, unknown>, warn: Warn): void {
  const isComment = node.type === "comment";
  for (const pair of pairsOf(node)) {
    const { name, place } = pair;
    const plainName = plainNameOf(pair);
    if (fileKeyOf.has(plainName)) continue;
    const [key, spec] = known.get(plainName) ?? [];
    if (!key || !spec) {
      // Front matter also serves other tools, so a name that we do not know is theirs.
      if (refused.has(plainName) && (isComment || !everyday.test(plainName)))
        warn(place, `a document cannot set "${name}", so it is ignored`, "settings");
      else if (isComment) warn(place, `unknown setting "${name}"${suggest(plainName, allNames)}`, "settings");
      continue;
    }
    if (key in settings) continue;
    const { value } = pair;
    if (value === undefined || (Array.isArray(value) && spec.kind !== "list")) {
      if (isComment) throw failure(place, `${name} must be a single value`, "settings");
      warn(place, `"${name}" is not a single value, so it is ignored`, "settings");
      continue;
    }
    try {
      const setting = parseValue(spec, spec.kind === "list" ? value : oneLine(String(value)), name);
      if (setting !== undefined) settings[key] = setting;
    } catch (error) {
      throw failure(place, reasonOf(error), "settings");
    }
  }
}

/** Where several places set one thing, the first wins. `abstract` is in the result only if it is the description. */
export function readDocumentSettings(trees: readonly Root[], warn: Warn): Partial<Settings> {
  const settings: Record<string, unknown> = {};
  for (const node of blocksOf(trees)) readBlock(node, settings, warn);
  const { abstract, ...rest } = settings;
  return abstract === undefined || "description" in rest
    ? rest
    : { ...settings, description: String(abstract) };
}

/** Where a document sets `disable`, if it does. */
export function placeOfDisable(trees: readonly Root[]): Place | undefined {
  return blocksOf(trees)
    .flatMap(pairsOf)
    .find((pair) => plainNameOf(pair) === "disable" && String(pair.value ?? "") !== "")?.place;
}

/** One of the settings that choose files, as typed. */
export interface FileSetting extends Pair {
  key: FileKey;
  /** It may be meant for another tool: it stands in front matter, and is `sync` or has no `vimdoc` beside it. */
  mayBeForeign: boolean;
}

/** In the document's order. Their values are the caller's to check. */
export function readFileSettings(tree: Root): FileSetting[] {
  return blocksOf([tree]).flatMap((node) => {
    const pairs = pairsOf(node);
    const namesHelp = pairs.some((pair) => plainNameOf(pair) === "vimdoc");
    return pairs.flatMap((pair) => {
      const key = fileKeyOf.get(plainNameOf(pair));
      if (!key) return [];
      return { ...pair, key, mayBeForeign: node.type === "yaml" && (key === "sync" || !namesHelp) };
    });
  });
}

/** What a site generator reads from a file's front matter. */
export function readFrontMatter({ children: [node] }: Root): { title?: string; sidebarPosition?: number } {
  if (node?.type !== "yaml" || !/^(title|sidebar_position):/m.test(node.value)) return {};
  const pairs = readPairs(node.value, placeOf(node));
  const [title, position] = ["title", "sidebar_position"].map(
    (key) => pairs.find(({ name }) => name === key)?.value,
  );
  return {
    ...(typeof title === "string" && { title: oneLine(title) }),
    ...(typeof position === "string" &&
      /^-?\d+(\.\d+)?$/.test(position) && { sidebarPosition: Number(position) }),
  };
}
