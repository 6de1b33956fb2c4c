import { join } from "node:path";
import { has, toolsFolder } from "./referees.js";

const hasTools = has("current tools");

/** Debian's editors may be too old to skip all code when they index. */
export const editors = [
  { name: "vim", command: "vim", isInstalled: has("vim"), mayIndexCode: true },
  { name: "nvim", command: "nvim", isInstalled: has("nvim"), mayIndexCode: true },
  { name: "current vim", command: join(toolsFolder, "vim"), isInstalled: hasTools },
  { name: "current nvim", command: join(toolsFolder, "nvim"), isInstalled: hasTools },
];

/** Runs Vim script in an editor, in a project's folder. Returns the errors that it printed. */
export function runEditor(editor, folder, script) {
  folder.write("script.vim", `${script}\nqall!\n`);
  const args = [
    "-u",
    "NONE",
    "-i",
    "NONE",
    "-N",
    "-n",
    "-es",
    "-V1",
    "--cmd",
    "set encoding=utf-8",
    "-S",
    "script.vim",
  ];
  const { stdout, stderr } = folder.exec(editor, args, { input: "" });
  return (stdout + stderr).match(/E\d+:.*/g) ?? [];
}

export function indexedTags(folder) {
  const rows = folder.read("doc/tags").split("\n");
  return rows.map((row) => row.split("\t")[0]).filter((tag) => tag && !tag.startsWith("!_TAG"));
}
