import { load } from "../support/lazy.js";

/** The files that a glob matches, in path order. Hidden folders, node_modules and links to folders are passed over. */
export function expandGlob(pattern: string, cwd = "."): string[] {
  const options = {
    cwd,
    expandDirectories: false,
    followSymbolicLinks: false,
    ignore: ["**/node_modules/**"],
  };
  return load("tinyglobby").globSync(pattern, options).sort();
}
