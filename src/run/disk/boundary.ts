/** Decides which files a run may touch, by where their symbolic links lead. */

import { dirname, resolve } from "node:path";
import { hiddenRefusal, refusal } from "../../support/paths.js";
import { realPath, statOf } from "./look.js";

/** Why a run touches a file. */
export type Access = "include" | "read" | "write";

export class Boundary {
  readonly #workspace = realPath(".");
  readonly #includeRoot: string;
  readonly #isConfined: boolean;
  /** The real paths that the user named as outputs. The command writes there, wherever that is. */
  readonly #named: string[] = [];

  /** A run that `isConfined` trusts no link in the workspace, since a pull request may have made it. */
  constructor(includeRoot: string, isConfined: boolean) {
    this.#isConfined = isConfined;
    this.#includeRoot = this.#workspace;
    if (isConfined && this.#escapes(resolve(includeRoot)))
      throw new Error("a symbolic link leads the include root out of the workspace");
    this.#includeRoot = realPath(includeRoot);
  }

  /** Takes a file or a folder that the user named as a place to write. */
  allowWriting(path: string): void {
    if (!this.#isConfined) this.#named.push(realPath(path));
  }

  #isInside(path: string): boolean {
    const real = realPath(path);
    return [this.#workspace, this.#includeRoot, ...this.#named].some((root) => !refusal(real, root));
  }

  /** Whether a path passes through the workspace and ends outside it. */
  #escapes(path: string): boolean {
    if (this.#isInside(path)) return false;
    for (let above = path; above !== dirname(above); above = dirname(above))
      if (this.#isInside(dirname(above))) return true;
    return false;
  }

  #includeRefusal(path: string): string | undefined {
    const isFile = statOf(path)?.isDirectory() === false;
    const hidden = (name: string): string | undefined =>
      isFile ? hiddenRefusal(name, [this.#workspace, this.#includeRoot]) : undefined;
    const real = realPath(path);
    const reason = refusal(real, this.#includeRoot) ?? hidden(real);
    if (!reason) return hidden(path);
    return refusal(path, this.#includeRoot) || hidden(path) ? reason : `through a symbolic link, ${reason}`;
  }

  /** Why an input may not be read. A pull request can make the README a link to a hidden file. */
  inputRefusal(path: string): string | undefined {
    const real = realPath(path);
    const reason = this.#isConfined && real !== resolve(path) && hiddenRefusal(real, [this.#workspace]);
    return reason ? `through a symbolic link, ${reason}` : undefined;
  }

  /** Why a file may not be touched, if it may not. */
  refusal(path: string, access: Access): string | undefined {
    if (access === "include") return this.#includeRefusal(resolve(path));
    if ((access === "read" && !this.#isConfined) || !this.#escapes(resolve(path))) return undefined;
    return this.#isConfined
      ? "a symbolic link leads it out of the workspace or into .git"
      : "a symbolic link leads it out of the working directory or into .git, and no option names that place";
  }
}
