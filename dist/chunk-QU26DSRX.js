import {
  scanTags
} from "./chunk-UCQZV3EH.js";
import {
  codeOf,
  reasonOf
} from "./chunk-I7VSH6MB.js";

// src/vim/helptags.ts
import { isUtf8 } from "node:buffer";
var longestLine = 1024;
function tagsOfFile(bytes) {
  const shortened = bytes.replace(new RegExp(`^([^\\n]{${longestLine}})[^\\n]+`, "gm"), "$1");
  return scanTags(shortened).map((tag) => tag.name);
}
function startsWithUtf8(bytes) {
  const line = /^[^\n]*/.exec(bytes)?.[0] ?? "";
  return /[\x80-\xff]/.test(line) && isUtf8(Buffer.from(line, "latin1"));
}
function tagsFile(files) {
  const rows = [...files].flatMap(([name, bytes]) => {
    const file = Buffer.from(name).toString("latin1");
    return tagsOfFile(bytes).map((tag) => `${tag}	${file}`);
  });
  const lines = rows.sort().map((row) => `${row}	/*${row.slice(0, row.indexOf("	")).replace(/[\\/]/g, "\\$&")}*
`);
  const header = [...files.values()].some(startsWithUtf8) ? "!_TAG_FILE_ENCODING	utf-8	//\n" : "";
  return Buffer.from(header + lines.join(""), "latin1");
}
function isHelpName(name) {
  return /\.(txt|(?!mdx)[a-z]{2}x)$/i.test(name);
}
function languageFiles(name) {
  const language = /\.([a-z]{2})x$/i.exec(name)?.[1]?.toLowerCase();
  return language ? { ending: `.${language}x`, index: language === "en" ? "tags" : `tags-${language}` } : { ending: ".txt", index: "tags" };
}

// src/run/disk/errors.ts
var plainReasons = {
  EACCES: "permission denied",
  EEXIST: "a part of its path is a file, not a folder",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "its name is too long",
  ENOENT: "no such file",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of its path is a file, not a folder",
  EPERM: "permission denied",
  EROFS: "the file system is read-only"
};
function plainReason(error) {
  const isSystemError = error instanceof Error && "syscall" in error;
  return plainReasons[codeOf(error) ?? ""] ?? (isSystemError ? `${codeOf(error)}` : reasonOf(error));
}

export {
  tagsOfFile,
  startsWithUtf8,
  tagsFile,
  isHelpName,
  languageFiles,
  plainReason
};
