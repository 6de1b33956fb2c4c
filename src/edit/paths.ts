/** Links to the repository's own files. */

import { posix } from "node:path";
import type { Link, Root } from "mdast";
import { isProjectName, percentDecode } from "../support/text.js";
import { hasScheme } from "../tree/anchors.js";
import type { Page } from "../tree/page.js";
import { textOf } from "../tree/query.js";
import { collect } from "../tree/walk.js";

/** The spelling inside the document of a link to the repository on the web, if it may have one. */
export function localUrl(link: Link, { settings, plugin }: Page): string | undefined {
  // With no address set, a repository on GitHub that has the plugin's name is taken for its own.
  const [guess = "", name = ""] = /^https:\/\/github\.com\/[^/]+\/([^/#?]+)/.exec(link.url) ?? [];
  const repo = settings.repoUrl.replace(/(\.git)?\/*$/, "") || (isProjectName(name, plugin) ? guess : "");
  if (!repo || !link.url.toLowerCase().startsWith(repo.toLowerCase())) return undefined;
  const [whole, path, fragment = ""] =
    /^(?:\/(?:-\/)?(?:blob|tree)\/[^/#?]+(\/[^#?]+)?)?\/?(?:\?[^#]*)?(#.+)?$/.exec(
      link.url.slice(repo.length),
    ) ?? [];
  if (whole === undefined || !fragment) return undefined;
  // Text with no name of its own is taken for the README.
  const isInReadme = /(^|\/)readme\.\w+$|^(<stdin>)?$/i.test(link.position?.path ?? "");
  return path ? path + fragment : isInReadme ? fragment : `/README.md${fragment}`;
}

/** Spells each path from the repository's root, or as a full URL if `repourl` is set. */
export function settlePaths(tree: Root, { settings }: Page): void {
  const repo = settings.repoUrl.replace(/(\.git)?\/*$/, "");
  for (const link of collect(tree, "link")) {
    if (hasScheme(link.url) || link.url === "" || /^(www\.|#|\?)/.test(link.url)) continue;
    const folder = link.url.startsWith("/") ? "" : posix.dirname(link.position?.path ?? "");
    const path = posix.join(folder.replace(/^\.\.(\/.*)?$/, ""), link.url).replace(/^\/+/, "") || ".";
    const bare = (name: string): string =>
      percentDecode(name)
        .trim()
        .replace(/^(\.{0,2}\/)+|\/$/g, "");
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
