/** Puts included files in the place of the fences and directives that name them. */

import type { Code, Parent, Root, RootContent } from "mdast";
import { failure, type Place, placeOf, suggest } from "../../support/messages.js";
import { lineOfCode } from "../../tree/code.js";
import { checkDepth } from "../../tree/depth.js";
import { shiftHeadings } from "../../tree/headings.js";
import { collect } from "../../tree/walk.js";
import { parseAttributes } from "../markdown/attributes.js";

/** `from` and `to` match the first line and the last, `after` and `before` the lines around those, and `except` lines to drop. */
const patternKeys = ["from", "to", "after", "before", "except"] as const;

export type PatternKey = (typeof patternKeys)[number];

type Patterns = { [Key in PatternKey]?: string | undefined };

export interface Wanted extends Patterns {
  name: string;
  place: Place;
  /** It is code whatever its name: in this language or, if that is empty, in its own. */
  language?: string | undefined;
}

/** What makes one excerpt the same as another. */
export function keyOf(file: Wanted): string {
  return JSON.stringify([file.name, file.language, ...patternKeys.map((key) => file[key])]);
}

type Values = Readonly<Record<string, string | null | undefined>>;

interface Request {
  files: Wanted[];
  /** Its attributes, less the one that names the file. */
  values: Values;
}

const shiftKey = "shift-heading-level-by";
const knownKeys: readonly string[] = [...patternKeys, shiftKey];

function patternsIn(values: Values): Patterns {
  return Object.fromEntries(patternKeys.map((key) => [key, values[key] ?? undefined]));
}

function fromFence(node: Code): Request | undefined {
  if (!/^(\{|include\b)/.test(node.lang ?? "")) return undefined;
  const info = `${node.lang} ${node.meta ?? ""}`;
  const attributes = parseAttributes(info.replace(/("[^"]*"|'[^']*')|[{}]/g, (_, quoted) => quoted ?? " "));
  if (!attributes?.classes.includes("include") && node.lang !== "include") return undefined;
  // The name of the fence reads as an attribute.
  const { include: _, ...values } = Object.fromEntries(attributes?.values ?? []);
  const files = node.value.split("\n").flatMap((line, index) => {
    const [name, place] = [line.trim(), { ...placeOf(node), line: lineOfCode(node, index) }];
    return /^(\/\/|#|$)/.test(name) ? [] : { ...patternsIn(values), name, place };
  });
  return { files, values };
}

function requestOf(node: RootContent): Request | undefined {
  if (node.type === "code") return fromFence(node);
  if ((node.type !== "leafDirective" && node.type !== "containerDirective") || node.name !== "include")
    return undefined;
  const { file: name, ...values } = node.attributes ?? {};
  if (!name) throw failure(node, "::include needs a file, as in ::include{file=docs/usage.md}", "include");
  const language = node.type === "leafDirective" ? node.data?.codeLanguage : undefined;
  return { files: [{ ...patternsIn(values), name, place: placeOf(node), language }], values };
}

/** `tell` is called for each attribute that is not known. */
export function includedFiles(tree: Root, tell: (place: Place, reason: string) => void): Wanted[] {
  return collect(tree, "code", "leafDirective", "containerDirective").flatMap((node) => {
    const { files = [], values = {} } = requestOf(node) ?? {};
    for (const key of Object.keys(values).filter((key) => !knownKeys.includes(key)))
      tell(placeOf(node), `an include has no attribute "${key}", so it is ignored${suggest(key, knownKeys)}`);
    return files;
  });
}

/** With `isAuto`, an included file's headings go below the last heading before it. */
export function expandIncludes(tree: Root, include: (file: Wanted) => Root, isAuto: boolean): void {
  let lastDepth = 0;
  const expand = (node: RootContent): RootContent[] => {
    if (node.type === "heading") lastDepth = node.depth;
    if (node.type === "paragraph" || node.type === "heading") return [node];
    if ("children" in node) (node as Parent).children = node.children.flatMap(expand);
    const request = requestOf(node);
    if (!request) return [node];
    const typed = request.values[shiftKey];
    if (typed && !/^[-+]?\d$/.test(typed)) {
      throw failure(node, `${shiftKey} must be a whole number from -9 to 9, not "${typed}"`, "include");
    }
    const shift = typed ? Number(typed) : isAuto ? lastDepth : 0;
    const blocks = request.files.flatMap((file) => {
      const included = include(file);
      shiftHeadings(included, shift);
      return included.children;
    });
    return node.type === "containerDirective" ? [...blocks, ...node.children] : blocks;
  };
  tree.children = checkDepth(tree.children.flatMap(expand));
}
