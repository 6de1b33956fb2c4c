import type { Root } from "mdast";
import type { Place } from "../../support/messages.js";
import { paragraph, text } from "../../tree/build.js";
import { holdsPhrasing } from "../../tree/query.js";
import { rewrite } from "../../tree/walk.js";
import { convertHtml } from "../html/index.js";
import type { Assembly, Reader } from "../reader.js";
import { readAlerts } from "./alerts.js";
import { readAttributes } from "./attributes.js";
import { readColonBlocks } from "./colon-blocks.js";
import { readComments } from "./comments.js";
import { joinDefinitions } from "./definition-lists.js";
import { anchorHeadings, webAnchorsOf } from "./heading-anchors.js";
import { dropIgnored } from "./ignore.js";
import { attachMarks } from "./marks.js";
import { resolveReferences } from "./references.js";
import { isSyncMarker, readRegions } from "./regions.js";
import { readTagComments } from "./tag-comments.js";

/** Comes first for each file, since the settings stand in its comments. */
export function readMarkers(tree: Root, reader: Reader): void {
  readComments(tree, reader);
  readRegions(tree, reader);
}

/** The passes that see one file at a time, in order. They leave no syntax of ours but `::include`, `::api` and `::toc`. */
export function normalize(tree: Root, assembly: Assembly): void {
  tree.children = tree.children.filter((node) => node.type !== "yaml");
  // These two come before anything is left out: GitHub counts every heading, and knows every definition.
  const addAnchor = anchorHeadings(tree);
  for (const anchor of webAnchorsOf(tree)) assembly.webAnchors.add(anchor);
  for (const [name, url] of resolveReferences(tree))
    if (!assembly.definitions.has(name)) assembly.definitions.set(name, url);
  // While comments and `:::` lines are still nodes.
  dropIgnored(tree, assembly);
  readColonBlocks(tree, assembly);
  readTagComments(tree, assembly.warn);
  joinDefinitions(tree);
  // HTML can wrap any block above, and can hold the headings and quotes that the rest look at.
  if (!assembly.isForGithub) convertHtml(tree, assembly, addAnchor);
  readAttributes(tree);
  if (!assembly.isForGithub) readAlerts(tree);
  // Last, when all tags and anchors are known.
  attachMarks(tree);
}

/** Reads Markdown that is only a part of its file, such as a doc comment. */
export function readFragment(markdown: string, origin: Place, assembly: Assembly): Root {
  const tree = assembly.parse(markdown, origin);
  readComments(tree, assembly);
  // Only a file has regions, so here a marker is text.
  rewrite(tree, (node, parent) => {
    const typed = isSyncMarker(node) ? text(`<!--${node.value}-->`) : undefined;
    return typed && [holdsPhrasing(parent) ? typed : paragraph([typed])];
  });
  normalize(tree, assembly);
  return tree;
}
