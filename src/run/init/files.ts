/** Decides which document `--init` writes to, and which of the options that choose files it stores there. */

import { posix } from "node:path";
import type { VFile } from "vfile";
import { parse } from "../../read/index.js";
import { pathFrom } from "../../support/paths.js";
import { collect } from "../../tree/walk.js";
import type { Disk } from "../disk/index.js";
import { findInputs, findReadme } from "../find-inputs.js";
import { hasComment } from "../markdown-file.js";
import type { Run } from "../state.js";
import { type FileValues, readStored } from "../stored.js";
import { inputRefusal } from "../stored-limits.js";
import type { Caller } from "./callers.js";

export function isAdopted(file: VFile): boolean {
  if (!String(file).includes("panvimdoc-config")) return false;
  return collect(parse(file, {}, {}), "html").some(({ value }) => /<!--\s*panvimdoc-config\s/.test(value));
}

interface Home {
  /** The document that gets the settings. */
  file: VFile;
  /** The first input, which may be the same. */
  first: VFile;
  /** Whether a bare run reads this document, so that it can hold the inputs. */
  holdsInputs: boolean;
}

/** The README, since a bare run reads it. If it cannot name these inputs, or serves another help, the first input. */
export async function chooseHome(
  names: readonly string[],
  callers: readonly Caller[],
  run: Run,
): Promise<Home> {
  const { disk, inputs } = run;
  const paths = findInputs(names, disk);
  const readme = findReadme(disk);
  const isReadme = (path: string): boolean => disk.identityOf(path) === disk.identityOf(readme);
  const first = await inputs.readInput(paths[0] as string);
  const canHold = [...names, ...paths].every((name) => !inputRefusal(name, readme, disk));
  if (isReadme(first.path) || !canHold || disk.kindOf(readme) !== "file")
    return { file: first, first, holdsInputs: canHold && isReadme(first.path) };

  const file = await inputs.readInput(readme);
  const holdsThese = String(readStored(file, run).values.inputFiles) === String(names);
  const servesAnother =
    !paths.some(isReadme) &&
    (isAdopted(file) ||
      callers.some(({ request }) => request.to === "vimdoc" && isReadme(request.inputFiles[0] ?? readme)));
  const isCopy = hasComment(String(file));
  const holdsInputs = holdsThese || !(servesAnother || isCopy);
  return { file: holdsInputs ? file : first, first, holdsInputs };
}

/** Leaves out what a bare run does anyway, unless the document says otherwise. `name` is the project's. */
export function filesToStore(
  { inputFiles = [], output, each = false, pageName, sync }: FileValues,
  name: string | undefined,
  own: FileValues,
  document: string,
  disk: Disk,
): FileValues {
  const values: FileValues = { ...(each && { each }), ...(each && pageName && { pageName }) };
  if (sync) values.sync = sync;
  const isDocument =
    inputFiles.length === 1 && disk.identityOf(inputFiles[0] as string) === disk.identityOf(document);
  if (inputFiles.length > 0 && (!isDocument || own.inputFiles)) values.inputFiles = inputFiles;
  if (!output) return values;
  // An absolute path would hold for one machine only.
  const path = pathFrom("", output) || ".";
  const isDefault = path === "doc" || (!each && path === posix.join("doc", `${name}.txt`));
  const isFolder = /[/\\]$/.test(output) || disk.kindOf(output) === "folder";
  if (own.output && pathFrom("", own.output) === pathFrom("", output)) values.output = own.output;
  else if (!isDefault || own.output) values.output = isFolder ? `${path}/` : path;
  return values;
}
