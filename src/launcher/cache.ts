/**
 * The cache on the disk: one file for each installation, in a folder of the user's own. A file holds a header of JSON
 * after its checksum and length, and for each linked script its source and V8's code. A run reads only the scripts that it starts.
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
  /** Where the source and the code of each script start and end, counted from the end of this header, and their checksum. */
  parts: Record<string, [start: number, middle: number, end: number, checksum: number]>;
}

/** The header's checksum and length. */
const prefixSize = 8;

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
  const stats = fs.fstatSync(file);
  /** V8 does not check its code, and would crash on a damaged one. */
  const readChecked = (start: number, end: number, checksum: number): Buffer | undefined => {
    if (end > stats.size) return undefined;
    const bytes = Buffer.allocUnsafe(end - start);
    return fs.readSync(file, bytes, { position: start }) === bytes.length && crc32(bytes) === checksum
      ? bytes
      : undefined;
  };
  const prefix = Buffer.alloc(prefixSize);
  fs.readSync(file, prefix, { position: 0 });
  const body = prefixSize + prefix.readUInt32LE(4);
  const json = isPrivate(stats) && readChecked(prefixSize, body, prefix.readUInt32LE());
  const header: Header | undefined = json ? JSON.parse(json.toString()) : undefined;
  if (!header || header.key !== keyOf(header.files)) {
    fs.closeSync(file);
    return undefined;
  }
  // The file stays open, so that a run which replaces it changes nothing for this one.
  return (name) => {
    const [start = 0, middle = 0, end = 0, checksum] = header.parts[name] ?? [];
    if (checksum === undefined) return undefined;
    const bytes = readChecked(body + start, body + end, checksum);
    // The next run makes it anew.
    if (!bytes) discard(path);
    return (
      bytes && { source: bytes.toString("latin1", 0, middle - start), code: bytes.subarray(middle - start) }
    );
  };
}

function discard(path: string): void {
  try {
    fs.rmSync(path, { force: true });
  } catch {
    // A cache that cannot be changed is only passed over.
  }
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
  const body = [...parts].map(([name, { source, code }]) => {
    const part = Buffer.concat([Buffer.from(source, "latin1"), code]);
    header.parts[name] = [end, end + source.length, end + part.length, crc32(part)];
    end += part.length;
    return part;
  });
  const json = Buffer.from(JSON.stringify(header));
  const bytes = Buffer.concat([Buffer.alloc(prefixSize), json, ...body]);
  bytes.writeUInt32LE(crc32(json));
  bytes.writeUInt32LE(json.length, 4);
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
