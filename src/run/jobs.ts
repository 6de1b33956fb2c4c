/** Decides which inputs make which page, and where each page goes. */

import { basename, extname, posix } from "node:path";
import type { VFile } from "vfile";
import type { Options } from "../options/public.js";
import type { Job } from "../read/index.js";
import { pathFrom } from "../support/paths.js";
import { tally } from "../support/tally.js";
import { isRoutePage } from "../tree/anchors.js";
import type { Page } from "../tree/page.js";
import type { Disk } from "./disk/index.js";
import type { Request } from "./request.js";

const indexName = /^(readme|index)$/i;

function partsOf(file: VFile): string[] {
  return pathFrom(file.cwd, file.path)
    .replace(/\.\w+$/, "")
    .split("/")
    .filter((part) => !part.startsWith("."));
}

/** A page's name: its file's, or for an index or a `+page` its folder's. Where two would be the same, each gets more of its path. */
function pageNames(files: readonly VFile[]): string[] {
  const paths = files.map((file) =>
    partsOf(file).filter(
      (part, index, all) =>
        index === 0 || index < all.length - 1 || !(indexName.test(part) || part === "+page"),
    ),
  );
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

export function jobsOf(files: readonly VFile[], options: Options, request: Request, disk: Disk): Job[] {
  const { output } = request;
  if (!request.each) {
    const [file, ...moreFiles] = files as [VFile];
    const isNamed =
      output !== "-" && !namesFolder(request, disk) && request.to === "vimdoc" && !disk.isBareStream(output);
    return [
      { file, moreFiles, options, fallbackName: isNamed ? basename(output, extname(output)) : undefined },
    ];
  }
  const main = mainOf(files);
  const others = files.filter((file) => file !== main);
  const names = pageNames(others).map(
    (page) =>
      (project: string): string =>
        request.pageName
          ? request.pageName.replace(/\{(page|project)\}/g, (_, field) => (field === "page" ? page : project))
          : `${project}-${page.toLowerCase()}`,
  );
  return [
    ...(main ? [{ file: main, options }] : []),
    ...others.map((file, index) => ({ file, options, pageName: names[index] })),
  ];
}

export function outputPath(request: Request, { settings }: Page, disk: Disk): string {
  const name = `${settings.projectName}.${request.to === "markdown" ? "md" : "txt"}`;
  return namesFolder(request, disk) ? posix.join(request.output || "doc", name) : request.output;
}
