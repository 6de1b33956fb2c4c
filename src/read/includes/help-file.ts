/** An included file that is help already. */

import type { Settings } from "../../options/settings.js";
import { blanks, widthOf } from "../../support/width.js";
import { modelineReach, modelineStart, scanTags } from "../../vim/syntax.js";

const modeline = new RegExp(`(?:^|\\s)(?:${modelineStart.source}).*\\b(ft|filetype|tw|ts)=`);

/** It has a help file's first line, its modeline, or a tag at the right margin. */
export function looksLikeHelp(text: string): boolean {
  const hasMarginTag = (line: string): boolean =>
    line.length < 200 && /(\t| {3})\*[^\s*|]+\*\s*$/.test(line) && (line.length > 40 || line.includes("\t"));
  return (
    /^\ufeff?\*\S+\.(txt|[a-z]{2}x)\*/.test(text.slice(0, 300)) ||
    /\b(ft|filetype)=help\b/.test(text.slice(-300)) ||
    text.split("\n").some(hasMarginTag)
  );
}

/** The file that it goes into has a title line with that file's tag, so only the other tags stay, at the right margin. */
function otherTagsOf(title: string, { fileTag, width }: Settings): string {
  const tags = scanTags(title)
    .flatMap(({ name }) => (name === fileTag ? [] : `*${name}*`))
    .join(" ");
  return tags && blanks(width - widthOf(tags)) + tags;
}

/** Empties its modeline, and takes the title off its first line if that has the tag of the file that it goes into. */
export function withoutEnds(lines: readonly string[], settings: Settings): string[] {
  const end = lines.findLastIndex((line) => line.trim() !== "");
  return lines.map((line, index) => {
    const isModeline =
      (index > end - modelineReach || index < modelineReach) && modeline.test(line.slice(0, 300));
    if (index === 0 && line.startsWith(`*${settings.fileTag}*`)) return otherTagsOf(line, settings);
    return isModeline ? "" : line;
  });
}
