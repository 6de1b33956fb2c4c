/** Writes settings as a `panvimdoc-config` comment at the top of a document. */

import type { VFile } from "vfile";
import { stringify } from "yaml";
import { optionTable, type SettingValues, settingTable } from "../../options/table.js";
import { parse } from "../../read/index.js";
import { fileKeys } from "../../read/settings.js";
import { countLines } from "../../support/text.js";
import { editLines } from "../line-edits.js";
import type { FileValues } from "../stored.js";

export type Chosen = Partial<SettingValues> & FileValues;

/** In the order in which they are written. */
export function entriesOf(settings: Chosen): [keyof Chosen, unknown][] {
  const keys = [...(Object.keys(settingTable) as (keyof SettingValues)[]), ...fileKeys];
  return keys.flatMap((key) => (key in settings ? [[key, settings[key]]] : []));
}

export function commentFor(entries: readonly [keyof Chosen, unknown][]): string {
  const lines = entries.map(([key, value]) => {
    const plain = stringify(value, { lineWidth: 0 }).trimEnd();
    // Two hyphens could end the comment.
    const text = /--|\n|^- /.test(plain) ? JSON.stringify(value).replace(/(?<=-)-/g, "\\x2d") : plain;
    return `${optionTable[key]?.input}: ${text}\n`;
  });
  return `<!-- panvimdoc-config\n${lines.join("")}-->\n`;
}

/** The file's text with the comment. Front matter, or pandoc's title block, stays first. */
export function withComment(file: VFile, comment: string): string {
  const [text, [node]] = [String(file), parse(file, {}, {}).children];
  const titleLines = text.match(/^\ufeff?(?:% .*(?:\r\n?|\n))+/)?.[0].match(/\r\n?|\n/g)?.length ?? 0;
  const start = node?.type === "yaml" ? countLines(node.value) + 2 : titleLines;
  return editLines(text, [{ start, end: start, text: `${start > 0 ? "\n" : ""}${comment}\n` }]);
}
