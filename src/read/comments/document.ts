/** Makes the nodes of all that one directive finds: titles and text, with the entries between them. */

import type { Heading, HeadingData, RootContent } from "mdast";
import { oneLine } from "../../support/text.js";
import { heading, optionalTag, paragraphIfAny, text } from "../../tree/build.js";
import type { Page } from "../../tree/page.js";
import { textOf } from "../../tree/query.js";
import { isDefinable } from "../../vim/syntax.js";
import { type Found, type Front, type Item, isDefinition, type Prose, type Title } from "./definition.js";
import { definitionNode, entryText } from "./nodes.js";
import { positionOf, type Scope } from "./scope.js";
import { blocksOf } from "./text.js";

function titleNode({ name, tags, optionalTags = [], isAdded, line }: Title, scope: Scope): Heading {
  const wantedTags = tags.filter(isDefinable);
  const data: HeadingData = { ...(isAdded && { origin: "comment" }), ...(wantedTags[0] && { wantedTags }) };
  const children = [text(name), ...optionalTags.map(optionalTag)];
  return heading(scope.depth + 1, children, data, positionOf(line, scope));
}

function proseNodes({ text: lines, isIndented, optionalTags = [] }: Prose, scope: Scope): RootContent[] {
  // An entry with no term is only its indent.
  const blocks: RootContent[] = isIndented
    ? [{ type: "entry", form: "reference", children: entryText(lines, scope) }]
    : blocksOf(lines, scope, scope.depth);
  return [...paragraphIfAny(optionalTags.map(optionalTag)), ...blocks];
}

/** Where no heading stands above it, the plugin is the whole file, and its line is the file's first. */
function pluginNodes({ name, text: lines, line }: Front, scope: Scope, page: Page): RootContent[] {
  const said = blocksOf(lines, scope, 0);
  const bare = name.toLowerCase();
  if (scope.depth > 0)
    return [titleNode({ kind: "title", name, tags: [], optionalTags: [bare], line }, scope), ...said];
  const { projectName, description } = page.settings;
  // As a heading it would have had the last of these.
  page.optionalTags.top.push(bare, `${projectName}-${bare}`);
  page.optionalTags.contents.push(`${bare}-contents`);
  if (description) return said;
  page.settings = { ...page.settings, description: oneLine(textOf(said)) };
  return [];
}

/** docvim tags each top heading `plugin-heading`, and lists no other. */
function tagAsDocvim(nodes: readonly RootContent[], plugin: string, depth: number): void {
  for (const node of nodes) {
    if (node.type !== "heading") continue;
    if (node.depth === depth + 1)
      node.children.push(optionalTag(`${plugin}-${textOf(node).trim().replace(/\s+/g, "-")}`.toLowerCase()));
    else node.data = { ...node.data, isUnlisted: true };
  }
}

/** An item does not repeat a tag of the heading straight above it. */
function withoutTagsOf(above: Item | undefined, item: Item): Item {
  if (above?.kind !== "title") return item;
  const own = (tags: string[] = []): string[] => tags.filter((tag) => !above.tags.includes(tag));
  if (isDefinition(item)) return { ...item, tags: own(item.tags) };
  return item.kind === "prose" ? { ...item, optionalTags: own(item.optionalTags) } : item;
}

export function documentNodes(found: Found[], scopeOf: (found: Found) => Scope, page: Page): RootContent[] {
  let plugin: string | undefined;
  const nodesOf = (each: Found): RootContent[] => {
    const [{ item }, scope] = [each, scopeOf(each)];
    if (isDefinition(item)) return [definitionNode(item, [], scope)];
    if (item.kind === "title" || item.kind === "prose") {
      const nodes = item.kind === "title" ? [titleNode(item, scope)] : proseNodes(item, scope);
      if (plugin) tagAsDocvim(nodes, plugin, scope.depth);
      return nodes;
    }
    if (item.kind === "plugin") {
      plugin = item.name;
      return pluginNodes(item, scope, page);
    }
    page.optionalTags.contents.push(item.name);
    return [];
  };
  return found.flatMap((each, index): RootContent[] => {
    const nodes = nodesOf({ ...each, item: withoutTagsOf(found[index - 1]?.item, each.item) });
    // With no indent, only a rule shows where one entry ends and the next starts.
    return each.isFlush && index > 0 && nodes.length > 0 ? [{ type: "thematicBreak" }, ...nodes] : nodes;
  });
}
