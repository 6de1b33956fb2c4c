import {
  plainReason,
  uninterrupted
} from "./run-build.js";
import {
  fromBytes,
  languageFiles,
  tagsFile,
  tagsOfFile
} from "./pipeline.js";

// src/run/preview.ts
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
var commands = [
  "let &runtimepath = escape($PANVIMDOC_FOLDER, ',') . ',' . &runtimepath",
  "execute 'help' $PANVIMDOC_TAG",
  "silent only"
];
function open(editor, { folder: files, paths: [main = ""] }) {
  const folder = mkdtempSync(join(tmpdir(), "panvimdoc-preview-"));
  try {
    const write = (name, bytes) => {
      mkdirSync(dirname(join(folder, "doc", name)), { recursive: true });
      writeFileSync(join(folder, "doc", name), bytes);
    };
    for (const [name, bytes] of files) write(name, Buffer.from(bytes, "latin1"));
    write(languageFiles(main).index, tagsFile(files));
    const [tag = ""] = tagsOfFile(files.get(basename(main)) ?? "").map(fromBytes);
    const env = { ...process.env, PANVIMDOC_FOLDER: folder, PANVIMDOC_TAG: tag };
    const args = commands.flatMap((command) => ["-c", command]);
    const { error } = spawnSync(editor, args, { stdio: "inherit", env });
    if (error) throw new Error(`cannot run ${editor}: ${plainReason(error)}`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
function preview(run) {
  const editor = ["nvim", "vim"].find((name) => !spawnSync(name, ["--version"]).error);
  if (!editor) throw new Error("--preview needs Neovim or Vim, and neither nvim nor vim is on the PATH");
  if (!process.stdin.isTTY || !process.stdout.isTTY)
    throw new Error("--preview needs a terminal; -o - prints the help");
  for (const signal of ["SIGINT", "SIGQUIT"]) process.on(signal, () => {
  });
  uninterrupted(() => open(editor, run));
}
export {
  preview
};
