import type { PhrasingContent, Root, RootContent } from "mdast";
import type { Settings } from "../options/settings.js";
import type { Warn } from "../rules/warnings.js";
import { type Place, placeOf } from "../support/messages.js";
import { text, toPhrasing } from "../tree/build.js";
import type { Sources } from "./includes/sources.js";
import type { Defined } from "./markdown/definitions.js";
import type { MarkdownParser } from "./markdown/parser.js";

/** What a pass needs to parse more Markdown and to report on it. */
export interface Reader {
  /** `outer` holds the definitions of the file around the Markdown. */
  parse: (markdown: string, origin: Place, outer?: Defined) => Root;
  warn: Warn;
  /** The parts for GitHub stay, and those for the help go. */
  isForGithub: boolean;
}

/** A reader that knows the document's settings, and can fetch the files that it names. */
export interface Assembly extends Reader {
  settings: Settings;
  sources: Sources;
  parser: MarkdownParser;
  /** The link definitions read so far, for the references that a filter adds. */
  definitions: Map<string, string>;
  /** The anchors on the web of all files read so far. */
  webAnchors: Set<string>;
  /** The files that were given, as opposed to included. */
  inputPaths: readonly string[];
}

/** Reads one line of Markdown as text, whatever it starts with. */
export function parsePhrasing(line: string, at: RootContent, reader: Reader): PhrasingContent[] {
  if (!/[\\`*_~[<&]|:\/\//.test(line)) return line ? [text(line, at.position)] : [];
  // The closing mark keeps a `#` at the line's end from being taken for one.
  const [heading] = reader.parse(`# ${line} #`, placeOf(at)).children;
  return heading?.type === "heading" ? heading.children : toPhrasing(heading ? [heading] : []);
}
