import {
  textOf,
  walk
} from "./chunk-EPM37ANF.js";
import {
  percentDecode
} from "./chunk-RAHPXOM4.js";

// src/support/memoize.ts
function memoize(compute) {
  const results = /* @__PURE__ */ new Map();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key);
  };
}

// src/tree/anchors.ts
import { posix } from "node:path";
import GithubSlugger, { slug } from "github-slugger";
function hasScheme(url) {
  return /^([a-z][a-z0-9+.-]*:|\/\/)/i.test(url);
}
function anchorKey(anchor) {
  return percentDecode(anchor).replace(/^user-content-/, "").replaceAll("\uFE0F", "").toLowerCase();
}
function slashed(path) {
  return (path ?? "").replaceAll("\\", "/");
}
function pageKey(path) {
  return posix.normalize(path).replace(/\.(mdx?|markdown|html)$/i, "").replace(/(^|\/)(index|readme)$/i, "").replace(/^\.?\/?$|\/$/, "");
}
function addNew(map, key, value) {
  if (!map.has(key)) map.set(key, value);
}
var AnchorIndex = class {
  #pages = /* @__PURE__ */ new Map();
  /** Pages by every tail of their path, for a link from a site's root. */
  #tails = /* @__PURE__ */ new Map();
  #normalized = memoize((path) => posix.normalize(slashed(path)));
  #everywhere = /* @__PURE__ */ new Map();
  /** The targets, until their other anchors have been added. */
  #pending = [];
  constructor(trees) {
    const targets = this.#pending;
    for (const tree of trees)
      walk(tree, (node) => {
        if (node.type === "heading" || node.type === "term" || node.type === "anchor" && !node.data?.optionalTag || node.type === "contents")
          targets.push(node);
      });
    for (const target of targets) {
      const page = this.#pageOf(target);
      if (target.type === "heading") page.top ??= target;
      for (const anchor of target.type === "anchor" ? [target.id] : target.data?.anchors ?? [])
        this.#add(page, anchor, target);
    }
  }
  /** The anchors that pandoc and site generators would give, which authors write too. Most documents never need them. */
  #addOthers() {
    const targets = this.#pending.splice(0);
    const slugger = new GithubSlugger();
    for (const target of targets) {
      if (target.type !== "heading" && target.type !== "term") continue;
      const text = textOf(target).trim();
      const trimmed = anchorKey(slug(text)).replace(/^-+|(?<!-)-+$/g, "");
      const typed = text.replace(/\s+/g, "-");
      const hyphenated = text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "");
      for (const anchor of [trimmed, hyphenated, typed, slugger.slug(text)])
        this.#add(this.#pageOf(target), anchor, target);
    }
  }
  #add(page, anchor, target) {
    if (anchor === "") return;
    const key = anchorKey(anchor);
    addNew(page.anchors, key, target);
    addNew(this.#everywhere, key, target);
  }
  #pageOf(node) {
    const path = this.#normalized(node.position?.path);
    let page = this.#pages.get(path);
    if (!page) {
      page = { anchors: /* @__PURE__ */ new Map(), top: void 0 };
      this.#pages.set(path, page);
      if (!node.position) return page;
      for (const key of [pageKey(path), pageKey(path).replace(/(?<=^|\/)\d+[-_.](?=\D)/g, "")]) {
        const parts = key.split("/");
        addNew(this.#tails, `=${key}`, page);
        for (let start = 0; start < parts.length; start++)
          addNew(this.#tails, parts.slice(start).join("/"), page);
      }
    }
    return page;
  }
  #find(page, key) {
    if (!page.anchors.has(key)) this.#addOthers();
    return page.anchors.get(key);
  }
  #findPage(path, from) {
    const relative = posix.join(posix.dirname(slashed(from.position?.path)), path);
    const exact = this.#pages.get(path.startsWith("/") ? path.slice(1) : relative);
    if (exact || /\.mdx?$/i.test(path) && !path.startsWith("/")) return exact;
    const near = path.startsWith("/") ? void 0 : this.#tails.get(`=${pageKey(relative)}`);
    const tail = pageKey(path.replace(/^\//, ""));
    return tail === "" ? void 0 : near ?? (path.startsWith(".") ? void 0 : this.#tails.get(tail));
  }
  /** `undefined` for a link that leaves the document. */
  resolve(link) {
    if (hasScheme(link.url)) return void 0;
    const [path = "", ...rest] = link.url.split("#");
    const fragment = rest.join("#");
    const key = anchorKey(fragment);
    if (path === "") {
      const target2 = this.#find(this.#pageOf(link), key) ?? this.#everywhere.get(key);
      return { target: target2, fragment, known: this.#everywhere };
    }
    const page = this.#findPage(percentDecode(path), link);
    if (!page || fragment === "" && !page.top) return void 0;
    const target = fragment === "" ? page.top : this.#find(page, key);
    return { target, fragment, known: page.anchors };
  }
};

export {
  memoize,
  hasScheme,
  AnchorIndex
};
