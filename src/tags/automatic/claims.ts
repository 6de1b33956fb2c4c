/** Gives out automatic tags, and records for each why it was given or refused. */

import type { Nodes } from "mdast";
import type { RuleId } from "../../rules/table.js";
import type { Place } from "../../support/messages.js";
import type { Page } from "../../tree/page.js";
import { isEditorTag } from "../../vim/editor-tags.js";
import { isDefinable } from "../../vim/syntax.js";
import { addTag } from "../assign.js";
import type { TagTable } from "../table.js";
import type { Found } from "./names.js";

export interface Wish {
  tag: string;
  /** Absent for a tag that the author asked for. */
  id: RuleId | undefined;
  /** The kind of tag that `--list-tags` names. */
  rule: string;
  page: Page;
  place: Place;
  /** Why it should stand there, as the end of a sentence. */
  reason: string;
}

/** A name that may have a tag. */
export type Wanted = Found & Wish;

export class Claims {
  /** The node that carries each tag of a name. */
  readonly holders = new Map<string, Nodes>();
  readonly #table: TagTable;
  readonly #unwanted: readonly string[];

  constructor(pages: readonly Page[], table: TagTable) {
    this.#table = table;
    this.#unwanted = [...new Set(pages.flatMap(({ settings }) => settings.noTags))];
  }

  /** Why a tag cannot be had, if it cannot. An entry of `notags` is a tag or, if it ends in a star, the start of many. */
  obstacleTo(tag: string): string | undefined {
    const table = this.#table;
    const isNamed = (entry: string): boolean =>
      entry.endsWith("*") ? tag.startsWith(entry.slice(0, -1)) : tag === entry;
    if (this.#unwanted.some(isNamed)) return "the setting notags names it";
    // Some generators tag a function without its parentheses.
    if (table.isKnown(tag) || (/[.#]\w+\(\)$/.test(tag) && table.isKnown(tag.slice(0, -2))))
      return "this help or one beside it has that tag already";
    if (isEditorTag(tag)) return "the editor's own help has that tag";
    return isDefinable(tag) ? undefined : "a tag cannot spell it";
  }

  refuse({ id, page, place }: Pick<Wish, "id" | "page" | "place">, name: string, reason: string): void {
    page.rules.allow(id, place, `gave ${name} no tag, since ${reason}`);
  }

  /** Takes a tag if it is free and its rule is on, and returns whether it did. */
  claim(wish: Wish): boolean {
    const { tag, id, rule, page, place, reason } = wish;
    const obstacle = this.obstacleTo(tag);
    if (obstacle) this.refuse(wish, tag, obstacle);
    if (obstacle || !page.rules.allow(id, place, `tagged ${tag}, since ${reason}`)) return false;
    this.#table.origins.set(tag, { rule, place });
    return this.#table.claim(tag);
  }

  /** Claims the tag of a name, and puts it on a node. */
  give(wanted: Wanted, holder: Nodes): void {
    if (!this.claim(wanted)) return;
    addTag(holder, wanted.tag);
    this.holders.set(wanted.tag, holder);
  }
}
