import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { globSync } from "tinyglobby";
import { statOf } from "./look.js";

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
  const options = {
    cwd,
    expandDirectories: false,
    followSymbolicLinks: false,
    ignore: ["**/node_modules/**"],
    fs: { readdirSync: list as unknown as typeof readdirSync },
  };
  return globSync(pattern, options).sort();
}
