/** Which inputs and outputs a document may name. A pull request can edit the document, so it gets less trust than a flag. */

import { basename, dirname, join, resolve } from "node:path";
import { failure, type Place } from "../support/messages.js";
import { isHidden, refusal } from "../support/paths.js";
import { isGenerated } from "../vim/authorship.js";
import { isHelpName, languageFiles } from "../vim/helptags.js";
import type { Access } from "./disk/boundary.js";
import { Disk } from "./disk/index.js";
import { realPath } from "./disk/look.js";
import { findInputs } from "./find-inputs.js";
import { namesFolder } from "./jobs.js";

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

/** A translation ends as `.jax` does. So does source code such as `.tsx`, so that counts only in a folder named doc. */
function isHelpPath(path: string): boolean {
  return /\.txt$/i.test(path) || (isHelpName(path) && basename(dirname(resolve(path))) === "doc");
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

/** Other files end in .txt too, such as CMakeLists.txt. */
function holdsHelp(path: string, disk: Disk): boolean {
  const kind = disk.kindOf(path);
  if (kind !== "file") return kind === undefined;
  const text = disk.readIfPresent(path)?.toString().replaceAll("\r\n", "\n") ?? "";
  return (
    text.trim() === "" ||
    /^\s*\*[^\s*]+\*\s|\bvim?:.{0,200}\b(ft|filetype)=help\b/.test(text) ||
    isGenerated(text)
  );
}

/** Checks the files that a document's `output` comes to. Each may be a symbolic link, or a file of another kind. */
export function checkStoredTargets(
  paths: readonly string[],
  hasIndex: boolean,
  place: Place,
  disk: Disk,
): void {
  const check = (path: string, reason: string | undefined): void => {
    if (reason)
      throw failure(
        place,
        `a document cannot have ${path} written: ${reason}; name it with -o if you mean it`,
        "settings",
      );
  };
  for (const path of paths) {
    check(path, placeRefusal(path));
    const isHelp = isHelpPath(realPath(resolve(path))) && holdsHelp(path, disk);
    check(path, isHelp ? undefined : "it is not a help file");
  }
  if (!hasIndex) return;
  const [first = ""] = paths;
  const index = join(dirname(first), languageFiles(first).index);
  check(index, placeRefusal(index));
  check(
    index,
    basename(realPath(resolve(index))) === basename(index) ? undefined : "it is a link to another file",
  );
}
