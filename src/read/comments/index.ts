/** The `::api` directive. This module is only loaded for a document that has one. */

import type { Root, RootContent } from "mdast";
import { checkLimit } from "../../support/limits.js";
import { failure, suggest } from "../../support/messages.js";
import type { Page } from "../../tree/page.js";
import { isApiDirective } from "../../tree/query.js";
import { rewrite, walk } from "../../tree/walk.js";
import { isDefinable } from "../../vim/syntax.js";
import type { Assembly } from "../reader.js";
import type { Directive } from "./attributes.js";
import { type Definition, type Found, isDefinition } from "./definition.js";
import { documentNodes } from "./document.js";
import { Inliner } from "./inline.js";
import { definitionNode } from "./nodes.js";
import type { Scope } from "./scope.js";
import { sourceReader } from "./sources.js";

/** A definition's first name is its most exact, so `add` finds `M.add` before `M.util.add`. Its other forms have no tags. */
function pick(node: Directive, name: string, found: readonly Found[]): Found[] {
  const namesOf = ({ item }: Found): string[] => (isDefinition(item) ? item.names : []);
  const bare = name.replace(/\(\)$/, "");
  const picked =
    found.find((each) => namesOf(each)[0] === bare) ?? found.find((each) => namesOf(each).includes(bare));
  const isForm = ({ item }: Found): boolean => isDefinition(item) && item.tags.length === 0;
  if (picked)
    return found.filter(
      (each) => each === picked || (isForm(each) && namesOf(each)[0] === namesOf(picked)[0]),
    );
  const known = found.flatMap((each) => namesOf(each).slice(0, 1));
  const nearest = suggest(bare, known);
  throw failure(node, `${node.attributes?.file} documents nothing public named "${name}"${nearest}`, "api");
}

function definitionsIn(found: readonly Found[]): Definition[] {
  return found.map(({ item }) => item).filter(isDefinition);
}

/** The first tag of each definition, by each of its names. The first definition of a name wins. */
function tagsByName(definitions: readonly Definition[]): Map<string, string> {
  const byName = new Map<string, string>();
  for (const { names, tags } of definitions.toReversed())
    for (const name of names) if (tags[0]) byName.set(name, tags[0]);
  return byName;
}

export function expandApi(tree: Root, page: Page & Assembly): void {
  const foundBy = sourceReader(page);
  const requests = new Map<RootContent, { found: Found[]; depth: number }>();
  const readings = new Set<Found[]>();
  let [depth, bytes] = [0, 0];
  walk(tree, (node) => {
    if (node.type === "heading") depth = node.depth;
    if (!isApiDirective(node)) return;
    const { found: read, size } = foundBy(node);
    readings.add(read);
    const all = read.filter(({ item }) => !(isDefinition(item) && item.isHidden));
    const name = node.attributes?.name;
    const found = name
      ? pick(node, name, all)
      : all.filter(({ item }) => !(isDefinition(item) && item.isPrivate));
    bytes += name ? JSON.stringify(found).length : size;
    checkLimit("totalSize", bytes, node);
    if (found.length === 0) page.warn(node, `${node.attributes?.file} documents nothing public`, "api");
    requests.set(node, { found, depth });
  });

  // Every directive is read first, so that a type is a link above the place that documents it too.
  const definitions = [...requests.values()].flatMap(({ found }) => definitionsIn(found));
  for (const definition of definitions) definition.tags = definition.tags.filter(isDefinable);
  const types = tagsByName(
    definitions.flatMap((each) => (each.kind === "type" ? { ...each, names: each.names.slice(0, 1) } : [])),
  );
  const everywhere = tagsByName(definitions);

  const inliner = new Inliner([...readings].flat());
  for (const request of requests.values()) request.found = inliner.inline(request.found);

  rewrite(tree, (node) => {
    const request = requests.get(node);
    if (!request || !isApiDirective(node)) return undefined;
    const own = tagsByName(definitionsIn(request.found));
    const tagOf = (name: string): string | undefined => own.get(name) ?? everywhere.get(name);
    const scopeOf = ({ item, ...source }: Found): Scope => ({
      ...source,
      depth: request.depth + (source.nesting ?? 0),
      assembly: page,
      types,
      tagOf,
    });
    const added: RootContent[] = node.type === "containerDirective" ? node.children : [];
    if (node.attributes?.name)
      return request.found.map((each, index) =>
        definitionNode(each.item as Definition, index === 0 ? added : [], scopeOf(each)),
      );
    return [...added, ...documentNodes(inliner.withoutInlined(request.found), scopeOf, page)];
  });
}
