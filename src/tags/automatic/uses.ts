/** The names in a code block, and how well the block shows each. */

import { placeOf } from "../../support/messages.js";
import { countLines } from "../../support/text.js";
import { lineOfCode } from "../../tree/code.js";
import type { Evidence } from "./examples.js";
import type { Occurrence } from "./names.js";
import type { Example } from "./passages.js";
import { type Spelled, spelledIn } from "./spellings.js";
import { isAside, topics } from "./topics.js";

/** Whether code gives a name a value or starts a line with it, and does not only use it. */
function isSetBy(code: string, before: string, { kind, end }: Spelled): boolean {
  if (kind === "variable") return /^["'\]]* *=/.test(code.slice(end, end + 40));
  return kind === "highlight" || (before.trim() === "" && kind !== "function");
}

/** Whether a block has one line of code, beside any comments. */
function isOneLine(code: string): boolean {
  return code.length < 600 && code.split("\n").filter((line) => !/^\s*(--|"|$)/.test(line)).length === 1;
}

const mainSetup = /^\W*(?:(?:basic|default|full) )?(?:config\w*|setup|options|settings|usage)\W*$/i;

/** How well a block explains a name. `before` is the code before the name on its line. */
function standingInCode(
  found: Spelled,
  before: string,
  { node: { value }, context }: Example,
): Pick<Occurrence, "standing" | "size"> {
  const { heading, leadIn } = context;
  // A name in the steps to install the plugin, in a recipe or in a comment is only used there.
  if (isAside(context) || /(^|\s)(--|") .*[a-z] \S*$/.test(before)) return { standing: "example", size: -1 };
  // Of the many calls of `setup()`, the one under a heading such as "Configuration" explains it, or else the first.
  if (found.name.endsWith(".setup()") && !before.includes("map"))
    return { standing: "example", size: mainSetup.test(heading) ? 1 : -1 };
  const isCall = found.kind === "function" && /^(:?(lua|call) )?$/.test(before);
  if (isCall && isOneLine(value)) return { standing: "call", size: 0 };
  // A mapping of the reader's own shows a name in use, and any sentence says more of it.
  if (found.kind !== "variable" && before.includes("map"))
    return { standing: "mapped", size: Number(leadIn.length > 12) };
  return isSetBy(value, before, found)
    ? { standing: "assignment", size: Number(leadIn.length > 12) }
    : { standing: "example", size: Number(topics.option.test(heading) || topics.function.test(heading)) };
}

export function inExample(example: Example, evidence: Evidence): Occurrence[] {
  const { node, holder, context, section } = example;
  const { value } = node;
  let [reached, line] = [0, 0];
  return spelledIn(value, evidence.modules)
    .sort((a, b) => a.start - b.start)
    .map((found) => {
      const { rule, kind, name, start } = found;
      line += countLines(value.slice(reached, start));
      reached = start;
      const place = { ...placeOf(node), line: lineOfCode(node, line) };
      const code = { node, line, sections: context.sections };
      const before =
        value
          .slice(Math.max(0, start - 80), start)
          .split("\n")
          .at(-1) ?? "";
      const { standing, size } = standingInCode(found, before, example);
      const isInnerCall =
        kind === "function" &&
        name.split(".").length > 2 &&
        (/^ {2,}(local \w+ = |if (not )?)?$/.test(before) || /\b(build|run) = /.test(before));
      const isMapped = value.slice(Math.max(0, start - 200), start).includes("map");
      const isInternal = rule === "function" && /<C-R>=$/i.test(before);
      const refusal =
        (isInnerCall && !isMapped) || isInternal ? "an example only calls it on its way" : undefined;
      return { rule, kind, name, standing, size, holder, section, page: context.page, place, code, refusal };
    });
}
