/**
 * The cache on the disk: one file for each installation, in a folder of the user's own. A file holds a checksum, a line
 * of JSON, and for each linked script its source and V8's code.
 */

import * as fs from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { crc32 } from "node:zlib";

export interface Part {
  source: string;
  code: Buffer;
}

interface Header {
  key: string;
  /** Our own code, and the manifest of each package that was linked. */
  files: string[];
  /** Where the source and the code of each script start and end, counted from the end of this header. */
  parts: Record<string, [start: number, middle: number, end: number]>;
}

/** Installations come and go, as npx and pre-commit make them, so only the newest few keep their files. */
const mostFiles = 4;

function cacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME = "" } = process.env;
  const usual = HOME && join(HOME, process.platform === "darwin" ? "Library/Caches" : ".cache");
  const base = [XDG_CACHE_HOME, LOCALAPPDATA, usual].find((path) => path && isAbsolute(path));
  if (!base) throw new Error("this user has no folder for caches");
  return join(base, "panvimdoc-ts");
}

function entryPath(): string {
  return join(cacheFolder(), `${crc32(__dirname).toString(16)}.bin`);
}

/** The cache is code, so no one else may have written it. Windows keeps a user's folder private by itself. */
function isPrivate({ uid, mode }: fs.Stats): boolean {
  return !process.getuid || (uid === process.getuid() && (mode & 0o022) === 0);
}

/** Changes with Node, and whenever one of the files is edited or installed again. */
function keyOf(files: readonly string[]): string {
  const stamps = files.map((path) => {
    const { size, ctimeMs } = fs.statSync(path);
    return `${size}@${ctimeMs}`;
  });
  return [__dirname, process.version, process.arch, ...stamps].join(" ");
}

/** Returns the function that gives a script by its name. Throws if there is no file to read. */
export function readEntry(): ((name: string) => Part | undefined) | undefined {
  const path = entryPath();
  if (!isPrivate(fs.statSync(dirname(path))) || !fs.lstatSync(path).isFile()) return undefined;
  const file = fs.openSync(path, "r");
  const bytes = isPrivate(fs.fstatSync(file)) ? fs.readFileSync(file) : undefined;
  fs.closeSync(file);
  // V8 does not check its code, and would crash on a damaged one.
  if (!bytes || bytes.readUInt32LE() !== crc32(bytes.subarray(4))) return undefined;
  const start = bytes.indexOf("\n", 4) + 1;
  const { key, files, parts }: Header = JSON.parse(bytes.toString("utf8", 4, start));
  if (key !== keyOf(files)) return undefined;
  const body = bytes.subarray(start);
  return (name) => {
    const part = parts[name];
    return (
      part && { source: body.toString("latin1", part[0], part[1]), code: body.subarray(part[1], part[2]) }
    );
  };
}

/** Makes the folder, and tells whether it is fit for use. No folder is made inside another user's, as under sudo. */
export function isWritable(): boolean {
  try {
    let above = cacheFolder();
    while (!fs.existsSync(above) && above !== dirname(above)) above = dirname(above);
    const { uid, mode } = fs.statSync(above);
    if (process.getuid && uid !== process.getuid() && (mode & 0o1000) === 0) return false;
    fs.mkdirSync(cacheFolder(), { recursive: true, mode: 0o700 });
    fs.accessSync(cacheFolder(), fs.constants.W_OK);
    return isPrivate(fs.statSync(cacheFolder()));
  } catch {
    return false;
  }
}

/** Sources must be ASCII. Of two runs at once, the later one's file stays. */
export function writeEntry(parts: ReadonlyMap<string, Part>, files: string[]): void {
  const header: Header = { key: keyOf(files), files, parts: {} };
  let end = 0;
  const body = [...parts].flatMap(([name, { source, code }]) => {
    header.parts[name] = [end, end + source.length, end + source.length + code.length];
    end += source.length + code.length;
    return [Buffer.from(source, "latin1"), code];
  });
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(`${JSON.stringify(header)}\n`), ...body]);
  bytes.writeUInt32LE(crc32(bytes.subarray(4)));
  const staged = `${entryPath()}.${process.pid}`;
  try {
    fs.writeFileSync(staged, bytes, { mode: 0o600, flag: "wx" });
    fs.renameSync(staged, entryPath());
  } finally {
    fs.rmSync(staged, { force: true });
  }
  const newestFirst = fs
    .readdirSync(cacheFolder())
    .filter((name) => /^[\da-f]+\.bin\b/.test(name))
    .map((name) => join(cacheFolder(), name))
    .sort((a, b) => fs.statSync(b).mtimeMs - fs.statSync(a).mtimeMs);
  for (const path of newestFirst.slice(mostFiles)) fs.rmSync(path, { force: true });
}
