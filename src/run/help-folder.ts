/** The other help files in the output's folder, and the checks of the new help against them. */

import { basename, dirname, join, resolve } from "node:path";
import type { VFileMessage } from "vfile-message";
import { noticeTo, warnTo } from "../rules/warnings.js";
import { failure } from "../support/messages.js";
import { isGenerated } from "../vim/authorship.js";
import { sourceInFooter } from "../vim/footer.js";
import { fromBytes, languageFiles, startsWithUtf8, tagsOfFile } from "../vim/helptags.js";
import { tagNames } from "../vim/syntax.js";
import type { Disk } from "./disk/index.js";
import { quoted } from "./removed-tags.js";
import type { Run } from "./state.js";

/** Follows symbolic links, as Vim does. `above` holds the folders on the way, so that a loop ends. */
function listFiles(folder: string, isDeep: boolean, disk: Disk, above: readonly string[] = []): string[] {
  const identity = disk.identityOf(folder);
  if (above.includes(identity)) return [];
  return disk.list(folder).flatMap((name) => {
    const path = join(folder, name);
    if (name.startsWith(".")) return [];
    return isDeep && disk.kindOf(path) === "folder"
      ? listFiles(path, isDeep, disk, [...above, identity]).map((inner) => `${name}/${inner}`)
      : [name];
  });
}

export class HelpFolder {
  readonly path: string;
  /** Whether `:helptags` is run on it. Only then do subfolders count, which they must not in, say, the home folder. */
  readonly #isIndexed: boolean;
  /** The other files that `:helptags` would read: the bytes of each as Latin-1, by its name in the folder. */
  readonly neighbours = new Map<string, string>();
  /** The path of the neighbour that defines each tag. */
  readonly owners = new Map<string, string>();
  readonly messages: VFileMessage[] = [];
  readonly warn = warnTo(this.messages);
  readonly notice = noticeTo(this.messages);

  constructor({ paths, request, disk }: Run) {
    const [output = ""] = paths;
    this.path = dirname(output);
    this.#isIndexed = request.helptags || basename(resolve(this.path)) === "doc";
    const own = new Set(paths.map(disk.identityOf));
    for (const name of listFiles(this.path, this.#isIndexed, disk)) {
      const path = join(this.path, name);
      if (!name.endsWith(languageFiles(output).ending) || own.has(disk.identityOf(path))) continue;
      const bytes = disk.readIfPresent(path)?.toString("latin1");
      if (bytes !== undefined) this.neighbours.set(name, bytes);
      for (const tag of tagsOfFile(bytes ?? "")) this.owners.set(fromBytes(tag), path);
    }
  }

  get tags(): Set<string> {
    return new Set(this.owners.keys());
  }

  /** A tag that two files have stops `:helptags` for every user. A folder that is not for help may hold several versions. */
  reportClashes(path: string, help: string): void {
    const shared = this.owners.size > 0 ? tagNames(help).filter((tag) => this.owners.has(tag)) : [];
    const other = this.owners.get(shared[0] ?? "");
    if (other === undefined) return;
    const clashes = shared.filter((tag) => this.owners.get(tag) === other);
    const more = clashes.length > 5 ? ` and ${clashes.length - 5} more` : "";
    const reason = `${other} also defines ${quoted(clashes.slice(0, 5))}${more}, so :helptags would stop with E154`;
    const remedy =
      "rename the tag in one of them, or delete that file and, if it is generated, build it after this one";
    if (this.#isIndexed) throw failure({ path }, `${reason}; ${remedy}`, "duplicate-tag");
    this.warn({ path }, reason, "duplicate-tag");
  }

  /** Vim wants all first lines of one language to be ASCII, or none (E670). Returns whether ours must not be. */
  needsUtf8FirstLine(): boolean {
    const files = [...this.neighbours].filter(([, bytes]) => bytes !== "");
    const [plain] = files.find(([, bytes]) => !startsWithUtf8(bytes)) ?? [];
    if (plain === undefined) return files.length > 0;
    const reason = `this first line is not ASCII and that of ${join(this.path, plain)} is, so :helptags will stop with E670`;
    for (const [name] of files.filter(([, bytes]) => startsWithUtf8(bytes)))
      this.warn({ path: join(this.path, name), line: 1, column: 1 }, reason, "mixed-encodings");
    return false;
  }

  /** In a run with `--each`, the footer names the page, so that a file is known once that is gone. */
  warnOfOrphans(plugin: string, disk: Disk): void {
    for (const [name, bytes] of this.neighbours) {
      const source = sourceInFooter(fromBytes(bytes));
      const isPage = name !== `${plugin}.txt` && [..."-._"].some((mark) => name.startsWith(plugin + mark));
      if (source === undefined || (disk.kindOf(source) && !isPage)) continue;
      const state = disk.kindOf(source) ? "which gives no such file now" : "which is gone";
      const reason = `this file was generated from ${source}, ${state}; delete it if it is not needed`;
      this.warn({ path: join(this.path, name) }, reason, "orphan");
    }
  }

  /** A new file beside a generated one is most often the same help, under a name that the command was not told. */
  noticeSecondHelp(path: string): void {
    const [name] =
      [...this.neighbours].find(([other, bytes]) => !other.includes("/") && isGenerated(fromBytes(bytes))) ??
      [];
    if (name === undefined) return;
    const reason = `this is a second help file beside ${join(this.path, name)}; to renew that one instead, delete this and run panvimdoc-ts --init`;
    this.notice({ path }, reason, "second-help");
  }
}
