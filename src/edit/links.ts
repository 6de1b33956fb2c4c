import type { Link, Nodes, Parent, PhrasingContent, Root } from "mdast";
import { notice } from "../rules/warnings.js";
import { memoize } from "../support/memoize.js";
import { suggest } from "../support/messages.js";
import { letters, percentDecode } from "../support/text.js";
import { AnchorIndex, anchorKey, hasScheme, type Resolution } from "../tree/anchors.js";
import { heading, helpLink, text } from "../tree/build.js";
import type { Target } from "../tree/nodes.js";
import { oncePerRun, type Page } from "../tree/page.js";
import { isSelfDescribing, quote, textOf } from "../tree/query.js";
import { rewrite } from "../tree/walk.js";
import { localUrl } from "./own-urls.js";

/** Each suggestion is compared with every anchor, so only the first dead links get one. */
const mostSuggestions = 50;

function lettersOf(target: Target): string {
  if (target.type === "contents") return letters("Table of Contents");
  return letters(target.type === "anchor" ? target.id : textOf(target));
}

/** After these words, the tag alone reads as the name of a section. */
const pointing = /\b(see( also)?|under|refer to)\s+$/i;

/** A link keeps its words, unless it has none, or they are the name of a section that the reader is sent to. */
function wordsOf(link: Link, name: string, { children }: Parent): PhrasingContent[] {
  const [label, index] = [textOf(link).trim(), children.indexOf(link)];
  const [before, after] = [children[index - 1], children[index + 1]].map((node) =>
    node?.type === "text" ? node.value : "",
  );
  const isSentTo = pointing.test(before?.slice(-20) ?? "") || /^\ssections?\b/.test(after ?? "");
  const isPlainName = name !== "" && letters(label) === name && !/[a-z][A-Z_]|[:(]/.test(label);
  const isAddress = label === link.url && /[#./]/.test(label);
  return label === "" || isAddress || (isSentTo && isPlainName) ? [] : [...link.children, text(" ")];
}

/** A page that has no heading is still a target, by its first line. */
function targetsOf({ title, tree, settings }: Page): Nodes[] {
  const top = heading(1, [], { tags: [settings.fileTag] }, tree.position);
  return [...(title ? [title] : []), tree, top];
}

const sharedIndex = oncePerRun((pages) => new AnchorIndex(pages.flatMap(targetsOf)));

/** Turns each link into the document, or into another page, into a help link, or into its text and a warning. */
export function resolveLinks(tree: Root, page: Page, pages: readonly Page[]): void {
  const { title, warn } = page;
  let index: AnchorIndex | undefined;
  const resolve = (link: Link): Resolution | undefined => {
    if (link.data?.target) return { target: link.data.target, fragment: "", known: new Map() };
    index ??= new AnchorIndex(title ? [title, tree] : [tree]);
    return index.resolve(link) ?? (pages.length > 1 ? sharedIndex(pages).resolve(link) : undefined);
  };
  const nameOf = memoize(lettersOf);
  let deadLinks = 0;
  let section = title;
  rewrite(tree, (node, parent): PhrasingContent[] | undefined => {
    if (node.type === "heading") section = node;
    if (node.type !== "link" || node.data?.isExternal) return undefined;
    const local = hasScheme(node.url) ? localUrl(node, page, pages) : undefined;
    if (!local && hasScheme(node.url)) return undefined;
    const found = resolve(local ? { ...node, url: local.url } : node);
    if (!found) return undefined;
    const { target, fragment, known } = found;
    if (target) {
      const reason = `led the link ${quote(node)} into the help, since its repository has the plugin's name`;
      if (local?.isGuessed && !page.rules.allow("guessed-links", node, reason)) return undefined;
      // The reader is there already.
      if (target === section && parent.type !== "heading" && !isSelfDescribing(node)) return node.children;
      const words = wordsOf(node, nameOf(target), parent);
      return [...words, { ...helpLink("", node.position), data: { target, words } }];
    }
    const anchor = percentDecode(fragment);
    const isLeftOut = pages.some(({ webAnchors }) => webAnchors.has(anchorKey(fragment)));
    // A browser takes these for the top of the page.
    if (!local?.isGuessed && !isLeftOut && !/^(top|readme)?$/i.test(fragment)) {
      const names = deadLinks++ < mostSuggestions ? known.keys() : [];
      const reason = `nothing in the help has the anchor "#${anchor}"${suggest(anchor, names, "#")}`;
      // A whole URL stays in the help, and still opens its page.
      if (local) page.file.messages.push(notice(node, reason, "dead-anchor"));
      else warn(node, reason, "dead-anchor");
    }
    return local ? undefined : node.children;
  });
}
