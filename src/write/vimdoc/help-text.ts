import { NBSP, showControls } from "../../support/text.js";
import { blanks, widthOf } from "../../support/width.js";
import type { HelpText } from "../../tree/nodes.js";
import { modelineStart, scanTags, tagPattern } from "../../vim/syntax.js";
import type { Line } from "../layout/lines.js";
import { emptyLine, tagLines } from "../layout/lines.js";
import type { Context } from "./context.js";

/** Text that was typed as help keeps its lines. It gives up some of its indent rather than overflow the page. */
export function renderHelpText({ value }: HelpText, context: Context): Line[] {
  const { width } = context.settings;
  const lines = showControls(value).split("\n");
  const isTagLine = (line: string): boolean =>
    /^\s{8,}\*/.test(line) && line.replace(tagPattern, "").trim() === "";
  const widest = lines.reduce(
    (most, line) => (isTagLine(line) ? most : Math.max(most, widthOf(line.replace(/[|`]/g, "")))),
    0,
  );
  const margin = blanks(Math.min(context.indent, width + 2 - widest));
  return lines.flatMap((line): Line[] => {
    if (isTagLine(line))
      return tagLines(
        scanTags(line).map(({ name }) => name),
        width,
      );
    // Code has been taken out, so a `>` that is left would swallow text.
    const text = line
      .trimEnd()
      .replace(/(?<=^|\s)>[a-z0-9]*$/, "`$&`")
      .replace(blankBeforeModeline, NBSP);
    return [text ? { text: margin + text, fixed: "typed" } : emptyLine];
  });
}

const blankBeforeModeline = new RegExp(` (?=${modelineStart.source})`, "g");
