import type { Code } from "mdast";

declare module "mdast" {
  interface CodeData {
    /** The number in its file of each of its lines, where an include's `except` may have left gaps. */
    sourceLines?: number[] | undefined;
  }
}

const languageNames = new Map([
  ["c++", "cpp"],
  ["c#", "cs"],
  ["f#", "fsharp"],
  ["objective-c", "objc"],
  ["viml", "vim"],
  ["vimscript", "vim"],
]);

/** The language of a fence such as `lua`, `lua{3}` or `{#id .lua}`, or nothing if Vim would not accept its name. */
export function languageOf(node: Code): string {
  const info = node.lang?.startsWith("{#")
    ? (/(?<!\S)\.(\S+)/.exec(node.meta ?? "")?.[1] ?? "")
    : (node.lang ?? "");
  const typed = /^(?:\{\.?)?([^\s{}[,:]*)/.exec(info)?.[1]?.toLowerCase() ?? "";
  const name = languageNames.get(typed) ?? typed;
  return /^[a-z0-9]+$/.test(name) ? name : "";
}

export function isRawVimdoc(node: Code): boolean {
  return languageOf(node) === "vimdoc";
}

/** The line in its file of one of a block's lines, which start below the fence. */
export function lineOfCode({ position, lang, data }: Code, index: number): number {
  return data?.sourceLines?.[index] ?? (position?.start.line ?? 1) + index + (lang ? 1 : 0);
}
