import type { Root } from "mdast";
import type { Node } from "unist";
import type { Place, Warn } from "../messages.js";
import type { Defined } from "../parse/definitions.js";
import type { Settings } from "../settings/resolve.js";

/** What a pass needs to parse more Markdown and to report on it. */
export interface Reader {
  /** `outer` holds the definitions of the file around the Markdown. */
  parse: (markdown: string, origin: Place, outer?: Defined) => Root;
  warn: Warn;
}

export interface PassContext {
  settings: Settings;
  warn: Warn;
}

export function placeOf({ position }: Pick<Node, "position">): Place {
  return { path: position?.path ?? "", line: position?.start.line ?? 1, column: position?.start.column ?? 1 };
}
