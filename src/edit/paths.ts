/** Links to the repository's own files. */

import { posix } from "node:path";
import type { Root } from "mdast";
import { percentDecode } from "../support/text.js";
import { hasScheme } from "../tree/anchors.js";
import type { Page } from "../tree/page.js";
import { textOf } from "../tree/query.js";
import { collect } from "../tree/walk.js";
import { addressesOf } from "./own-urls.js";

function bare(path: string): string {
  return percentDecode(path.trim()).replace(/^(\.{0,2}\/)+|\/$/g, "");
}

/** Spells each path from the repository's root, or as a full URL if `repourl` is set. */
export function settlePaths(tree: Root, page: Page, [main]: readonly Page[]): void {
  const { siteUrl, repoUrl } = addressesOf(page, main);
  const [site, repo] = [siteUrl.replace(/\/*$/, ""), repoUrl.replace(/(\.git)?\/*$/, "")];
  for (const link of collect(tree, "link")) {
    if (hasScheme(link.url) || link.url === "" || /^(www\.|#|\?)/.test(link.url)) continue;
    // A path from the root with no extension is one of the site's other pages.
    if (site && /^\/[^.#]*(#|$)/.test(link.url)) {
      const hasSitesPath = link.url.startsWith(`${new URL(site).pathname}/`);
      link.url = hasSitesPath ? new URL(link.url, site).href : site + link.url;
      continue;
    }
    const folder = link.url.startsWith("/") ? "" : posix.dirname(link.position?.path ?? "");
    const path = posix.join(folder.replace(/^\.\.(\/.*)?$/, ""), link.url).replace(/^\/+/, "") || ".";
    const [label, file] = [bare(textOf(link)), bare(path)];
    // With or without its folders. Less both those and its extension, a name is a word of the sentence.
    const isNamedByPath =
      label === bare(link.url) ||
      (/\.\w+$/.test(file) && [posix.basename(file), file.replace(/\.\w+$/, "")].includes(label));
    const slash = isNamedByPath && textOf(link).endsWith("/") && !path.endsWith("/") ? "/" : "";
    if (isNamedByPath && !repo && !link.data?.isExternal) link.children = [];
    link.url = repo ? new URL(`./${path}`, `${repo}/blob/HEAD/`).href : path + slash;
    link.data = { ...link.data, isPath: !repo };
  }
}
