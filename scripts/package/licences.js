import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** A package's licence files or, where it has none, the section of its README that stands for them. */
function textsIn(folder) {
  const read = (pattern) =>
    readdirSync(folder)
      .filter((file) => pattern.test(file))
      .map((file) => readFileSync(join(folder, file), "utf8").trim());
  const files = read(/^(licen[sc]e|copying|notice)\b/i);
  if (files.length > 0) return files;
  return read(/^readme\b/i).flatMap((text) => /^(?:#+ *)?licen[sc]e\s*$[\s\S]+/im.exec(text) ?? []);
}

function licenceOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = textsIn(folder);
  if (texts.length === 0) throw new Error(`${name} has no text of a licence, so it cannot be bundled`);
  return [`${name} ${version}${license ? ` (${license})` : ""}`, ...texts].join("\n\n");
}

/** The licence of each package that one of these files belongs to. */
export function licencesOf(paths) {
  const folders = paths.flatMap((path) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(path) ?? []);
  const licences = [...new Set([...new Set(folders)].map(licenceOf))].sort();
  return `${["The files in this folder hold code of the packages below.", ...licences].join(`\n\n${"-".repeat(78)}\n`)}\n`;
}
