import {
  fromBytes
} from "./chunk-ZD5QSGIF.js";
import {
  plainReason,
  uninterrupted
} from "./chunk-R2XWGCEM.js";
import {
  languageFiles,
  tagsFile,
  tagsOfFile
} from "./chunk-NNF7DXIT.js";
import "./chunk-AKQU4XWZ.js";
import "./chunk-4RICKEIZ.js";
import "./chunk-FQB6TJJV.js";

// src/run/preview.ts
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
var commands = [
  "let &runtimepath = escape($PANVIMDOC_FOLDER, ',') . ',' . &runtimepath",
  "execute 'help' $PANVIMDOC_TAG",
  "silent only"
];
function findEditor() {
  const editor = ["nvim", "vim"].find((name) => !spawnSync(name, ["--version"]).error);
  if (!editor) throw new Error("--preview needs Neovim or Vim, and neither nvim nor vim is on the PATH");
  return editor;
}
function open(editor, { folder: files = /* @__PURE__ */ new Map(), paths: [main = ""] }, disk) {
  const folder = mkdtempSync(join(tmpdir(), "panvimdoc-preview-"));
  try {
    disk.allowWriting(folder);
    disk.commit([
      ...[...files].map(([name, bytes]) => ({
        path: join(folder, "doc", name),
        content: Buffer.from(bytes, "latin1")
      })),
      { path: join(folder, "doc", languageFiles(main).index), content: tagsFile(files) }
    ]);
    const [tag = ""] = tagsOfFile(files.get(basename(main)) ?? "").map(fromBytes);
    const env = { ...process.env, PANVIMDOC_FOLDER: folder, PANVIMDOC_TAG: tag };
    const { error } = spawnSync(
      editor,
      commands.flatMap((command) => ["-c", command]),
      { stdio: "inherit", env }
    );
    if (error) throw new Error(`cannot run ${editor}: ${plainReason(error)}`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
function preview(outcome, disk) {
  const editor = findEditor();
  if (!process.stdin.isTTY || !process.stdout.isTTY)
    throw new Error("--preview needs a terminal; -o - prints the help");
  for (const signal of ["SIGINT", "SIGQUIT"]) process.on(signal, () => {
  });
  uninterrupted(() => open(editor, outcome, disk));
}
export {
  preview
};
