/** Tags become anchors, and links lead to those or to GitHub's anchors of the headings. */

import { posix } from "node:path";
import type { Html, Nodes, Parent, PhrasingContent, Root, RootContent } from "mdast";
import { memoize } from "../../support/memoize.js";
import { anchorMaker } from "../../support/slugs.js";
import { AnchorIndex, hasScheme } from "../../tree/anchors.js";
import { inlineCode } from "../../tree/build.js";
import type { Anchor } from "../../tree/nodes.js";
import type { Page } from "../../tree/page.js";
import { isBlank, isMark, textOf } from "../../tree/query.js";
import { collect, rewrite } from "../../tree/walk.js";

/** GitHub keeps an id only in lower case, and a tag may hold any character. */
function idOf(tag: string): string {
  const id = tag.toLowerCase().replace(/[^\p{L}\p{N}_]+/gu, "-");
  return id.replace(/^-|-$/g, "") || "tag";
}

function anchorTag(id: string): Html {
  return { type: "html", value: `<a id="${id.replace(/[^\p{L}\p{N}_.:-]/gu, "-")}"></a>` };
}

class Anchors {
  readonly #anchorOf = anchorMaker();
  readonly #ids = new Map<Nodes | string, string>();

  /** The headings come first, since GitHub gives their anchors. */
  constructor(tree: Root) {
    for (const node of collect(tree, "heading", "term")) {
      if (node.type !== "heading" && !node.data?.wantedTags) continue;
      // GitHub keeps the blank beside a picture or an anchor. A comment has gone by now.
      const endsInText = node.children.at(-1)?.type === "text";
      const id = this.#anchorOf(endsInText ? textOf(node).trimEnd() : textOf(node));
      if (node.type === "heading")
        for (const key of [node, ...(node.data?.wantedTags ? [] : (node.data?.tags ?? []))])
          this.#ids.set(key, id);
    }
  }

  of(key: Nodes | string): string | undefined {
    return this.#ids.get(key);
  }

  /** The anchors to write for a node's tags, less those that have one. */
  add(node: Nodes, tags: readonly string[]): Html[] {
    return tags.flatMap((tag) => {
      if (this.#ids.has(tag)) return [];
      const id = this.#anchorOf(idOf(tag));
      this.#ids.set(tag, id);
      if (!this.#ids.has(node)) this.#ids.set(node, id);
      return [anchorTag(id)];
    });
  }

  /** An anchor that the author set keeps its name. */
  keep(node: Anchor): Html {
    for (const key of [node, ...(node.data?.tags ?? [])]) this.#ids.set(key, node.id);
    return anchorTag(node.id);
  }
}

function hasWords({ children }: Parent): boolean {
  return !children.every((child) => isMark(child) || isBlank(child));
}

export function settleLinks({ tree }: Page): void {
  const index = new AnchorIndex([tree]);
  const targets = new Map(
    collect(tree, "link").map((link) => [link, link.data?.target ?? index.resolve(link)?.target]),
  );
  const anchors = new Anchors(tree);
  /** A tag in a sentence is a word of it. */
  const inSentences = new Set(
    collect(tree, "paragraph", "tableCell")
      .filter(hasWords)
      .flatMap((line): Nodes[] => line.children),
  );
  rewrite(tree, (node): RootContent[] | undefined => {
    if (node.type === "anchor")
      return node.data?.optionalTag ? anchors.add(node, node.data.tags ?? []) : [anchors.keep(node)];
    if (node.type === "vimTag")
      return [...anchors.add(node, [node.name]), ...(inSentences.has(node) ? [inlineCode(node.name)] : [])];
    if (node.type === "heading" || node.type === "term")
      node.children.push(...anchors.add(node, node.data?.tags ?? []));
    return undefined;
  });
  rewrite(tree, (node, parent): PhrasingContent[] | undefined => {
    const target = node.type === "link" ? targets.get(node) : undefined;
    if (node.type === "link" && target) node.url = `#${anchors.of(target) ?? ""}`;
    if (node.type !== "helpLink") return undefined;
    const id = anchors.of(node.tag);
    // A tag of some other help has no address that is sure to work.
    if (id === undefined) return [inlineCode(`:help ${node.tag}`)];
    const code = inlineCode(node.tag);
    return [parent.type === "link" ? code : { type: "link", url: `#${id}`, children: [code] }];
  });
}

/** Makes each relative path start at `folder` rather than at the file that it was typed in. */
export function rebasePaths(tree: Root, folder: string): void {
  for (const node of collect(tree, "link", "image", "html")) {
    const from = posix.dirname(node.position?.path ?? posix.join(folder, "x"));
    const rebased = (url: string): string =>
      from === folder || hasScheme(url) || /^([#?/]|$)/.test(url)
        ? url
        : posix.join(posix.relative(`/${folder}`, `/${from}`), url);
    if (node.type === "html")
      node.value = node.value.replace(/(?<=\s(?:src|href|srcset)=["'])[^"'\s]+/g, rebased);
    else node.url = rebased(node.url);
  }
}

/** Footnotes are a file's own, so in one document their names must not meet. */
export function separateFootnotes(tree: Root): void {
  const anchorOf = anchorMaker();
  const nameOf = memoize((key: string) => anchorOf(key.slice(key.indexOf("\n") + 1)) || anchorOf("note"));
  // The first file keeps its names, since `--sync` does not change its text.
  const isIncluded = (node: Nodes): number => Number(node.position?.path !== tree.position?.path);
  const nodes = collect(tree, "footnoteDefinition", "footnoteReference");
  for (const node of nodes.sort((a, b) => isIncluded(a) - isIncluded(b))) {
    node.identifier = nameOf(`${node.position?.path}\n${node.identifier}`);
    node.label = node.identifier;
  }
}
