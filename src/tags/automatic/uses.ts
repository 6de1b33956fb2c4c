/** The names in a code block. A block shows a name if a line sets, maps or calls it. Any other line only uses it on its way. */

import { memoize } from "../../support/memoize.js";
import { placeOf } from "../../support/messages.js";
import { countLines } from "../../support/text.js";
import { lineOfCode } from "../../tree/code.js";
import type { Evidence } from "./examples.js";
import type { Occurrence } from "./names.js";
import type { Example } from "./passages.js";
import { type Role, roleOf } from "./roles.js";
import { type Spelled, spelledIn } from "./spellings.js";
import { isAside, isCalledExample, isInstallation, namesInWords, sharesWord, topics } from "./topics.js";

/** The headings under which an example is the manual of what it calls. Under any other it is a recipe. */
const showsUse = /\b(api|functions?|usage|use|setup|configuration|status ?line|lualine|winbar)\b/i;

/** Whether a block has one line of code, beside any comments. */
function isOneLine(code: string): boolean {
  return code.length < 600 && code.split("\n").filter((line) => !/^\s*(--|"|$)/.test(line)).length === 1;
}

function standingOf(
  found: Spelled,
  role: Role,
  isCommented: boolean,
  { node, context }: Example,
  { plugin }: Evidence,
): Pick<Occurrence, "standing" | "size"> {
  const [{ kind }, { heading, leadIn }] = [found, context];
  if (isAside(context)) return { standing: "example", size: isInstallation(context) ? -2 : -1 };
  const size = Number(leadIn.length > 12) + 2 * Number(sharesWord(heading, found, plugin));
  if (role === "set") return { standing: isCalledExample(heading) ? "mapped" : "assignment", size };
  // A mapping of the reader's own shows a name in use, and any sentence says more of it.
  if (role === "mapped") return { standing: "mapped", size };
  if (role === "statement" && !isCalledExample(heading)) {
    if (kind === "command" || kind === "mapping") return { standing: "assignment", size };
    if (kind === "function" && isOneLine(node.value) && !/^local /m.test(node.value))
      return { standing: "call", size: 0 };
  }
  if (role === "statement" && kind === "function" && isCommented) return { standing: "call", size: -1 };
  const isExpected = topics.option.test(heading) || topics.function.test(heading);
  return { standing: "example", size: Number(isExpected) + Number(role === "statement") };
}

/** The key in `let g:demo_icons.folder = ...` is most often a sample, and what the line shows is the variable. */
function withoutKey(found: Spelled): Spelled {
  return found.kind === "variable" ? { ...found, name: found.name.replace(/\..*/, "") } : found;
}

export function inExample(example: Example, evidence: Evidence): Occurrence[] {
  const { node, holder, context, section } = example;
  const { value } = node;
  const names = spelledIn(value, evidence.modules)
    .map(withoutKey)
    .sort((a, b) => a.start - b.start);
  const namesOfKind = memoize(
    (kind: Spelled["kind"]) =>
      new Set(
        names.flatMap((each) => (each.kind === kind && evidence.plugin.isIn(each.name) ? each.name : [])),
      ),
  );
  const lines = names.length > 0 ? value.split("\n") : [];
  let [reached, line] = [0, 0];
  return names.map((found) => {
    const { rule, kind, name, start } = found;
    line += countLines(value.slice(reached, start));
    reached = start;
    const role = roleOf(found, value);
    const isCommented =
      /^\s*---/.test(lines[line - 1] ?? "") ||
      (topics.function.test(context.heading) &&
        / -- |^\s*-- /.test(`${lines[line - 1] ?? ""}${lines[line]}`));
    // A block is there for a name that it only uses if the heading says so, or if it has no other name of that kind.
    const isAlone = (): boolean =>
      namesOfKind(kind).size === 1 &&
      (showsUse.test(context.heading) || sharesWord(context.heading, found, evidence.plugin));
    const isShown =
      (role === "value" ? isAlone() : role !== "passing") ||
      namesInWords(context.heading, found, evidence.plugin);
    return {
      rule,
      kind,
      name,
      ...standingOf(found, role, isCommented, example, evidence),
      holder,
      section,
      page: context.page,
      place: { ...placeOf(node), line: lineOfCode(node, line) },
      code: { node, line, context },
      refusal: isShown || name.endsWith(".setup()") ? undefined : "an example only uses it on its way",
    };
  });
}
