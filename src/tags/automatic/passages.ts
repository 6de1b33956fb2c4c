/** Reads a page into passages, the pieces of text that can hold a name, and groups those that are siblings. */

import type {
  Code,
  Heading,
  List,
  Nodes,
  Paragraph,
  Parent,
  PhrasingContent,
  RootContent,
  Table,
} from "mdast";
import { paragraph } from "../../tree/build.js";
import { isRawVimdoc } from "../../tree/code.js";
import { Trail } from "../../tree/outline.js";
import type { Page } from "../../tree/page.js";
import { holdsBlocks, isPhrasing, textOf } from "../../tree/query.js";
import { leadsUpTo } from "./lead-ins.js";
import type { Context, InCode } from "./names.js";
import { type Opening, openingOf } from "./openings.js";
import { callsItDefaults, tablesInSource } from "./source-tables.js";

export interface Passage extends Opening {
  form: "heading" | "item" | "cell" | "paragraph" | "code";
  /** The heading, paragraph or cell itself. */
  node: Parent & Nodes;
  /** The node that would carry a tag for it. */
  holder: Nodes;
  /** The list or table that it is in. */
  block: List | Table | undefined;
  /** The heading that it stands under. */
  section: Nodes | undefined;
  text: string;
  /** What is said below or beside it. */
  rest: string;
  /** The header of its column. */
  column: string;
  isFirstCell: boolean;
  context: Context;
  /** For a line of code, where it stands. */
  code?: InCode;
}

/** The items of a list, a column of a table, or the headings or paragraphs of one section. */
export interface Group {
  members: Passage[];
  /** The headers of all columns. */
  headers: string;
  /** The item that its list is nested in. */
  parent?: Passage | undefined;
}

export interface Example {
  node: Code;
  /** The node that would carry a tag for it: the short sentence that leads up to it, or else itself. */
  holder: Nodes;
  /** The heading that it stands under. */
  section: Nodes | undefined;
  context: Context;
}

/** No name or topic is longer, and a long text would only cost time. */
function short(nodes: Nodes | readonly RootContent[]): string {
  return textOf(nodes).slice(0, 300).trim();
}

/** An entry from a doc comment has its tags, and what it lists are its own parameters and fields. */
function isFromSource(node: RootContent): boolean {
  return (
    node.type === "entry" &&
    node.children.some((term) => term.type === "term" && term.data?.wantedTags !== undefined)
  );
}

const announcesList = /\b(these|following|below|are)\b.*:\s*$/i;

export class Outline {
  readonly passages: Passage[] = [];
  readonly groups: Group[] = [];
  readonly examples: Example[] = [];
  /** For each paragraph and code block, the blocks that it stands among, and its index in them. */
  readonly siblings = new Map<Nodes, [blocks: readonly RootContent[], index: number]>();

  readonly #headings = new Trail<[Heading, name: string]>();
  #context: Context;
  #section: Nodes | undefined;
  /** The open run of headings at each level. Labels and terms are level 7, and paragraphs level 8. */
  readonly #runs: (Group | undefined)[] = [];

  constructor(page: Page) {
    this.#context = { page, trail: [], sections: [], heading: "", leadIn: "", prose: "" };
    this.#readBlocks(page.tree.children);
  }

  #passage(node: Passage["node"], form: Passage["form"], more: Partial<Passage>): Passage {
    const opening = openingOf(node.children as PhrasingContent[], form !== "heading" && form !== "cell");
    const usual = { form, node, holder: node, block: undefined, rest: "", column: "", isFirstCell: false };
    return Object.assign(
      usual,
      opening,
      { section: this.#section, text: textOf(node), context: this.#context },
      more,
    );
  }

  #add(node: Passage["node"], form: Passage["form"], more: Partial<Passage>): Passage {
    const passage = this.#passage(node, form, more);
    this.passages.push(passage);
    return passage;
  }

  #group(headers = "", parent?: Passage): Group {
    const group = { members: [], headers, parent };
    this.groups.push(group);
    return group;
  }

  #join(level: number, passage: Passage): void {
    this.#runs.length = level + 1;
    this.#runs[level] ??= this.#group();
    this.#runs[level].members.push(passage);
  }

  #readHeading(node: Passage["node"], following: readonly RootContent[]): void {
    const level = node.type === "heading" ? node.depth : 7;
    const open = this.#headings.above(level);
    const trail = open.map(([, name]) => name).filter(Boolean);
    const above = trail.at(-1) ?? "";
    const end = following.findIndex((block) => block.type === "heading" || block.type === "labelled");
    const rest = short(
      end < 0 ? following : following.slice(0, Math.max(end, following[0]?.type === "labelled" ? 1 : 0)),
    );
    // An entry from source code has its tags already.
    if (!(node.data && "wantedTags" in node.data)) {
      const context = this.#runs[level]?.members[0]?.context ?? { ...this.#context, trail, heading: above };
      this.#join(level, this.#add(node, "heading", { rest, context }));
    }
    const name = short(node);
    if (node.type === "heading") this.#headings.enter(level, [node, name]);
    this.#section = node;
    this.#context =
      node.type === "heading"
        ? {
            ...this.#context,
            trail: [...trail, name],
            sections: [...open.map(([heading]) => heading), node],
            heading: name,
            leadIn: "",
            prose: "",
          }
        : { ...this.#context, trail: [...trail], heading: `${above}\n${name}`, leadIn: "" };
  }

  #readTable(block: Table): void {
    const [header, ...rows] = block.children;
    const names = header?.children.map(short) ?? [];
    const columns: Group[] = [];
    const headers = names.slice(0, 20).join("\n");
    for (const row of rows) {
      const rest = short(row.children.slice(1));
      for (const [index, cell] of row.children.entries()) {
        if (!cell.children.every(isPhrasing)) {
          this.#readBlocks(cell.children);
          continue;
        }
        columns[index] ??= this.#group(headers);
        const more = { holder: row, block, rest, column: names[index] ?? "", isFirstCell: index === 0 };
        columns[index].members.push(this.#add(cell, "cell", more));
      }
    }
  }

  /** Returns the passage of its last item. */
  #readList(block: List, parent: Passage | undefined): Passage | undefined {
    const context = this.#context;
    const group = this.#group("", parent);
    for (const item of block.children) {
      const [first, ...others] = item.children;
      // Tasks are plans, and notes belong to other text.
      if (typeof item.checked === "boolean" && !item.checked) continue;
      if (first?.type !== "paragraph" || item.data?.marker) {
        this.#readBlocks(item.children);
        continue;
      }
      const next = others[0]?.type === "list" ? others[0].children[0]?.children[0] : others[0];
      const rest = next?.type === "paragraph" || next?.type === "code" ? short(next) : "";
      const passage = this.#add(first, "item", { block, rest, context });
      group.members.push(passage);
      this.#readBlocks(others, passage);
      for (const [index, child] of item.children.entries())
        if (index > 0) this.siblings.set(child, [item.children, index]);
    }
    this.#context = context;
    return group.members.at(-1);
  }

  /** Lines of code that are each a command are a list of commands. */
  #readCommands(node: Code, holder: Nodes): void {
    const lines = node.value.includes("\n:") ? node.value.split("\n") : [];
    const members = lines.flatMap((text, line) => {
      if (!/^:[A-Z]/.test(text)) return [];
      const [start = "", after = ""] = text.slice(0, 200).split(/ +(?=["#] |--? )| {2,}/);
      const code = { node, line, context: this.#context };
      return this.#passage(paragraph([], node.position), "code", {
        holder,
        code,
        starts: [start],
        isCode: true,
        after,
      });
    });
    if (members.length > 2) this.#group().members = members;
  }

  /** A run of paragraphs that each start with code is a list. A sentence that ends in a colon starts a new one. */
  #readParagraph(node: Paragraph, leadIn: string, isInItem: boolean): Passage {
    const { page, trail, sections, heading, prose } = this.#context;
    const passage = this.#add(node, "paragraph", {
      context: { page, trail, sections, heading, leadIn, prose },
    });
    if (!isInItem && passage.isCode) this.#join(8, passage);
    else if (!isInItem && announcesList.test(passage.text.slice(-80))) this.#runs[8] = undefined;
    this.#context = {
      page,
      trail,
      sections,
      heading,
      leadIn,
      prose: `${prose}\n${passage.text}`.slice(-600),
    };
    return passage;
  }

  /** Of an entry from a doc comment, only a table of defaults is read, since its keys have no tags yet. */
  #readDefaults(blocks: readonly RootContent[]): void {
    blocks.forEach((node, index) => {
      if (node.type === "labelled") this.#readDefaults(node.children);
      if (node.type !== "code") return;
      const leadIn = textOf(blocks.slice(Math.max(0, index - 1), index)).slice(-200);
      if (tablesInSource(node).length > 0 || callsItDefaults(leadIn))
        this.examples.push({
          node,
          holder: node,
          section: this.#section,
          context: { ...this.#context, leadIn },
        });
    });
  }

  #readBlocks(blocks: readonly RootContent[], item?: Passage): void {
    let before = item;
    blocks.forEach((node, index) => {
      const leadIn = before?.text.slice(-200) ?? "";
      if (node.type === "paragraph" || node.type === "code") this.siblings.set(node, [blocks, index]);
      if (node.type !== "paragraph") this.#context = { ...this.#context, leadIn };
      if (node.type === "heading" || node.type === "label" || node.type === "term") {
        this.#readHeading(node, blocks.slice(index + 1, index + 4));
      } else if (node.type === "paragraph") {
        before = this.#readParagraph(node, leadIn, item !== undefined);
        return;
      } else if (node.type === "code" && !isRawVimdoc(node)) {
        const holder = before && leadsUpTo(node, before, blocks, index) ? before.node : node;
        this.examples.push({ node, holder, section: this.#section, context: this.#context });
        this.#readCommands(node, holder);
      } else if (node.type === "table") {
        this.#readTable(node);
      } else if (node.type === "list") {
        // Code may belong to the one item above it, though it is not indented.
        const last = this.#readList(node, item);
        before = node.children.length === 1 && blocks[index + 1]?.type === "code" ? last : undefined;
        return;
      } else if (holdsBlocks(node)) {
        if (isFromSource(node)) this.#readDefaults(node.children);
        else this.#readBlocks(node.children, item);
      }
      before = undefined;
    });
  }
}
