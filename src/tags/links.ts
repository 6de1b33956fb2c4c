import type { Link, PhrasingContent, Root } from "mdast";
import { suggest, type Warn } from "../messages.js";
import { letters, percentDecode } from "../text.js";
import { text } from "../tree/build.js";
import type { HelpLink, Target } from "../tree/nodes.js";
import { textOf } from "../tree/query.js";
import { rewrite } from "../tree/walk.js";
import type { AnchorIndex } from "./anchors.js";

/** Links whose tags are filled in once their targets have them. */
export type PendingLinks = Map<HelpLink, Target>;

/** Each suggestion is compared with every anchor, so only the first dead links get one. */
const mostSuggestions = 50;

function repeatsTarget(link: Link, target: Target): boolean {
  const label = textOf(link).trim();
  const name =
    target.type === "anchor" ? target.id : target.type === "contents" ? "Table of Contents" : textOf(target);
  return label === "" || label === link.url || (letters(label) !== "" && letters(label) === letters(name));
}

/** Turns each link into the document into a help link, or into its text and a warning. */
export function resolveLinks(tree: Root, index: AnchorIndex, warn: Warn): PendingLinks {
  const pending: PendingLinks = new Map();
  let deadLinks = 0;
  rewrite(tree, (node): PhrasingContent[] | undefined => {
    const found = node.type === "link" && !node.data?.isExternal ? index.resolve(node) : undefined;
    if (node.type !== "link" || !found) return undefined;
    const { target, fragment, known } = found;
    if (target) {
      const link: HelpLink = { type: "helpLink", tag: "", position: node.position };
      pending.set(link, target);
      return repeatsTarget(node, target) ? [link] : [...node.children, text(" "), link];
    }
    // A browser takes these for the top of the page.
    if (!/^(top|readme)?$/i.test(fragment)) {
      const anchor = percentDecode(fragment);
      const names =
        deadLinks++ < mostSuggestions ? [...known.keys()].filter((key) => !key.startsWith("panvimdoc:")) : [];
      warn(
        node,
        `nothing in the help has the anchor "#${anchor}"${suggest(anchor, names, "#")}`,
        "dead-anchor",
      );
    }
    return node.children;
  });
  return pending;
}
