import type { Yaml } from "mdast";

/** Between two rules, the first line that is no YAML comment must hold a key. Otherwise the rules are Markdown's. */
const start = /^---[ \t]*\n(?:#[^\n]*\n)*(?:["']?[\w-][\w .-]{0,99}["']?:\s|---)/;
const end = /\n(?:---|\.\.\.)[ \t]*(?=\n|$)/;

/** Takes the front matter off a file, and leaves empty lines so that positions hold. */
export function splitFrontMatter(source: string, path: string): [Yaml | undefined, string] {
  const close = start.test(source) ? end.exec(source) : null;
  if (!close) return [undefined, source];
  const head = source.slice(0, close.index + close[0].length);
  const point = { line: 1, column: 1 };
  const value = source.slice(source.indexOf("\n"), close.index);
  return [
    { type: "yaml", value, position: { start: point, end: point, path } },
    head.replace(/[^\n]+/g, "") + source.slice(head.length),
  ];
}
