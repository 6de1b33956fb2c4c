/** Reads a document's settings ahead of the compiler, since some of them choose the files to compile. */

import type { Root } from "mdast";
import type { VFile } from "vfile";
import type { Settings } from "../options/settings.js";
import { type OptionValue, type RunValues, runTable } from "../options/table.js";
import { parseValue, UsageError } from "../options/values.js";
import { MarkdownParser } from "../read/markdown/parser.js";
import { readComments } from "../read/passes/comments.js";
import { type FileKey, type FileSetting, readDocumentSettings, readFileSettings } from "../read/settings.js";
import { type Warn, warnTo } from "../rules/warnings.js";
import type { Place } from "../support/messages.js";
import { pathFrom } from "../support/paths.js";
import type { Disk } from "./disk/index.js";
import { tried } from "./disk/look.js";
import type { Run } from "./state.js";
import { findStoredInputs, inputRefusal, outputRefusal } from "./stored-limits.js";

export type FileValues = Partial<Pick<RunValues, FileKey>>;

export interface Stored {
  values: FileValues;
  places: Partial<Record<FileKey, Place>>;
}

/** Finds all that may be a block of settings. Only the parser can tell one from an example in a code block. */
const blockPattern =
  /^\ufeff?---[\s\S]*?(?:[\r\n](?:---|\.\.\.)[ \t]*(?=[\r\n])|$)|panvimdoc-config[\s\S]*?(?:-->|$)/g;

/** The tree of a file up to its last block of settings, which is most often its first few lines. None if no block matches `wanted`. */
export function parseHead(file: VFile, { request }: Run, wanted = /:/): Root[] {
  const text = String(file);
  const last = [...text.matchAll(blockPattern)].findLast(([block]) => wanted.test(block));
  if (!last) return [];
  // The rest of the paragraph may close a code span around it.
  const end = last.index + last[0].length;
  const rest = text.slice(end).search(/\n[ \t]*\r?\n|$/);
  const parser = new MarkdownParser({}, { timeLimit: request.timeLimit });
  const tree = parser.parseFile(text.slice(0, end + rest + 1), pathFrom(file.cwd, file.path));
  readComments(tree, { warn: warnTo([]), parse: (...args) => parser.parse(...args), isForGithub: false });
  return [tree];
}

/** The settings that shape the help, as the compiler will find them in these files. It gives the warnings. */
export function settingsIn(files: readonly VFile[], run: Run): Partial<Settings> {
  const trees = files.flatMap((file) => parseHead(file, run));
  return readDocumentSettings(trees, warnTo([]));
}

/** R Markdown and other tools have an `output` too. Ours leads to a folder named doc. */
function isForeign({ key, value, mayBeForeign }: FileSetting): boolean {
  if (!mayBeForeign) return false;
  if (key === "output") return typeof value !== "string" || !/(^|\/)doc(\/|$)/.test(value);
  return runTable[key].kind === "boolean" && !/^(true|false)$/i.test(String(value));
}

/** Leaves out, with a warning, a path that a document may not name. Throws a UsageError for a wrong value. */
function checkedValue(setting: FileSetting, each: boolean, disk: Disk, warn: Warn): OptionValue | undefined {
  const { key, name, value: typed, place } = setting;
  const isList = key === "inputFiles";
  if (typed === undefined || (Array.isArray(typed) && !isList))
    throw new UsageError(`${name} must be ${isList ? "a list of at most 100 names" : "a single value"}`);
  if (!isList && key !== "output") return parseValue(runTable[key], typed, name);

  const texts = isList ? [typed].flat().flatMap((text) => text.split(/\s*\n\s*/)) : [String(typed)];
  const paths = texts.filter(Boolean).filter((path) => {
    const reason = isList ? inputRefusal(path, place.path, disk) : outputRefusal(path, each, disk);
    const ignored = `a document cannot set "${name}" to "${path}", so that is ignored`;
    if (reason) warn(place, `${ignored}: ${reason}`, "settings");
    return !reason;
  });
  if (!isList || paths.length === 0) return paths[0];
  const namesFiles = (): boolean => findStoredInputs(paths, place, disk).every((path) => disk.kindOf(path));
  if (setting.mayBeForeign && !tried(namesFiles))
    throw new UsageError(`"${name}" does not name files to read`);
  return paths;
}

/** The settings that choose files. One that is wrong, or that a document may not hold, is left out with a warning. */
export function readStored(file: VFile, run: Run, warn: Warn = warnTo([])): Stored {
  const { values, places }: Stored = { values: {}, places: {} };
  const trees = parseHead(file, run, /\b(pandoc|output|each|sync|page[-_]*name)["']?\s*:/i);
  const settings = trees.flatMap(readFileSettings).filter((setting) => !isForeign(setting));
  // What an output may be depends on `each`.
  for (const setting of settings.toSorted((a, b) => Number(b.key === "each") - Number(a.key === "each"))) {
    const { key, place } = setting;
    try {
      const value = key in values ? undefined : checkedValue(setting, values.each === true, run.disk, warn);
      if (value === undefined) continue;
      Object.assign(values, { [key]: value });
      places[key] = place;
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      warn(place, `${error.message}, so it is ignored`, "settings");
    }
  }
  return { values, places };
}
