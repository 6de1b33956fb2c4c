/** Reads a command that runs pandoc with panvimdoc's writer, `panvimdoc.lua`, as a request of ours. */

import { basename, resolve } from "node:path";
import { settingTable } from "../../options/table.js";
import { pathFrom, refusal } from "../../support/paths.js";
import { type Request, readRequest } from "../request.js";
import { type Command, isKnown } from "./shell.js";

const longNames: Record<string, string> = {
  "-M": "--metadata",
  "-L": "--lua-filter",
  "-F": "--filter",
  "-o": "--output",
  "-t": "--to",
  "-w": "--to",
  "--write": "--to",
};

/** The options whose value may be the next word. */
const takesValue =
  /^(-[MLFotwfrVdHBA]|--(metadata(-file)?|(lua-)?filter|output|to|write|from|read|variable|defaults|data-dir|template|include-[a-z-]+|shift-heading-level-by))$/;

/** The metadata that has another name as a setting. */
const settingNames = new Map([
  ["project", "vimdoc"],
  ["vimversion", "version"],
  ["docmappingproject", "docmappingprojectname"],
]);

/** Each option under its long name, and each other word under an empty one. */
function optionsOf(words: readonly string[]): [name: string, value: string][] {
  const rest = [...words];
  const options: [string, string][] = [];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const [, name = "", attached] = /^(--[\w-]+|-\w|)=?(.+)?/.exec(word) ?? [];
    const value = attached ?? (takesValue.test(word) ? rest.shift() : "");
    options.push([longNames[name] ?? name, value ?? ""]);
  }
  return options;
}

/** `onLoss` hears of each part of the call that the request lacks. Any other command gives no request. */
export function readPandocCall(command: Command, onLoss: (reason: string) => void): Request | undefined {
  const options = optionsOf(command.words);
  const valuesOf = (wanted: string): string[] =>
    options.filter(([name]) => name === wanted).map(([, value]) => value);
  if (!valuesOf("--to").some((writer) => writer.endsWith("panvimdoc.lua"))) return undefined;
  const files = valuesOf("");
  if (files.some((file) => /\.(org|norg|rst|tex|html|adoc|wiki)$/i.test(file))) return undefined;

  const given = new Map<string, unknown>();
  const take = (name: string, value: string): void => {
    if (isKnown(value)) given.set(name, value);
    else onLoss(`pandoc gets ${name} from a variable whose value is not known, so that setting is not taken`);
  };
  for (const pair of valuesOf("--metadata")) {
    const [, key = "", value = "true"] = /^([^:=]*)(?:[:=](.*))?/.exec(pair) ?? [];
    const name = settingNames.get(key) ?? key;
    if (Object.values(settingTable).some(({ input }) => input === name)) take(name, value);
  }
  for (const shift of valuesOf("--shift-heading-level-by")) take("shiftheadinglevelby", shift);
  // The writer takes a switch that is left out as off, and these two decide the names of tags.
  if (!given.has("dedupsubheadings")) given.set("dedupsubheadings", "false");
  if (given.get("docmapping") === "true" && !given.has("docmappingprojectname"))
    given.set("docmappingprojectname", "false");

  for (const filter of [...valuesOf("--lua-filter"), ...valuesOf("--filter")]) {
    if (basename(filter) === "remove-emojis.lua") given.set(settingTable.demojify.input, "true");
    else if (!/^(include-files|skip-blocks)\.lua$/.test(basename(filter)))
      onLoss(`the pandoc filter ${basename(filter)} is not taken; --use runs a remark plugin in its place`);
  }
  for (const file of [...valuesOf("--metadata-file"), ...valuesOf("--defaults"), ...valuesOf("-d")])
    onLoss(`the settings in ${file} are not taken`);

  const located = (file: string): string[] => {
    const path = resolve(command.folder, file);
    if (!isKnown(file) || !isKnown(path))
      onLoss("pandoc gets a file from a variable whose value is not known, so that file is not taken");
    else if (refusal(path, resolve())) onLoss(`${file} is outside the project, so it is not taken`);
    else return [pathFrom("", path)];
    return [];
  };
  // A word before the first option may be the program, or the image that holds it.
  const late = options.slice(options.findIndex(([name]) => name.startsWith("--"))).filter(([name]) => !name);
  const isInput = (file: string): boolean =>
    /\.(md|markdown|mkd|mdown|mdx)$/i.test(file) ||
    (!isKnown(file) && !/pandoc|image/i.test(file) && late.some(([, word]) => word === file));
  given.set("pandoc", files.filter(isInput).flatMap(located));
  given.set("output", [valuesOf("--output").at(-1) ?? command.output ?? []].flat().flatMap(located));
  return readRequest(({ input = "" }) => [`pandoc's "${input}"`, given.get(input)]);
}
