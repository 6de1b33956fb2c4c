/** Which inputs and outputs a document may name. A pull request can edit the document, so it gets less trust than a flag. */

import { resolve } from "node:path";
import { failure, type Place } from "../support/messages.js";
import { isHidden, isMarkdownName, refusal } from "../support/paths.js";
import type { Change } from "./changes.js";
import type { Disk } from "./disk/index.js";
import { realPath } from "./disk/look.js";
import { findInputs } from "./find-inputs.js";
import { namesFolder } from "./jobs.js";
import { isHelpPath } from "./targets.js";

/** Why `document` may not name this input, if it may not. It may always name itself. */
export function inputRefusal(name: string, document: string, disk: Disk): string | undefined {
  if (name === "-") return "it is standard input";
  if (resolve(name) === resolve(document)) return undefined;
  const isStream = disk.kindOf(name, "include") === "stream";
  return isStream ? "it is not a regular file" : disk.boundary.refusal(name, "include");
}

/** The files that a document's names stand for. A glob or a folder passes over what is outside the boundary. */
export function findStoredInputs(names: readonly string[], place: Place, disk: Disk): string[] {
  const paths = findInputs(names, disk, "include");
  for (const path of paths) {
    const reason = inputRefusal(path, place.path, disk);
    if (reason) throw failure(place, `a document cannot name the input "${path}": ${reason}`, "settings");
  }
  return paths;
}

/** Judges a path both as it is spelt and by where its symbolic links lead. */
function placeRefusal(path: string): string | undefined {
  const reasonFor = (target: string, root: string): string | undefined => {
    if (isHidden(target, root)) return "it is hidden, or in a hidden folder";
    return refusal(target, root) && "it is outside the working directory";
  };
  const ofLink = reasonFor(realPath(path), realPath("."));
  return reasonFor(resolve(path), resolve()) ?? (ofLink && `through a symbolic link, ${ofLink}`);
}

/** Why a document may not name this output, if it may not. */
export function outputRefusal(output: string, each: boolean, disk: Disk): string | undefined {
  if (output === "-") return "it is standard output";
  const isFit = namesFolder({ output, each }, disk) || isHelpPath(output);
  const unfit = 'it is neither a help file nor a folder; end a new folder with "/"';
  return placeRefusal(output) ?? (isFit ? undefined : unfit);
}

function refuseWriting(path: string, reason: string | undefined, remedy: string, place: Place): void {
  const text = `a document cannot have ${path} written: ${reason}; ${remedy} if you mean it`;
  if (reason) throw failure(place, text, "settings");
}

/** Checks the place of each file that a document's `output` comes to, since each may be a symbolic link. */
export function checkStoredOutputs(changes: readonly Change[], place: Place): void {
  for (const { path } of changes) refuseWriting(path, placeRefusal(path), "name it with -o", place);
}

/** A document's `sync` may change Markdown where an output could be, and the document itself in a folder such as .github. */
export function checkStoredSync(changes: readonly Change[], place: Place): void {
  for (const { path } of changes) {
    const real = realPath(path);
    const isItself = real === resolve(place.path) && !refusal(real, resolve());
    const reason = placeRefusal(path) ?? (isMarkdownName(real) ? undefined : "it is not Markdown");
    if (!isItself) refuseWriting(path, reason, "give --sync", place);
  }
}
