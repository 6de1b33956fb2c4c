import { posix } from "node:path";
import type { Link, Nodes } from "mdast";
import { emojiPattern } from "../support/emoji.js";
import { memoize } from "../support/memoize.js";
import { anchorMaker, slug } from "../support/slugs.js";
import { percentDecode } from "../support/text.js";
import type { Target } from "./nodes.js";
import { textOf } from "./query.js";
import { collect } from "./walk.js";

/** Where a link into the document leads. With no target, `known` holds the anchors it might have meant. */
export interface Resolution {
  target: Target | undefined;
  fragment: string;
  known: ReadonlyMap<string, Target>;
}

/** Whether a URL is a whole one, rather than a path or an anchor. */
export function hasScheme(url: string): boolean {
  return /^([a-z][a-z0-9+.-]*:|\/\/)/i.test(url);
}

/** What all spellings of one anchor have in common. */
export function anchorKey(anchor: string): string {
  return percentDecode(anchor)
    .replace(/^user-content-/, "")
    .replaceAll("\ufe0f", "")
    .toLowerCase();
}

function slashed(path: string | undefined): string {
  return (path ?? "").replaceAll("\\", "/");
}

/** SvelteKit's name for every page, whose address is its folder's. */
export function isRoutePage(path: string): boolean {
  return /(^|\/)\+page\.\w+$/.test(path);
}

/** A path as a site generator links to it: no extension, no group of routes such as `(docs)`, and a folder for its index. */
function pageKey(path: string): string {
  return posix
    .normalize(path)
    .replace(/\.(mdx?|markdown|html)$/i, "")
    .replace(/(?<=^|\/)\([\w-]+\)\//g, "")
    .replace(/(^|\/)(index|readme|\+page)$/i, "")
    .replace(/^\.?\/?$|\/$/, "");
}

function addNew<Value>(map: Map<string, Value>, key: string, value: Value): void {
  if (!map.has(key)) map.set(key, value);
}

interface Page {
  anchors: Map<string, Target>;
  top: Target | undefined;
}

/** Finds what a link points to by GitHub's anchors, in each of the files that make up the document. */
export class AnchorIndex {
  readonly #pages = new Map<string, Page>();
  /** Pages by every tail of their path, for a link from a site's root. */
  readonly #tails = new Map<string, Page>();
  readonly #normalized = memoize((path: string | undefined) => posix.normalize(slashed(path)));
  readonly #everywhere = new Map<string, Target>();

  /** The targets, until their other anchors have been added. */
  readonly #pending: Target[];

  constructor(trees: readonly Nodes[]) {
    this.#pending = trees
      .flatMap((tree) => collect(tree, "heading", "term", "anchor", "contents"))
      .filter((node) => node.type !== "anchor" || !node.data?.optionalTag);
    for (const target of this.#pending) {
      const page = this.#pageOf(target);
      if (target.type === "heading") page.top ??= target;
      for (const anchor of target.type === "anchor" ? [target.id] : (target.data?.anchors ?? []))
        this.#add(page, anchor, target);
    }
  }

  /** The anchors that pandoc and site generators would give, which authors write too. Most documents never need them. */
  #addOthers(): void {
    const anchorOf = anchorMaker();
    for (const target of this.#pending.splice(0)) {
      if (target.type !== "heading" && target.type !== "term") continue;
      const text = textOf(target).trim();
      const trimmed = anchorKey(slug(text)).replace(/^-+|(?<!-)-+$/g, "");
      const typed = text.replace(/\s+/g, "-");
      const hyphenated = text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-");
      const inner = hyphenated.replace(/^-|-$/g, "");
      const ofSource = (target.type === "heading" && target.data?.trimmedAnchor) || "";
      for (const anchor of [ofSource, trimmed, inner, typed, anchorOf(text), hyphenated])
        this.#add(this.#pageOf(target), anchor, target);
    }
  }

  #add(page: Page, anchor: string, target: Target): void {
    if (anchor === "") return;
    const key = anchorKey(anchor);
    addNew(page.anchors, key, target);
    addNew(this.#everywhere, key, target);
  }

  #pageOf(node: Target | Link): Page {
    const path = this.#normalized(node.position?.path);
    let page = this.#pages.get(path);
    if (!page) {
      page = { anchors: new Map(), top: undefined };
      this.#pages.set(path, page);
      if (!node.position) return page;
      // Docusaurus leaves the number of `01-start` out of an address.
      for (const key of [pageKey(path), pageKey(path).replace(/(?<=^|\/)\d+[-_.](?=\D)/g, "")]) {
        const parts = key.split("/");
        addNew(this.#tails, `=${key}`, page);
        for (let start = 0; start < parts.length; start++)
          addNew(this.#tails, parts.slice(start).join("/"), page);
      }
    }
    return page;
  }

  #find(page: Page, key: string): Target | undefined {
    if (!page.anchors.has(key)) this.#addOthers();
    // Authors type the emoji of a heading too, which may be gone from it by now.
    return page.anchors.get(key) ?? page.anchors.get(key.replace(emojiPattern, ""));
  }

  #findPage(path: string, from: Link): Page | undefined {
    const source = slashed(from.position?.path);
    const relative = posix.join(posix.dirname(source), path);
    const exact = this.#pages.get(path.startsWith("/") ? path.slice(1) : relative);
    // `other.md` names a file. Only the other spellings are a site's, and may start at its root.
    if (exact || (/\.mdx?$/i.test(path) && !path.startsWith("/"))) return exact;
    // A route's address ends in no slash, so `./b` on the page `/a` is `/b`.
    const beside = isRoutePage(source) ? [posix.join(posix.dirname(pageKey(source)), path)] : [];
    const near = path.startsWith("/")
      ? undefined
      : [...beside, relative].map((each) => this.#tails.get(`=${pageKey(each)}`)).find(Boolean);
    const tail = pageKey(path.replace(/^\//, ""));
    return tail === "" ? undefined : (near ?? (path.startsWith(".") ? undefined : this.#tails.get(tail)));
  }

  /** `undefined` for a link that leaves the document. */
  resolve(link: Link): Resolution | undefined {
    if (hasScheme(link.url)) return undefined;
    const [path = "", ...rest] = link.url.split("#");
    const fragment = rest.join("#");
    const key = anchorKey(fragment);
    if (path === "") {
      const target = this.#find(this.#pageOf(link), key) ?? this.#everywhere.get(key);
      return { target, fragment, known: this.#everywhere };
    }
    const page = this.#findPage(percentDecode(path), link);
    if (!page || (fragment === "" && !page.top)) return undefined;
    const target = fragment === "" ? page.top : this.#find(page, key);
    return { target, fragment, known: page.anchors };
  }
}
