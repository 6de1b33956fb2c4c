/** Settles what a run reads and writes: its flags first, then the settings of the README or of the first named input. */

import { dirname } from "node:path";
import type { VFile } from "vfile";
import { settingTable } from "../options/table.js";
import type { Job } from "../read/index.js";
import { placeOfDisable, readDocumentSettings } from "../read/settings.js";
import { warnTo } from "../rules/warnings.js";
import { failure, type Place } from "../support/messages.js";
import { isHelpName } from "../vim/helptags.js";
import type { Disk } from "./disk/index.js";
import { findInputs, isNegated } from "./find-inputs.js";
import { stemOf } from "./inputs.js";
import { filesOfJob, jobsOf } from "./jobs.js";
import { checkPageName, type Request } from "./request.js";
import type { Run } from "./state.js";
import { type FileValues, parseHead, readStored, type Stored, settingsIn } from "./stored.js";
import { findStoredInputs } from "./stored-limits.js";

interface Setup {
  jobs: Job[];
  /** Where the document sets the options that choose files. */
  places: Stored["places"];
  /** The `disable` of a document that chose the inputs or the pages. */
  disabled: readonly string[];
}

function namesOneFile(output: string, disk: Disk): boolean {
  const kind = disk.kindOf(output);
  return output === "-" || (kind ? kind !== "folder" : /\.\w+$/.test(output));
}

/** A document's output is a file only if it is named as help. */
function storedFile({ output = "" }: FileValues, disk: Disk): string | undefined {
  return isHelpName(output) && disk.kindOf(output) !== "folder" ? output : undefined;
}

/** A stored value yields to its own flag, and to any flag that cannot go with it. */
function merge(request: Request, stored: FileValues, disk: Disk): Request {
  const { given } = request;
  const usesStdin = request.inputFiles.includes("-");
  const allowsPages = !usesStdin && !(given.output && namesOneFile(given.output, disk));
  const each = given.each ?? (allowsPages && stored.each === true);
  const onlyShows = request.preview || request.explain || request.listTags || given.output === "-";
  const file = storedFile(stored, disk);
  const output = file && each ? dirname(file) : (file ?? stored.output?.replace(/[^/]$/, "$&/"));
  return {
    ...request,
    each,
    sync: given.sync ?? (!onlyShows && !usesStdin && stored.sync === true),
    output: given.output ?? output ?? "",
    pageName: given.pageName ?? (each ? (stored.pageName ?? "") : ""),
  };
}

function storedPaths(names: readonly string[], place: Place, disk: Disk): string[] {
  const paths = findStoredInputs(names, place, disk);
  const missing = paths.find((path) => !disk.kindOf(path));
  if (missing === undefined) return paths;
  // Lets --watch see the file appear.
  disk.dependOn(missing, "include");
  throw failure(place, `cannot read the input ${missing}: no such file`, "read");
}

/** Gives each job the document's settings that its own files do not set. Returns the document's `disable`. */
function shareSettings(document: VFile, jobs: readonly Job[], run: Run): readonly string[] {
  const others = jobs.filter((job) => !filesOfJob(job).includes(document));
  const trees = parseHead(document, run);
  // The compiler reports on the settings of each file that it reads.
  const settings = readDocumentSettings(trees, others.length === jobs.length ? run.warn : warnTo([]));
  for (const job of others) {
    const own = settingsIn(filesOfJob(job), run);
    // For a page, the name that it is given is the plugin's, and its own setting names the page.
    const isInherited = (key: string): boolean =>
      key in settingTable && (!(key in own) || (key === "projectName" && job.pageName !== undefined));
    job.inherited = Object.fromEntries(Object.entries(settings).filter(([key]) => isInherited(key)));
    job.disablePlace = placeOfDisable(trees);
  }
  return settings.disable ?? [];
}

export async function readSetup(run: Run): Promise<Setup> {
  const { request: asked, disk, inputs } = run;
  const named = findInputs(asked.inputFiles, disk);
  const [name] = named as [string];
  // The stored settings describe the help, and a pipe has no place in the plugin.
  const mayStore = asked.to === "vimdoc" && name !== "-" && disk.kindOf(name) === "file";
  const document = mayStore ? await inputs.readInput(name) : undefined;
  const { values, places }: Stored = document
    ? readStored(document, run, run.warn)
    : { values: {}, places: {} };
  run.request = merge(asked, values, disk);
  checkPageName(run.request);

  let paths = named;
  if (values.inputFiles && places.inputFiles) {
    const reason = `only ${name} is read, since it was named; name no input to read these`;
    // A name that only leaves files out adds to the document's list.
    if (asked.inputFiles.every((input) => isNegated(input, disk)))
      paths = storedPaths([...values.inputFiles, ...asked.inputFiles], places.inputFiles, disk);
    else if (named.length === 1 && String(values.inputFiles) !== name)
      run.notice(places.inputFiles, reason, "settings");
  }
  const files: VFile[] = [];
  for (const path of paths) {
    const isRead = document && !files.includes(document) && disk.identityOf(path) === disk.identityOf(name);
    files.push(isRead ? document : await inputs.readInput(path));
  }
  const jobs = jobsOf(files, run);
  // The document's output file names the project, also when a flag sends the help elsewhere.
  const file = storedFile(values, disk);
  for (const job of jobs) job.fallbackName ??= file && stemOf(file);
  const isShared = document && (paths !== named || (values.each && run.request.each));
  return { jobs, places, disabled: isShared ? shareSettings(document, jobs, run) : [] };
}
