/** Where is each name best explained? */

import type { Nodes } from "mdast";
import { type Occurrence, standings } from "./names.js";
import type { Passage } from "./passages.js";

/** Whether a passage is about the name that it starts with, and not only a sentence that starts so. */
export function describesItsStart({ form, starts, isCode, after }: Passage): boolean {
  if (/^([-:–—=(（：[{\n]|[A-Z])/.test(after)) return true;
  if (form !== "heading") return after === "" || form === "cell";
  const words = `${isCode ? "" : starts[0]?.replace(/\(.*\)/, "")} ${after}`.match(/ [a-z]+\b/g) ?? [];
  return words.length <= 2;
}

/** How well a passage explains a name that it starts with, or that it only holds. */
export function standingIn(passage: Passage, isStart: boolean): Pick<Occurrence, "standing" | "size"> {
  const { form, text, rest, after, isFirstCell } = passage;
  const size = Math.min(text.length, 300) + rest.length;
  if (form === "code") return { standing: "assignment", size };
  const isEntry = isStart && describesItsStart(passage);
  if (!isStart || (form === "heading" && !isEntry)) return { standing: "sentence", size };
  // A heading over nothing but a picture is a caption.
  if (form === "heading") return { standing: /^See (image|video)/.test(rest) ? "sentence" : "heading", size };
  const isListed =
    form === "cell" ? isFirstCell : form === "item" && isEntry && (after !== "" || rest !== "");
  return { standing: isListed ? "entry" : "opening", size };
}

function isBetter(one: Occurrence, other: Occurrence): boolean {
  return (standings.indexOf(one.standing) - standings.indexOf(other.standing) || one.size - other.size) > 0;
}

/** More tags than this would fill a screen above their code block. */
const mostInOnePlace = 40;

/** Where a block has very many names, one that only lengthens another, as `PutAfterJoined` does `PutAfter`, gets no tag. */
function thinned(best: readonly Occurrence[]): Occurrence[] {
  const byHolder = new Map<Nodes, Occurrence[]>();
  for (const each of best) {
    if (!byHolder.has(each.holder)) byHolder.set(each.holder, []);
    byHolder.get(each.holder)?.push(each);
  }
  return [...byHolder.values()].flatMap((together) => {
    if (together.length <= mostInOnePlace) return together;
    const stemOf = ({ name }: Occurrence): string => name.replace(/\(?\)$/, "");
    const stems = new Set(together.map(stemOf));
    const lengthens = (stem: string): boolean =>
      [...stem.matchAll(/[A-Z_-]/g)].some(({ index }) => stems.has(stem.slice(0, index)));
    return together.filter((each) => each.kind === "option" || !lengthens(stemOf(each)));
  });
}

/** The best occurrence of each name. More text wins a tie, and then the earlier place. */
export function bestOf(occurrences: readonly Occurrence[]): Occurrence[] {
  const best = new Map<string, Occurrence>();
  for (const occurrence of occurrences) {
    const known = best.get(occurrence.name);
    if (!known || isBetter(occurrence, known)) best.set(occurrence.name, occurrence);
  }
  return thinned([...best.values()]);
}
