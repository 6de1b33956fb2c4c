/** What `:helptags` makes of a folder of help files. Each is given as its bytes read as Latin-1, since Vim works on bytes. */

import { isUtf8 } from "node:buffer";
import { tagNames } from "./syntax.js";

export type HelpFiles = ReadonlyMap<string, string>;

/** The text that such bytes spell in UTF-8. */
export function fromBytes(bytes: string): string {
  return Buffer.from(bytes, "latin1").toString();
}

/** Vim reads this many bytes of a line. */
const longestLine = 1024;

export function tagsOfFile(bytes: string): string[] {
  return tagNames(bytes.replace(new RegExp(`^([^\\n]{${longestLine}})[^\\n]+`, "gm"), "$1"));
}

/** Vim classes a file by its first line alone. Both classes in one folder are error E670. */
export function startsWithUtf8(bytes: string): boolean {
  const line = /^[^\n]*/.exec(bytes)?.[0] ?? "";
  return /[\x80-\xff]/.test(line) && isUtf8(Buffer.from(line, "latin1"));
}

/** The bytes of the `tags` file. */
export function tagsFile(files: HelpFiles): Buffer {
  const rows = [...files].flatMap(([name, bytes]) => {
    const file = Buffer.from(name).toString("latin1");
    return tagsOfFile(bytes).map((tag) => `${tag}\t${file}`);
  });
  const lines = rows
    .sort()
    .map((row) => `${row}\t/*${row.slice(0, row.indexOf("\t")).replace(/[\\/]/g, "\\$&")}*\n`);
  const header = [...files.values()].some(startsWithUtf8) ? "!_TAG_FILE_ENCODING\tutf-8\t//\n" : "";
  return Buffer.from(header + lines.join(""), "latin1");
}

/** Whether a file is named as help: `.txt`, or a translation such as `.jax`. */
export function isHelpName(name: string): boolean {
  return /\.(txt|(?!mdx)[a-z]{2}x)$/i.test(name);
}

/** Vim indexes each language apart. These are the ending of a help file's neighbours, and the name of their index. */
export function languageFiles(name: string): { ending: string; index: string } {
  const language = /\.([a-z]{2})x$/i.exec(name)?.[1]?.toLowerCase();
  return language
    ? { ending: `.${language}x`, index: language === "en" ? "tags" : `tags-${language}` }
    : { ending: ".txt", index: "tags" };
}
