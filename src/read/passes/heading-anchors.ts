import type { Heading, Nodes, Root } from "mdast";
import { anchorMaker, slug } from "../../support/slugs.js";
import { anchorKey } from "../../tree/anchors.js";
import { textOf } from "../../tree/query.js";
import { collect } from "../../tree/walk.js";

/** GitHub drops `<C-w>` from a heading as an unknown element. */
function textOnGithub(node: Nodes): string {
  if (node.type === "text") return node.value.replace(/<\/?[A-Za-z][\w-]*(?:\s[^<>]*)?>/g, "");
  return "children" in node ? node.children.map(textOnGithub).join("") : textOf(node);
}

export type AnchorMaker = (heading: Heading) => void;

/**
 * Gives each heading its anchor on GitHub. This comes before anything is left out, since GitHub counts
 * every repeat. Returns the function that does the same for a heading found later in the file.
 */
export function anchorHeadings(tree: Root): AnchorMaker {
  const anchorOf = anchorMaker();
  const addAnchor: AnchorMaker = (heading) => {
    // The blank beside a picture, a comment or an anchor stays, also at an end.
    const text = textOnGithub(heading);
    heading.data = { ...heading.data, anchors: [anchorOf(text)] };
    if (text !== text.trim()) heading.data.trimmedAnchor = slug(text.trim());
    if (collect(heading, "comment").length > 0) heading.data.hasComment = true;
  };
  // A hidden heading still answers to its text, if no other does.
  for (const heading of collect(tree, "heading")) if (!heading.data?.isHidden) addAnchor(heading);
  return addAnchor;
}

const idAttribute = /<[A-Za-z][^<>]{0,500}?\s(?:id|name)\s*=\s*["']?([^\s"'<>]+)/g;

/** Every anchor that a file has on GitHub: those of its headings, and the ids in its HTML. */
export function webAnchorsOf(tree: Root): string[] {
  return collect(tree, "heading", "html")
    .flatMap((node) =>
      node.type === "heading"
        ? [node.data?.anchors ?? [], node.data?.trimmedAnchor ?? []].flat()
        : Array.from(node.value.matchAll(idAttribute), ([, id = ""]) => id),
    )
    .map(anchorKey);
}
