/** Puts included files in the place of the fences and directives that name them. */

import type { Code, Parent, Root, RootContent } from "mdast";
import { failure, type Place, placeOf } from "../../support/messages.js";
import { lineOfCode } from "../../tree/code.js";
import { checkDepth } from "../../tree/depth.js";
import { shiftHeadings } from "../../tree/headings.js";
import { collect } from "../../tree/walk.js";
import { parseAttributes } from "../markdown/attributes.js";
import type { Range } from "./excerpt.js";

export interface Wanted extends Range {
  name: string;
  place: Place;
}

/** What makes one excerpt the same as another. */
export function keyOf({ name, from, to, language }: Omit<Wanted, "place">): string {
  return JSON.stringify([name, from, to, language]);
}

interface Request {
  files: Wanted[];
  shift: string | null | undefined;
}

const shiftKey = "shift-heading-level-by";

function fromFence(node: Code): Request | undefined {
  if (!/^(\{|include\b)/.test(node.lang ?? "")) return undefined;
  const attributes = parseAttributes(
    `${node.lang} ${node.meta ?? ""}`.replace(
      /("[^"]*"|'[^']*')|[{}]/g,
      (_, quoted?: string) => quoted ?? " ",
    ),
  );
  if (!attributes?.classes.includes("include") && node.lang !== "include") return undefined;
  const range = { from: attributes?.values.get("from"), to: attributes?.values.get("to") };
  const files = node.value
    .split("\n")
    .map((line, index) => ({
      ...range,
      name: line.trim(),
      place: { ...placeOf(node), line: lineOfCode(node, index) },
    }))
    .filter(({ name }) => name !== "" && !/^(\/\/|#)/.test(name));
  return { files, shift: attributes?.values.get(shiftKey) };
}

function requestOf(node: RootContent): Request | undefined {
  if (node.type === "code") return fromFence(node);
  if ((node.type !== "leafDirective" && node.type !== "containerDirective") || node.name !== "include")
    return undefined;
  const name = node.attributes?.file;
  if (!name) throw failure(node, "::include needs a file, as in ::include{file=docs/usage.md}", "include");
  return {
    files: [
      {
        name,
        place: placeOf(node),
        from: node.attributes?.from ?? undefined,
        to: node.attributes?.to ?? undefined,
        language: node.type === "leafDirective" ? node.data?.codeLanguage : undefined,
      },
    ],
    shift: node.attributes?.[shiftKey],
  };
}

export function includedFiles(tree: Root): Request["files"] {
  return collect(tree, "code", "leafDirective", "containerDirective").flatMap(
    (node) => requestOf(node)?.files ?? [],
  );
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
    if (request.shift && !/^[-+]?\d$/.test(request.shift)) {
      throw failure(
        node,
        `${shiftKey} must be a whole number from -9 to 9, not "${request.shift}"`,
        "include",
      );
    }
    const shift = request.shift ? Number(request.shift) : isAuto ? lastDepth : 0;
    const blocks = request.files.flatMap((file) => {
      const included = include(file);
      shiftHeadings(included, shift);
      return included.children;
    });
    return node.type === "containerDirective" ? [...blocks, ...node.children] : blocks;
  };
  tree.children = checkDepth(tree.children.flatMap(expand));
}
