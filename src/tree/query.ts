import type { Link, Nodes, Parent, Parents, PhrasingContent, RootContent } from "mdast";
import type { ContainerDirective, LeafDirective } from "mdast-util-directive";
import { oneLine, percentDecode } from "../support/text.js";
import type { Anchor, VimTag } from "./nodes.js";

const phrasingTypes = new Set<string>([
  "anchor",
  "break",
  "delete",
  "emphasis",
  "footnoteReference",
  "helpLink",
  "image",
  "imageReference",
  "inlineCode",
  "link",
  "linkReference",
  "strong",
  "text",
  "textDirective",
  "unescaped",
  "vimTag",
]);

const phrasingParents = new Set<string>([
  "delete",
  "emphasis",
  "heading",
  "label",
  "link",
  "linkReference",
  "paragraph",
  "strong",
  "tableCell",
  "term",
]);

export function isPhrasing(node: Nodes): node is PhrasingContent {
  return phrasingTypes.has(node.type) || node.data?.isInline === true;
}

const blockTypes = new Set<string>(
  "blockquote code colonFence comment containerDirective contents definition description entry footnoteDefinition heading helpText html labelled leafDirective list paragraph table thematicBreak verbatim".split(
    " ",
  ),
);

/** Whether a node is of a kind that only a user's plugin knows. */
export function isForeign(node: Nodes): boolean {
  return !phrasingTypes.has(node.type) && !blockTypes.has(node.type);
}

export function holdsPhrasing(node: Nodes): boolean {
  return phrasingParents.has(node.type);
}

/** A cell counts, since one from HTML can have blocks in it. */
export function holdsBlocks(node: Nodes): node is Parents {
  return "children" in node && (!holdsPhrasing(node) || node.type === "tableCell");
}

/** Whether a node marks a place and shows no text there. */
export function isMark(node: Nodes): node is VimTag | Anchor {
  return node.type === "vimTag" || node.type === "anchor";
}

/** The words that a reader sees in a node, without its markup and images. */
export function textOf(node: Nodes | readonly RootContent[]): string {
  if (!("type" in node)) return node.map(textOf).join("");
  if ("children" in node) return textOf(node.children);
  if (node.type === "break") return "\n";
  if (node.type === "helpLink") return node.tag;
  return "value" in node && node.type !== "html" && node.type !== "comment" ? node.value : "";
}

export function wordCount(node: Nodes | string): number {
  return (typeof node === "string" ? node : textOf(node)).trim().split(/\s+/).length;
}

/** The start of a node's text or of a picture's name, in quotes, by which a reader of `--explain` knows it. */
export function quote(node: Nodes | string): string {
  const said = oneLine(
    typeof node === "string" ? node : node.type === "image" ? node.alt || node.url : textOf(node),
  );
  return `"${said.length > 50 ? `${said.slice(0, 47)}...` : said}"`;
}

/** Whether a node holds nothing but white space. */
export function isBlank(node: Nodes): boolean {
  if (node.type === "text") return node.value.trim() === "";
  if (node.type === "break") return true;
  return node.type !== "link" && "children" in node && node.children.every(isBlank);
}

/** The one child of a node that is not blank, if there is just one. */
export function soleChild({ children }: Parent): RootContent | undefined {
  const [first, more] = children.filter((child) => !isBlank(child));
  return more ? undefined : first;
}

/** Whether a node is a paragraph of tags and anchors alone. */
export function isMarksOnly(node: Nodes): boolean {
  return node.type === "paragraph" && node.children.every((child) => isMark(child) || isBlank(child));
}

/** Whether a link's text is its URL, give or take the scheme and the last slash. */
export function isSelfDescribing(link: Link): boolean {
  const core = (url: string): string =>
    percentDecode(url.trim()).replace(/^(https?:\/\/|mailto:|\.\/)|\/$/gi, "");
  const label = core(textOf(link));
  return label === "" || label === core(link.url);
}

export function isApiDirective(node: Nodes): node is (LeafDirective | ContainerDirective) & { name: "api" } {
  return (node.type === "leafDirective" || node.type === "containerDirective") && node.name === "api";
}

/** The tags that the tag table gave a node. */
export function assignedTags({ data }: Nodes): string[] {
  return (data && "tags" in data && data.tags) || [];
}

/** The tags that a node keeps for links to an older help. */
export function oldTagsOf({ data }: Nodes): string[] {
  return (data && "oldTags" in data && data.oldTags) || [];
}
