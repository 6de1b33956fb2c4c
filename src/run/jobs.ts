/** Decides which inputs make which page, and where each page goes. */

import { basename, posix } from "node:path";
import type { VFile } from "vfile";
import type { Job } from "../read/index.js";
import { pathFrom } from "../support/paths.js";
import { tally } from "../support/tally.js";
import { isRoutePage } from "../tree/anchors.js";
import type { Page } from "../tree/page.js";
import { buildTime } from "./clock.js";
import type { Disk } from "./disk/index.js";
import { stemOf } from "./inputs.js";
import type { Request } from "./request.js";
import type { Run } from "./state.js";

const indexName = /^(readme|index)$/i;

function partsOf(file: VFile): string[] {
  return pathFrom(file.cwd, file.path)
    .replace(/\.\w+$/, "")
    .split("/")
    .filter((part) => !part.startsWith("."));
}

/** A page's name: its file's, or for an index or a `+page` its folder's. Where two would be the same, each gets more of its path. */
function pageNames(files: readonly VFile[]): string[] {
  const paths = files.map(partsOf).map((parts) => {
    const last = parts.at(-1) ?? "";
    return parts.length > 1 && (indexName.test(last) || last === "+page") ? parts.slice(0, -1) : parts;
  });
  const spell = (parts: readonly string[], length: number): string => parts.slice(-length).join("-");
  const nameOf = (parts: readonly string[], length: number): string => spell(parts, length).toLowerCase();
  const counts = tally(paths.flatMap((parts) => parts.map((_, index) => nameOf(parts, index + 1))));
  return paths.map((parts) => {
    let length = 1;
    while (length < parts.length && (counts.get(nameOf(parts, length)) ?? 0) > 1) length++;
    return spell(parts, length) || "page";
  });
}

/** The README that is nearest the top or, with none, the nearest index, or a `+page` that is above all others. */
function mainOf(files: readonly VFile[]): VFile | undefined {
  const nearest = files.toSorted((a, b) => partsOf(a).length - partsOf(b).length);
  const top = nearest.filter((file) => partsOf(file).length === partsOf(nearest[0] as VFile).length);
  return (
    top.find((file) => /^readme$/i.test(file.stem ?? "")) ??
    top.find((file) => indexName.test(file.stem ?? "")) ??
    top.find((file) => top.length === 1 && isRoutePage(file.basename ?? ""))
  );
}

/** Whether the output names no file, but at most the folder for one. */
export function namesFolder({ output, each }: Pick<Request, "output" | "each">, disk: Disk): boolean {
  const kind = disk.kindOf(output);
  if (output === "-") return false;
  return each || kind === "folder" || /(^|[/\\])$/.test(output) || (!kind && basename(output) === "doc");
}

/** The name that an output file gives the project. */
export function nameOfOutput(request: Request, disk: Disk): string | undefined {
  const { output, to } = request;
  const isHelpFile =
    to === "vimdoc" && output !== "-" && !namesFolder(request, disk) && !disk.isBareStream(output);
  return isHelpFile ? stemOf(output) : undefined;
}

export function jobsOf(files: readonly VFile[], { request, disk, inputs }: Run): Job[] {
  const options = { ...request.settings, now: buildTime(), timeLimit: request.timeLimit };
  const common = {
    options,
    files: inputs,
    isForGithub: request.to === "markdown",
    showsSource: request.each,
  };
  const [file, ...moreFiles] = files as [VFile];
  if (!request.each) return [{ ...common, file, moreFiles, fallbackName: nameOfOutput(request, disk) }];
  const main = mainOf(files);
  const others = files.filter((file) => file !== main);
  const pages = pageNames(others).map((page, index): Job => {
    const pageName = (project: string): string =>
      request.pageName.replace(/\{(page|project)\}/g, (_, field) => (field === "page" ? page : project)) ||
      `${project}-${page.toLowerCase()}`;
    return { ...common, file: others[index] as VFile, pageName };
  });
  return main ? [{ ...common, file: main }, ...pages] : pages;
}

export function filesOfJob({ file, moreFiles = [] }: Job): VFile[] {
  return [file, ...moreFiles];
}

export function outputPath({ settings }: Page, { request, disk }: Run): string {
  const name = `${settings.projectName}.${request.to === "markdown" ? "md" : "txt"}`;
  return namesFolder(request, disk) ? posix.join(request.output || "doc", name) : request.output;
}
