/** Puts the fields of a class marked `@inlinedoc` under each parameter, field or result of that type. */

import { outputCounter } from "../../support/limits.js";
import { type Definition, type Found, isDefinition, type Member, type Origin } from "./definition.js";

interface Class extends Origin {
  item: Definition;
}

/** Deeper fields would have no room. Their class stays an entry. */
const deepest = 3;

const mostAncestors = 50;

/** One class, perhaps as a list and perhaps optional. */
const soleClass = /^(nil ?\| ?)?([^\s|?[]+)((?:\[\])?(?:\?| ?\| ?nil)?)$/;

export class Inliner {
  readonly #classes = new Map<string, Class>();
  readonly #inlined = new Set<string | undefined>();
  readonly #spend = outputCounter();

  /** `found` is all that was read, hidden classes too. The first class of a name wins. */
  constructor(found: readonly Found[]) {
    for (const { item, ...origin } of found.toReversed())
      if (isDefinition(item) && item.kind === "type")
        this.#classes.set(item.names[0] as string, { ...origin, item });
  }

  /** A class's fields, then those that it inherits, and the parents that were not read. */
  #fieldsOf(name: string): { fields: Member[]; unknown: string[] } {
    const [fields, unknown] = [new Map<string, Member>(), [] as string[]];
    const lineage = new Set([name]);
    for (const each of lineage) {
      const found = this.#classes.get(each);
      if (!found) {
        unknown.push(each);
        continue;
      }
      const { item, ...origin } = found;
      for (const field of item.lists.find(({ title }) => title === "Fields")?.members ?? []) {
        // Each is parsed again wherever it stands, which costs more than its length.
        const cost = field.text.reduce((sum, line) => sum + line.text.length, 200);
        this.#spend(cost, origin);
        if (!fields.has(field.name)) fields.set(field.name, { ...field, origin });
      }
      for (const parent of item.parents ?? []) if (lineage.size < mostAncestors) lineage.add(parent);
    }
    return { fields: [...fields.values()], unknown };
  }

  /** `around` are the classes whose fields the member stands among. */
  #expand(member: Member, around: readonly string[]): Member {
    const [, before = "", name = "", after = ""] = soleClass.exec(member.type) ?? [];
    const found = this.#classes.get(name);
    if (!found?.item.isInline || around.includes(name) || around.length >= deepest) return member;
    const isTagged = !this.#inlined.has(name) && !found.item.isHidden && !found.item.isPrivate;
    this.#inlined.add(name);
    const { fields, unknown } = this.#fieldsOf(name);
    const { item, ...origin } = found;
    const type = before + (unknown.join(" & ") || "table") + after;
    const tags = isTagged ? [...item.tags, ...(item.optionalTags ?? [])] : [];
    const expanded = fields.map((field) => this.#expand(field, [...around, name]));
    return { ...member, type, inlined: { origin, definition: item, tags, fields: expanded } };
  }

  #withFields(found: Found): Found {
    const { item } = found;
    if (!isDefinition(item)) return found;
    const lists = item.lists.map(({ title, members }) => ({
      title,
      members: members.map((member) => this.#expand(member, [])),
    }));
    return { ...found, item: { ...item, lists } };
  }

  #withInherited(found: Class): Found {
    const { fields } = this.#fieldsOf(found.item.names[0] as string);
    const lists = found.item.lists.map((list) =>
      list.title === "Fields" ? { ...list, members: fields } : list,
    );
    return { ...found, item: { ...found.item, lists } };
  }

  /** To be called for every directive, before `withoutInlined`. */
  inline(found: readonly Found[]): Found[] {
    return found.map((each) => (isInlineClass(each) ? this.#withInherited(each) : this.#withFields(each)));
  }

  /** Leaves out the entries of the classes that stand elsewhere. One that nothing uses keeps its entry. */
  withoutInlined(found: readonly Found[]): Found[] {
    return found.filter((each) => !(isInlineClass(each) && this.#inlined.has(each.item.names[0])));
  }
}

function isInlineClass(found: Found): found is Class {
  return isDefinition(found.item) && found.item.isInline === true;
}
