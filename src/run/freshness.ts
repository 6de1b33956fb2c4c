/** Decides whether a help file on disk is as good as the one just compiled. */

import { formatDate } from "../options/dates.js";
import type { Settings } from "../options/settings.js";
import { diff } from "../support/packages.js";
import { escapeRegExp, oneLine } from "../support/text.js";
import { dateLabel } from "../write/vimdoc/title.js";

/** A regular expression for any date that a strftime pattern gives, however it is padded or wrapped. */
function anyDate(pattern: string): string {
  const parts = pattern.split(/(%[-_0:]?.)/s).map((part, index) => {
    const isField = index % 2 === 1;
    const tokens = (isField ? formatDate(part, new Date(0)) : part).match(/\d+|[A-Za-z]+|\S/g) ?? [];
    return tokens.map((token) => {
      if (isField && /\d/.test(token)) return "\\d{1,12}";
      return isField && /[A-Za-z]/.test(token) ? "[A-Za-z]{1,9}" : escapeRegExp(token);
    });
  });
  return [dateLabel, ...parts.flat()].join("[\\s`]*");
}

/**
 * The old file, with the new title if the two differ only in the date.
 * The date's length moves the rest of the title, so runs of blanks do not count there.
 */
export function comparable(text: string, help: string, settings: Settings): string {
  if (!settings.isDateAutomatic) return text;
  const date = new RegExp(`${anyDate(settings.titleDatePattern)}$`, "m");
  const undated = (title: string): string | undefined =>
    date.test(title) ? oneLine(title.replace(date, "")) : undefined;
  // The title ends at the first empty line.
  const [oldTitle = "", title = ""] = [text, help].map((each) => each.split("\n\n", 1)[0]);
  const isSame = undated(title) !== undefined && undated(oldTitle) === undated(title);
  return isSame ? title + text.slice(oldTitle.length) : text;
}

const longestDiff = 40;

export function shortDiff(path: string, old: string, wanted: string): string {
  const patch = diff().structuredPatch(path, path, old, wanted, "", "", { context: 1, maxEditLength: 1000 });
  if (!patch) return "The two differ in more than 1000 lines.\n";
  const lines = patch.hunks.flatMap((hunk) => [
    `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
    // A GitHub runner would take an unchanged line that starts with `::` for a command.
    ...hunk.lines.map((line) => line.replace(/^(\s*)::/, "$1\\::")),
  ]);
  const more = lines.length > longestDiff ? [`... and ${lines.length - longestDiff} more lines`] : [];
  return `${[`--- ${path}`, `+++ ${path} (up to date)`, ...lines.slice(0, longestDiff), ...more].join("\n")}\n`;
}
