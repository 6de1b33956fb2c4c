import type { Root } from "mdast";
import type { Settings } from "../options/settings.js";
import type { Place, Warn } from "../support/messages.js";
import type { Sources } from "./includes/sources.js";
import type { Defined } from "./markdown/definitions.js";
import type { MarkdownParser } from "./markdown/parser.js";

/** What a pass needs to parse more Markdown and to report on it. */
export interface Reader {
  /** `outer` holds the definitions of the file around the Markdown. */
  parse: (markdown: string, origin: Place, outer?: Defined) => Root;
  warn: Warn;
}

/** A reader that knows the document's settings, and can fetch the files that it names. */
export interface Assembly extends Reader {
  settings: Settings;
  sources: Sources;
  parser: MarkdownParser;
  /** The files that were given, as opposed to included. */
  inputPaths: readonly string[];
}
