/** Which inputs and outputs a document may name. A pull request can edit the document, so it gets less trust than a flag. */

import { resolve } from "node:path";
import { failure, type Place } from "../support/messages.js";
import { isHidden, isMarkdownName, refusal } from "../support/paths.js";
import type { Change } from "./changes.js";
import type { Access } from "./disk/boundary.js";
import { Disk } from "./disk/index.js";
import { realPath } from "./disk/look.js";
import { findInputs } from "./find-inputs.js";
import { namesFolder } from "./jobs.js";
import { isHelpPath } from "./targets.js";

/** A view of a run's disk that shows only what an include could read. */
class BoundedDisk extends Disk {
  readonly #whole: Disk;

  constructor(whole: Disk) {
    super();
    this.#whole = whole;
  }

  override refusal(path: string, _: Access): string | undefined {
    return this.#whole.refusal(path, "include");
  }

  override kindOf(path: string): ReturnType<Disk["kindOf"]> {
    return this.refusal(path, "include") ? undefined : super.kindOf(path);
  }

  override glob(pattern: string, folder: string, _: Access): string[] {
    return this.#whole.glob(pattern, folder, "include");
  }
}

/** Why `document` may not name this input, if it may not. It may always name itself. */
export function inputRefusal(name: string, document: string, disk: Disk): string | undefined {
  if (name === "-") return "it is standard input";
  if (resolve(name) === resolve(document)) return undefined;
  return (
    disk.refusal(name, "include") ?? (disk.kindOf(name) === "stream" ? "it is not a regular file" : undefined)
  );
}

/** The files that a document's names stand for. A glob or a folder passes over what is outside the boundary. */
export function findStoredInputs(
  names: readonly string[],
  place: Place | { path: string },
  disk: Disk,
): string[] {
  const paths = findInputs(names, new BoundedDisk(disk));
  for (const path of paths) {
    const reason = inputRefusal(path, place.path, disk);
    if (reason) throw failure(place, `a document cannot name the input "${path}": ${reason}`, "settings");
  }
  return paths;
}

/** Judges a path both as it is spelt and by where its symbolic links lead. */
function placeRefusal(path: string): string | undefined {
  const views = [
    [resolve(path), resolve(), ""],
    [realPath(resolve(path)), realPath(resolve()), "through a symbolic link, "],
  ] as const;
  for (const [target, root, how] of views) {
    if (isHidden(target, root)) return `${how}it is hidden, or in a hidden folder`;
    if (refusal(target, root)) return `${how}it is outside the working directory`;
  }
  return undefined;
}

/** Why a document may not name this output, if it may not. */
export function outputRefusal(output: string, each: boolean, disk: Disk): string | undefined {
  if (output === "-") return "it is standard output";
  const isFit = (): boolean => namesFolder({ output, each }, disk) || isHelpPath(output);
  return (
    placeRefusal(output) ??
    (isFit() ? undefined : 'it is neither a help file nor a folder; end a new folder with "/"')
  );
}

function refuseWriting(path: string, reason: string | undefined, remedy: string, place: Place): void {
  if (reason)
    throw failure(
      place,
      `a document cannot have ${path} written: ${reason}; ${remedy} if you mean it`,
      "settings",
    );
}

/** Checks the place of each file that a document's `output` comes to, since each may be a symbolic link. */
export function checkStoredOutputs(changes: readonly Change[], place: Place): void {
  for (const { path } of changes) refuseWriting(path, placeRefusal(path), "name it with -o", place);
}

/** A document's `sync` may change Markdown where an output could be, and the document itself in a folder such as .github. */
export function checkStoredSync(changes: readonly Change[], place: Place): void {
  for (const { path } of changes) {
    const real = realPath(resolve(path));
    const isItself = real === resolve(place.path) && !refusal(real, resolve());
    const reason = placeRefusal(path) ?? (isMarkdownName(real) ? undefined : "it is not Markdown");
    if (!isItself) refuseWriting(path, reason, "give --sync", place);
  }
}
