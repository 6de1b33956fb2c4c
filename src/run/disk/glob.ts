import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { tinyglobby } from "../../support/packages.js";
import { pathFrom } from "../../support/paths.js";
import { statOf } from "./look.js";

/** Splits off the leading folders of a glob that exist under a name which reads as a pattern, such as `docs (old)/`. */
function splitAtFolder(pattern: string, isFolder: (path: string) => boolean): [folder: string, rest: string] {
  const parts = pattern.split("/");
  const folderTo = (index: number): string => parts.slice(0, index + 1).join("/");
  const last = parts
    .slice(0, -1)
    .findLastIndex((part, index) => /[()[\]{}|!]/.test(part) && isFolder(folderTo(index)));
  return [folderTo(last), parts.slice(last + 1).join("/")];
}

/**
 * The files that a glob matches, in path order. As in a shell, a link counts as what it leads to, but `**` enters no
 * linked folder. Hidden folders and node_modules are passed over, as is whatever `isAllowed` turns down.
 */
export function expandGlob(
  pattern: string,
  cwd = ".",
  isAllowed: (path: string) => boolean = () => true,
): string[] {
  const list = (folder: string): unknown[] =>
    (isAllowed(resolve(folder)) ? readdirSync(folder, { withFileTypes: true }) : []).map((entry) => {
      if (!entry.isSymbolicLink()) return entry;
      const path = resolve(folder, entry.name);
      const target = isAllowed(path) ? statOf(path) : undefined;
      return {
        name: entry.name,
        isFile: () => target?.isFile(),
        isDirectory: () => target?.isDirectory() && !pattern.includes("**"),
        isSymbolicLink: (): boolean => false,
      };
    });
  const [start, rest] = splitAtFolder(
    pattern,
    (path) => isAllowed(resolve(cwd, path)) && statOf(resolve(cwd, path))?.isDirectory() === true,
  );
  const options = {
    cwd: resolve(cwd, start),
    expandDirectories: false,
    followSymbolicLinks: false,
    ignore: ["**/node_modules/**"],
    fs: { readdirSync: list as unknown as typeof readdirSync },
  };
  return tinyglobby()
    .globSync(rest, options)
    .map((match) => (start ? pathFrom(cwd, resolve(cwd, start, match)) : match))
    .sort();
}
