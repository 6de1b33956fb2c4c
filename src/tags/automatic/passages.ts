/**
 * Reads a page into passages, the pieces of text that can hold a name, and groups those that are siblings:
 * a list's items, a table's column, and the headings or the paragraphs under one heading.
 */

import type { Code, Heading, List, Nodes, Paragraph, PhrasingContent, RootContent, Table } from "mdast";
import { oneLine } from "../../support/text.js";
import { inlineCode } from "../../tree/build.js";
import type { Label } from "../../tree/nodes.js";
import { Trail } from "../../tree/outline.js";
import type { Page } from "../../tree/page.js";
import { isMark, isMarksOnly, textOf } from "../../tree/query.js";

export interface Section {
  page: Page;
  /** The heading or the label that it starts with. */
  heading?: Nodes;
  /** The text of that and of the headings above it, nearest first. */
  titles: readonly string[];
}

/** What a passage starts with: code, bold text, or plain text up to a colon or a dash. */
export interface Lead {
  text: string;
  isCode: boolean;
}

export interface Passage {
  node: Extract<Nodes, { type: "paragraph" | "heading" | "label" | "term" | "tableCell" }>;
  form: "heading" | "item" | "cell" | "paragraph";
  /** The node that carries its tags. */
  holder: Nodes;
  section: Section;
  /** Several, as in "`:Rake`, `:Hoe`: loosen the soil". */
  leads: Lead[];
  /** The text after its leads. */
  rest: string;
  /** It is an item with more blocks below its first paragraph. */
  hasBody?: boolean;
}

export interface Group {
  members: Passage[];
  /** The list or the table. */
  node?: List | Table;
  section: Section;
  /** A column's header, or the end of the paragraph that leads into a list or a table. */
  header?: string;
  leadIn?: string;
  isLaterColumn?: boolean;
  /** The item that a list is nested in. */
  parent?: Passage | undefined;
}

export interface Block {
  node: Code;
  section: Section;
  /** The paragraphs that lead into it: all that stand between it and its heading, or else the one just above it. */
  leadIn: Paragraph[];
  /** The end of the last paragraph, which a heading may follow. */
  lastWords: string;
}

/** Enough of a text to tell what it is about. */
function shortText(node: Nodes | readonly RootContent[]): string {
  return oneLine(textOf(node).slice(0, 300));
}

function lastSentence(node: Paragraph | undefined): string {
  return node ? oneLine(textOf(node).slice(-200)).replace(/^.*[.!?] /, "") : "";
}

function withoutMarkup(nodes: readonly PhrasingContent[]): PhrasingContent[] {
  return nodes.flatMap((node) => {
    // Bold text stands for code, unless it is an ordinary word with a capital.
    const isBold = node.type === "strong" && node.children.every(({ type }) => type === "text");
    if (isBold && (!/^\p{Lu}/u.test(textOf(node)) || isCompound(textOf(node))))
      return inlineCode(textOf(node).replace(/(?<=\w):$/, ""));
    return isMark(node) ? [] : "children" in node ? withoutMarkup(node.children) : node;
  });
}

function leadsOf(children: readonly PhrasingContent[]): Pick<Passage, "leads" | "rest"> {
  const nodes = withoutMarkup(children.slice(0, 20));
  const leads: Lead[] = [];
  let [end, gap] = [0, ""];
  for (const [index, node] of nodes.entries()) {
    const last = leads.at(-1);
    if (node.type !== "inlineCode") {
      gap += textOf(node);
      if (last ? /^\s*(?:[,/|+]|,? ?(?:or|and))?\s*$/.test(gap) : !/[\p{L}\p{N}:<[\]]/u.test(gap)) continue;
      break;
    }
    // A word right after a name is its type.
    if (last && /^\s+$/.test(gap) && /^[a-z]{4,}(?![\w(.])/.test(node.value)) break;
    // Keys may be typed one by one, as in `<kbd>g</kbd><kbd>w</kbd>`.
    if (last && /^$|\+/.test(gap)) last.text += gap.trim() + node.value;
    else leads.push({ text: node.value.trim().slice(0, 200), isCode: true });
    [end, gap] = [index + 1, ""];
  }
  if (leads.length > 0) return { leads, rest: shortText(nodes.slice(end)) };
  const [text = "", ...rest] = shortText(nodes).split(/(?<=\S): | [-–—] /);
  if (text) leads.push({ text: text.replace(/(?<=\S):$/, ""), isCode: false });
  return { leads, rest: rest.join(" ") };
}

/** One word that no sentence has, such as `max_width` or `DemoOpen`, perhaps with arguments. */
export function isCompound(text: string): boolean {
  return /^\S*(?:\w[_.#:]\w|[a-z\d][A-Z]|[A-Z]{2}[a-z]|\w\()/.test(text);
}

export class Outline {
  readonly passages: Passage[] = [];
  readonly groups: Group[] = [];
  readonly blocks: Block[] = [];
  readonly #trail = new Trail<Section>();
  readonly #top: Section;
  #section: Section;
  readonly #runs = { heading: new Map<Section, Group>(), paragraph: new Map<Section, Group>() };

  constructor(page: Page) {
    this.#section = this.#top = { page, titles: [] };
    this.#read(page.tree.children);
  }

  #add(node: Passage["node"], form: Passage["form"], holder: Nodes = node): Passage {
    const passage = { node, form, holder, section: this.#section, ...leadsOf(node.children) };
    this.passages.push(passage);
    return passage;
  }

  #group(more: Partial<Group>): Group {
    const group = { members: [], section: this.#section, ...more };
    this.groups.push(group);
    return group;
  }

  /** Headings and paragraphs are siblings if they stand under one heading, and start with something like a name. */
  #addToRun(passage: Passage, form: "heading" | "paragraph", section: Section): void {
    const [lead] = passage.leads;
    if (!lead || !(lead.isCode || (form === "heading" && (isCompound(lead.text) || /^:\S/.test(lead.text)))))
      return;
    const group = this.#runs[form].get(section) ?? this.#group({ section });
    this.#runs[form].set(section, group);
    group.members.push(passage);
  }

  #enter(heading: Heading | Label, level: number): void {
    const section = { page: this.#top.page, heading, titles: [shortText(heading)] };
    const above = this.#trail.enter(level, section).at(-1) ?? this.#top;
    section.titles.push(...above.titles);
    this.#section = section;
    this.#addToRun(this.#add(heading, "heading"), "heading", above);
  }

  /** A paragraph that ends in a colon, and starts with no name, leads into a new run. */
  #readParagraph(node: Paragraph): void {
    const passage = this.#add(node, "paragraph");
    if (!passage.leads[0]?.isCode && /:\s*$/.test(textOf(node)))
      this.#runs.paragraph.set(this.#section, this.#group({ leadIn: lastSentence(node) }));
    this.#addToRun(passage, "paragraph", this.#section);
  }

  #readList(node: List, leadIn: string, parent: Passage | undefined): void {
    const group = this.#group({ node, leadIn, parent });
    for (const { children, checked, data } of node.children) {
      const [first, ...others] = children;
      // An open task is a plan, and an item with a marker of its own is a footnote.
      if (checked === false) continue;
      const item = first?.type === "paragraph" && !data?.marker ? this.#add(first, "item") : undefined;
      if (item) group.members.push(Object.assign(item, { hasBody: others.length > 0 }));
      this.#read(item ? others : children, item);
    }
  }

  #readTable(node: Table, leadIn: string): void {
    const [header, ...rows] = node.children;
    const columns = (header?.children ?? []).map((cell, index) =>
      this.#group({ node, leadIn, header: shortText(cell), isLaterColumn: index > 0 }),
    );
    for (const row of rows)
      row.children.forEach((cell, index) => {
        if (textOf(cell).trim() !== "") columns[index]?.members.push(this.#add(cell, "cell", row));
      });
  }

  #read(blocks: readonly RootContent[], parent?: Passage): void {
    let before = parent?.node.type === "paragraph" ? parent.node : undefined;
    let last = before;
    let opening: Paragraph[] | undefined;
    let codeFirst: Section | undefined;
    for (const node of blocks) {
      if (isMarksOnly(node)) continue;

      if (node.type === "heading") this.#enter(node, node.depth);
      else if (node.type === "label") this.#enter(node, 7);
      else if (node.type === "list") this.#readList(node, lastSentence(before), parent);
      else if (node.type === "table") this.#readTable(node, lastSentence(before));
      else if (node.type === "code") {
        if (opening?.length === 0) codeFirst = this.#section;
        // In a section that starts with code, text explains the block above it, unless it ends in a colon.
        const isAbove = before && (codeFirst !== this.#section || /[:：]$/.test(lastSentence(before)));
        const leadIn = opening ?? (before && isAbove ? [before] : []);
        this.blocks.push({ node, section: this.#section, leadIn, lastWords: lastSentence(last) });
      } else if (node.type === "paragraph" && !node.data?.isPicture) this.#readParagraph(node);
      else if (node.type === "term" && !node.data?.wantedTags)
        this.#addToRun(this.#add(node, "heading"), "heading", this.#section);
      else if (node.type !== "term" && "children" in node) this.#read(node.children);
      // The label of an alert or of a folded part ends with its body.
      if (node.type === "labelled" && node.children.length > 1)
        this.#section = this.#trail.above(7).at(-1) ?? this.#top;
      before = node.type === "paragraph" ? node : undefined;
      if (node.type !== "heading") last = before;
      if (before) opening?.push(before);
      else opening = node.type === "heading" || node.type === "label" ? [] : undefined;
    }
  }
}
