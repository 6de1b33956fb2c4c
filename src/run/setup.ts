/** Settles what a run reads and writes: its flags first, then the settings of the README or of the first named input. */

import { basename, dirname, extname } from "node:path";
import type { VFile } from "vfile";
import type { VFileMessage } from "vfile-message";
import { type SettingValues, settingTable } from "../options/table.js";
import type { Job } from "../read/index.js";
import { notice, warnTo } from "../rules/warnings.js";
import { failure, type Place } from "../support/messages.js";
import { isHelpName } from "../vim/helptags.js";
import type { Disk } from "./disk/index.js";
import { findInputs } from "./find-inputs.js";
import type { Inputs } from "./inputs.js";
import { namesFolder } from "./jobs.js";
import { checkPageName, type Request } from "./request.js";
import { disablePlaceIn, type FileValues, readStored, type Stored, settingsIn } from "./stored.js";
import { findStoredInputs } from "./stored-limits.js";

export interface Setup {
  /** With the document's values for the options that were not given. */
  request: Request;
  files: VFile[];
  /** The document that chose the inputs or the pages, and the settings that they take from it. */
  shared?: { file: VFile; settings: Partial<SettingValues>; disablePlace: Place | undefined };
  /** Where the document sets the output, if the run uses that. */
  outputPlace?: Place | undefined;
  /** Where the document sets `sync`, if the run uses that. */
  syncPlace?: Place | undefined;
  /** The name of the document's output file. It names the project also when a flag sends the help elsewhere. */
  fallbackName?: string | undefined;
}

function namesOneFile(output: string, disk: Disk): boolean {
  const kind = disk.kindOf(output);
  return output === "-" || (kind ? kind !== "folder" : /\.\w+$/.test(output));
}

/** A stored value yields to its own flag, and to any flag that cannot go with it. */
function merge(request: Request, stored: FileValues, disk: Disk): Request {
  const { given } = request;
  const allowsPages =
    !request.inputFiles.includes("-") && !(given.output && namesOneFile(given.output, disk));
  const each = given.each ?? (allowsPages && stored.each === true);
  const onlyShows = request.preview || request.explain || request.listTags || given.output === "-";
  const allowsSync = !onlyShows && !request.inputFiles.includes("-");
  const { output = "" } = stored;
  const isFile = isHelpName(output) && disk.kindOf(output) !== "folder";
  const ofDocument = isFile ? (each ? dirname(output) : output) : output.replace(/[^/]$/, "$&/");
  return {
    ...request,
    each,
    sync: given.sync ?? (allowsSync && stored.sync === true),
    output: given.output ?? ofDocument,
    pageName: given.pageName ?? (each ? (stored.pageName ?? "") : ""),
  };
}

/** A name that starts with `!` only leaves files out, so it adds to the document's list. */
function namesInputs({ inputFiles }: Request, disk: Disk): boolean {
  return inputFiles.some((name) => !name.startsWith("!") || disk.kindOf(name));
}

function storedPaths(names: readonly string[], place: Place, disk: Disk): string[] {
  const paths = findStoredInputs(names, place, disk);
  const missing = paths.find((path) => !disk.kindOf(path));
  if (missing === undefined) return paths;
  // Lets --watch see the file appear.
  disk.dependOn(missing, "include");
  throw failure(place, `cannot read the input ${missing}: no such file`, "read");
}

export async function readSetup(
  asked: Request,
  inputs: Inputs,
  disk: Disk,
  messages: VFileMessage[],
): Promise<Setup> {
  const warn = warnTo(messages);
  const named = findInputs(asked.inputFiles, disk);
  const [firstName] = named as [string];
  // These settings describe the help, and a pipe has no place in the plugin.
  const hasSay = asked.to === "vimdoc" && firstName !== "-" && disk.kindOf(firstName) === "file";
  const first = hasSay ? await inputs.readInput(firstName) : undefined;
  const { values, places }: Stored = first
    ? readStored(first, disk, warn, asked.timeLimit)
    : { values: {}, places: {} };
  const request = merge(asked, values, disk);
  checkPageName(request);

  const isNamed = namesInputs(asked, disk);
  const paths =
    values.inputFiles && places.inputFiles && !isNamed
      ? storedPaths([...values.inputFiles, ...asked.inputFiles], places.inputFiles, disk)
      : named;
  const files: VFile[] = [];
  for (const path of paths) {
    const isFirst = first && !files.includes(first) && disk.identityOf(path) === disk.identityOf(firstName);
    files.push(isFirst ? first : await inputs.readInput(path));
  }
  if (!first) return { request, files };

  if (isNamed && places.inputFiles && named.length === 1 && String(values.inputFiles) !== firstName)
    messages.push(
      notice(
        places.inputFiles,
        `only ${firstName} is read, since it was named; name no input to read these`,
        "settings",
      ),
    );
  const { output } = values;
  const setup: Setup = {
    request,
    files,
    outputPlace: asked.given.output ? undefined : places.output,
    syncPlace: asked.given.sync ? undefined : places.sync,
    fallbackName:
      output && isHelpName(output) && !namesFolder({ output, each: false }, disk)
        ? basename(output, extname(output))
        : undefined,
  };
  if (paths === named && !(values.each && request.each)) return setup;
  // The compiler reports on the settings of each file that it reads.
  const all = settingsIn([first], files.includes(first) ? undefined : warn, asked.timeLimit);
  const settings = Object.fromEntries(Object.entries(all).filter(([key]) => key in settingTable));
  const disablePlace = all.disable ? disablePlaceIn(first, asked.timeLimit) : undefined;
  return { ...setup, shared: { file: first, settings, disablePlace } };
}

/** The shared settings that a job's own files do not set. */
export function inheritedBy(job: Job, { shared, request }: Setup): Partial<SettingValues> {
  const files = [job.file, ...(job.moreFiles ?? [])];
  if (!shared || files.includes(shared.file)) return {};
  const own = settingsIn(files, undefined, request.timeLimit);
  // For a page, the name that it is given is the plugin's, and its own setting names the page.
  const isInherited = (key: string): boolean =>
    !(key in own) || (key === "projectName" && job.pageName !== undefined);
  return Object.fromEntries(Object.entries(shared.settings).filter(([key]) => isInherited(key)));
}
