/** Decides which files a run may replace. A document or a link can choose the path, so it goes by the real one. */

import { basename, dirname, extname, resolve } from "node:path";
import { UsageError } from "../options/values.js";
import { failure } from "../support/messages.js";
import { isMarkdownName, pathFrom } from "../support/paths.js";
import type { Page } from "../tree/page.js";
import { isGenerated } from "../vim/authorship.js";
import { isHelpName } from "../vim/helptags.js";
import { scanTags } from "../vim/syntax.js";
import type { Change } from "./changes.js";
import { linkTarget, realPath } from "./disk/look.js";
import { namesFolder } from "./jobs.js";
import type { Run } from "./state.js";

/** A translation ends as `.jax` does. So does source code such as `.tsx`, so that counts only in a folder named doc. */
export function isHelpPath(path: string): boolean {
  return (
    extname(path).toLowerCase() === ".txt" || (isHelpName(path) && basename(dirname(resolve(path))) === "doc")
  );
}

/** Other files end in .txt too, such as requirements.txt. */
function isHelp(text: string): boolean {
  return (
    /^\s*\*[^\s*]+\*\s|\bvim?:.{0,200}\b(ft|filetype)=help\b/.test(text) ||
    isGenerated(text) ||
    scanTags(text).length > 0
  );
}

/** ctags names its file `tags` too. A row of help searches for a tag between stars. */
function isHelpIndex(text: string): boolean {
  const row = /^$|^!_TAG_FILE_ENCODING\t|^help-tags\t|^[^\t]+\t[^\t]+\t\/\*.*\*$/;
  return text.split("\n").every((line) => row.test(line));
}

/** The kind of file that a change writes, and whether the real path and the old text are of that kind. */
function judge({ path, old = "", isIndex, replacesWork }: Change, to: string): [kind: string, fits: boolean] {
  const real = realPath(path);
  if (isIndex) return ["an index of help", basename(real) === basename(path) && isHelpIndex(old)];
  const isOursOrEmpty = !replacesWork || old.trim() === "";
  if (to === "markdown") return ["generated Markdown", isMarkdownName(real) && isOursOrEmpty];
  return ["a help file", isHelpPath(real) && (isOursOrEmpty || isHelp(old))];
}

/** Only the file that the caller names as the output may be of another kind. In the Action, a link names nothing. */
export function checkTargets(changes: readonly Change[], { request, disk }: Run): void {
  for (const change of changes) {
    const { path, isIndex } = change;
    const isLink = linkTarget(path) !== undefined;
    const isNamed = path === request.given.output && !namesFolder(request, disk);
    if (isNamed && !(request.isAction && isLink)) continue;
    const [kind, fits] = judge(change, request.to);
    if (fits) continue;
    const subject = isLink ? `this leads to ${pathFrom("", realPath(path))}, which` : "this";
    const remedy = isIndex
      ? "move it, or leave out --helptags"
      : "name it as the output if you mean to replace it";
    throw failure({ path }, `${subject} is not ${kind}; ${remedy}`, "write");
  }
}

/** Refuses an output that is an input too, or that two pages share. */
export function checkOutputs(pages: readonly Page[], { request, disk, paths }: Run): void {
  // An output that a document sets gets no such trust.
  if (request.given.output) {
    disk.boundary.allowWriting(request.output);
    // The tags file and a backup stand beside the output.
    if (!namesFolder(request, disk)) disk.boundary.allowWriting(dirname(request.output));
  }
  const sources = new Map<string, string>();
  for (const [index, path] of paths.entries()) {
    if (request.helptags && disk.isBareStream(path))
      throw new UsageError(`--helptags needs a help file, and the output ${path} is a stream`);
    if (disk.isSource(path))
      throw new UsageError(`the output ${path} is also an input, and would be overwritten`);
    const [source, other] = [pages[index]?.file.path ?? "", sources.get(path.toLowerCase())];
    const reason = `this page and ${other} would both be ${path}; name one with the setting "vimdoc"`;
    if (other !== undefined) throw failure({ path: source }, reason, "write");
    sources.set(path.toLowerCase(), source);
  }
}
