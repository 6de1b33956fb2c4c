/** Where is each name best explained? */

import type { Nodes } from "mdast";
import { placeOf } from "../../support/messages.js";
import type { PluginName } from "../../support/plugin-name.js";
import { textOf } from "../../tree/query.js";
import { linesInView } from "../../vim/screen.js";
import { type Context, isMention, type Name, type Occurrence, standings } from "./names.js";
import type { Passage } from "./passages.js";
import { isAboutProject, isAside, isOverview, namesInWords, topics } from "./topics.js";

const order = Object.keys(standings);

/** Whether a passage is about the name that it starts with, and not only a sentence that starts so. */
export function describesItsStart({ form, starts, isCode, after }: Passage): boolean {
  if (/^([-:–—=(（：[{\n]|[A-Z])/.test(after)) return true;
  if (form !== "heading") return after === "" || form === "cell";
  const words = `${isCode ? "" : starts[0]?.replace(/\(.*\)/, "")} ${after}`.match(/ [a-z]+\b/g) ?? [];
  return words.length <= 2;
}

/** Of the sentences that only hold a name, the first in the body of the manual is most often the one that introduces it. For a variable, that is the first among the options. */
function asMention({ context, text }: Passage, kind: Name["kind"]): Pick<Occurrence, "standing" | "size"> {
  const isRemark = isAside(context) || /^\W*(note|e\.?g|for example)\b/i.test(text);
  return isRemark
    ? { standing: "remark", size: 0 }
    : {
        standing: "sentence",
        size: kind === "variable" ? fitOf(context, kind) : Number(!isOverview(context)),
      };
}

/** How likely a section is to be the one on a kind of name, from 0 to 2. */
function fitOf(context: Context, kind: Name["kind"]): number {
  if (isOverview(context) || isAside(context) || /quick|getting started/i.test(context.heading)) return 0;
  const topic = topics[kind === "variable" ? "option" : kind === "mapping" ? "key" : kind];
  return 1 + Number(topic.test(context.heading) || topic.test(context.trail.at(-2) ?? ""));
}

/** How well a passage explains a name that it starts with, or that it only holds. */
function standingIn(
  passage: Passage,
  kind: Name["kind"],
  isStart: boolean,
): Pick<Occurrence, "standing" | "size"> {
  const { form, text, rest, after, isFirstCell } = passage;
  const size = Math.min(text.length, 300) + rest.length;
  if (form === "code") return { standing: "assignment", size };
  const isEntry = isStart && describesItsStart(passage);
  // "The `g:demo_on` option" is the name's own heading too.
  if (form === "heading" && !isStart && text.split(" ").length <= 4) return { standing: "opening", size };
  if (!isStart || (form === "heading" && !isEntry)) return asMention(passage, kind);
  if (form === "heading") return { standing: "heading", size };
  const isListed =
    form === "cell" ? isFirstCell : form === "item" && isEntry && (after !== "" || rest !== "");
  // A row of two cells says nothing of the name in its second.
  if (!isListed) return { standing: "opening", size: rest === text.trim() ? 0 : size };
  // Of two lists, the one in the section on its kind has all the tags, whichever says more of one name.
  return { standing: "entry", size: fitOf(passage.context, kind) };
}

/** The words before a name, or before a row of names, that make it a comparison, a look back or the reader's own. */
const inPassing =
  /\b(?:(?:un)?like|instead of|differs from|rather than|overrid(?:es|ing)|same as|similar to|or by|a custom|your own)[ (]+(?:the |using )?(?:\S+(?:,|,? and|,? or) )*$|^as (?:seen|shown|mentioned)\b/i;

/** The text of a passage just before a name. */
export function wordsBefore({ text }: Passage, name: string, span: Nodes): string {
  // No paragraph of a manual is longer, and each of its names would search it again.
  const at = text.slice(0, 3000).indexOf(span.type === "inlineCode" ? span.value : name.replace(/\(\)$/, ""));
  return text.slice(Math.max(0, at - 120), Math.max(0, at)).replaceAll("\n", " ");
}

/** An occurrence of a name in a passage. `span` is the part of the passage that holds it. */
export function occurrenceIn(
  passage: Passage,
  { kind, name }: Name,
  rule: string,
  isStart: boolean,
  span: Nodes = passage.node,
): Occurrence {
  const before = isStart ? "" : wordsBefore(passage, name, span);
  const isPassing = !isStart && (inPassing.test(before) || isAboutProject(passage.context));
  // "The `:Open` command" starts to explain it, also in a later sentence of a paragraph.
  const isSubject = passage.form === "paragraph" && kind === "command" && before.endsWith(". The ");
  return {
    kind,
    name,
    rule,
    ...standingIn(passage, kind, isStart || isSubject),
    holder: passage.holder,
    page: passage.context.page,
    place: placeOf(span.position ? span : passage.node),
    code: passage.code,
    section: passage.section,
    refusal: isPassing ? "a sentence only names it in passing" : undefined,
  };
}

/** Under a heading that says a name in words, any sentence or code that shows the name is its explanation. */
export function underItsHeading(found: Occurrence, plugin: PluginName): Occurrence {
  const { section, standing } = found;
  const isWeaker = order.indexOf(standing) < order.indexOf("subcommand");
  const isInView = (found.code?.line ?? 0) < linesInView / 2;
  return isWeaker && isInView && section && namesInWords(textOf(section).slice(0, 80), found, plugin)
    ? { ...found, standing: "topic", size: 0 }
    : found;
}

/** `:Demo open` is not about `:Demo` itself, which the whole list or table explains. */
export function asWholeCommand(found: Occurrence, { block, holder }: Passage): Occurrence {
  return {
    ...found,
    name: found.name.replace(/-.*/, ""),
    standing: "subcommand",
    size: 0,
    holder: block ?? holder,
  };
}

function isBetter(one: Occurrence, other: Occurrence): boolean {
  const rankOf = ({ refusal, standing }: Occurrence): number =>
    order.indexOf(standing) - (refusal ? order.length : 0);
  // Within a section, a later place is about a variant of the name, unless it is code that shows the name better.
  const isBeside =
    one.section !== undefined &&
    one.section === other.section &&
    (one.standing === "topic" || !(one.code || other.code));
  return (
    (rankOf(one) - rankOf(other) || (isBeside ? other.place.line - one.place.line : one.size - other.size)) >
    0
  );
}

/** The most lines of Markdown between a sentence and the code that it leads up to. */
const nearby = 16;

/** Whether a sentence names something shortly before the code that shows it. A tag at the code would pass over it. */
function introduces(sentence: Occurrence, shown: Occurrence): boolean {
  const distance = shown.place.line - sentence.place.line;
  const isNear =
    sentence.section === shown.section &&
    sentence.page === shown.page &&
    distance > 0 &&
    (distance <= nearby || shown.kind === "command");
  return isNear && shown.code !== undefined && isMention(sentence) && !sentence.refusal;
}

/** The best occurrence of each name. The greater size wins a tie between sections, and then the earlier place. */
export function bestOf(occurrences: readonly Occurrence[]): Occurrence[] {
  const best = new Map<string, Occurrence>();
  for (const occurrence of occurrences) {
    const known = best.get(occurrence.name);
    // Names keep the order in which they were first accepted.
    if (known?.refusal && !occurrence.refusal) best.delete(occurrence.name);
    if (!known || isBetter(occurrence, known)) best.set(occurrence.name, occurrence);
  }
  for (const occurrence of occurrences) {
    const known = best.get(occurrence.name) as Occurrence;
    if (introduces(occurrence, known)) best.set(occurrence.name, occurrence);
  }
  return [...best.values()];
}
