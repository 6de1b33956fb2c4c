import type { RootContent } from "mdast";
import type { Entry } from "../../tree/nodes.js";
import type { Found } from "../automatic/names.js";

export interface Said {
  code: string;
  isWhole: boolean;
  text: RootContent[];
}

export function saidOf({ name }: Found, _lines: readonly string[]): Said {
  return { code: name, isWhole: true, text: [] };
}

export function entryOf({ code, text }: Said, _width: number): Entry {
  return {
    type: "entry",
    form: "reference",
    children: [{ type: "term", children: [{ type: "inlineCode", value: code }] }, ...text],
  };
}
