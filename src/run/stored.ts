/** Reads a document's settings ahead of the compiler, since some of them choose the files to compile. */

import type { Root } from "mdast";
import type { VFile } from "vfile";
import type { Settings } from "../options/settings.js";
import { type RunValues, runTable } from "../options/table.js";
import { parseValue, UsageError } from "../options/values.js";
import { MarkdownParser } from "../read/markdown/parser.js";
import { readComments } from "../read/passes/comments.js";
import {
  type FileKey,
  type FileSetting,
  placeOfDisable,
  readDocumentSettings,
  readFileSettings,
} from "../read/settings.js";
import { type Warn, warnTo } from "../rules/warnings.js";
import type { Place } from "../support/messages.js";
import { pathFrom } from "../support/paths.js";
import type { Disk } from "./disk/index.js";
import { findStoredInputs, inputRefusal, outputRefusal } from "./stored-limits.js";

export type FileValues = Partial<Pick<RunValues, FileKey>>;

export interface Stored {
  values: FileValues;
  places: Partial<Record<FileKey, Place>>;
}

/** Finds all that may be a block of settings. Only the parser can tell one from an example in a code block. */
const blockPattern =
  /^\ufeff?---[\s\S]*?(?:[\r\n](?:---|\.\.\.)[ \t]*(?=[\r\n])|$)|panvimdoc-config[\s\S]*?(?:-->|$)/g;

/** The last head that was parsed of each file, since the settings that choose files and the others mostly share a block. */
const heads = new WeakMap<VFile, { text: string; tree: Root }>();

/** The file up to its last block of settings, which is most often its first few lines. Nothing if no block matches `wanted`. */
function parseHead(file: VFile, wanted: RegExp, timeLimit?: number): Root | undefined {
  const text = String(file);
  const last = [...text.matchAll(blockPattern)].findLast(([block]) => wanted.test(block));
  if (!last) return undefined;
  // The rest of the paragraph may close a code span around it.
  const end = last.index + last[0].length;
  const rest = text.slice(end).search(/\n[ \t]*\r?\n|$/);
  const head = text.slice(0, end + rest + 1);
  const known = heads.get(file);
  if (known?.text === head) return known.tree;
  const parser = new MarkdownParser({}, { timeLimit });
  const tree = parser.parseFile(head, pathFrom(file.cwd, file.path));
  readComments(tree, { warn: warnTo([]), parse: (...args) => parser.parse(...args), isForGithub: false });
  heads.set(file, { text: head, tree });
  return tree;
}

/** The settings that shape the help, as the compiler will find them in these files. */
export function settingsIn(
  files: readonly VFile[],
  warn: Warn = warnTo([]),
  timeLimit?: number,
): Partial<Settings> {
  return readDocumentSettings(
    files.flatMap((file) => parseHead(file, /:/, timeLimit) ?? []),
    warn,
  );
}

/** R Markdown and other tools have an `output` too. Ours leads to a folder named doc. */
function isForeign({ key, value, mayBeForeign }: FileSetting): boolean {
  if (!mayBeForeign) return false;
  if (key === "output") return typeof value !== "string" || !/(^|\/)doc(\/|$)/.test(value);
  return runTable[key].kind === "boolean" && !/^(true|false)$/i.test(String(value));
}

/** Throws a UsageError for a value of the wrong kind. */
function parsedValue({ key, name, value }: FileSetting): unknown {
  const isList = key === "inputFiles";
  if (value === undefined || (Array.isArray(value) && !isList))
    throw new UsageError(`${name} must be ${isList ? "a list of at most 100 names" : "a single value"}`);
  return parseValue(
    runTable[key],
    isList ? [value].flat().flatMap((text) => text.split(/\s*\n\s*/)) : value,
    name,
  );
}

function namesFiles(names: readonly string[], path: string, disk: Disk): boolean {
  try {
    return findStoredInputs(names, { path }, disk).every((name) => disk.kindOf(name));
  } catch {
    return false;
  }
}

/** The settings that choose files. One that is wrong, or that a document may not hold, is left out with a warning. */
export function readStored(file: VFile, disk: Disk, warn: Warn = warnTo([]), timeLimit?: number): Stored {
  const tree = parseHead(file, /\b(pandoc|output|each|sync|page[-_]*name)["']?\s*:/i, timeLimit);
  const values: FileValues = {};
  const places: Stored["places"] = {};
  const settings = tree ? readFileSettings(tree).filter((setting) => !isForeign(setting)) : [];
  // What an output may be depends on `each`.
  for (const setting of settings.toSorted((a, b) => Number(b.key === "each") - Number(a.key === "each"))) {
    const { key, name, place } = setting;
    if (key in values) continue;
    const isAllowed = (text: string, reason: string | undefined): boolean => {
      if (reason)
        warn(
          place,
          `a document cannot set "${name}" to "${text}", so that is ignored: ${reason}`,
          "settings",
        );
      return !reason;
    };
    let value: unknown;
    try {
      value = parsedValue(setting);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      warn(place, `${error.message}, so it is ignored`, "settings");
    }
    if (value === undefined) continue;
    if (
      key === "output" &&
      !isAllowed(String(value), outputRefusal(String(value), values.each === true, disk))
    )
      continue;
    if (Array.isArray(value)) {
      const names = value.filter((input) => isAllowed(input, inputRefusal(input, place.path, disk)));
      if (names.length === 0) continue;
      if (setting.mayBeForeign && !namesFiles(names, place.path, disk)) {
        warn(place, `"${name}" does not name files to read, so it is ignored`, "settings");
        continue;
      }
      value = names;
    }
    Object.assign(values, { [key]: value });
    places[key] = place;
  }
  return { values, places };
}

/** Where a file sets `disable`, if it does. */
export function disablePlaceIn(file: VFile, timeLimit?: number): Place | undefined {
  const tree = parseHead(file, /\bdisable["']?\s*:/i, timeLimit);
  return tree && placeOfDisable([tree]);
}
