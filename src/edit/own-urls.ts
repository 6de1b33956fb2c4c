/** URLs that may lead to one of the help's own pages: on the repository's host, or on the documentation site. */

import type { Link } from "mdast";
import type { Page } from "../tree/page.js";
import { isProjectName } from "../vim/plugin-name.js";

interface LocalUrl {
  /** Its spelling inside the document. */
  url: string;
  /** No setting says that the address is the plugin's. */
  isGuessed: boolean;
}

/** What follows an address in a URL, if the URL is at that address. */
function restAfter(address: string, url: string): string | undefined {
  const base = address.replace(/(\.git)?\/*$/, "");
  const rest = url.slice(base.length);
  const isAtAddress = base !== "" && url.toLowerCase().startsWith(base.toLowerCase());
  return isAtAddress && /^([/?#]|$)/.test(rest) ? rest : undefined;
}

const pathAndFragment = /^(?:\/(?:-\/)?(?:blob|tree)\/[^/#?]+(\/[^#?]+)?)?\/?(?:\?[^#]*)?(#.+)?$/;

function inRepository(link: Link, address: string): string | undefined {
  const [, path, fragment = ""] = pathAndFragment.exec(restAfter(address, link.url) ?? "") ?? [];
  // A link to lines is to the file's source.
  if (!(path || fragment) || /^#L\d/.test(fragment)) return undefined;
  // Text with no name of its own is taken for the README.
  const isInReadme = /(^|\/)readme\.\w+$|^(<stdin>)?$/i.test(link.position?.path ?? "");
  return path ? path + fragment : isInReadme ? fragment : `/README.md${fragment}`;
}

/** The main page's addresses hold for the pages that set none. */
export function addressesOf(
  { settings }: Page,
  main: Page | undefined,
): Record<"siteUrl" | "repoUrl", string> {
  const { siteUrl, repoUrl } = main?.settings ?? settings;
  return { siteUrl: settings.siteUrl || siteUrl, repoUrl: settings.repoUrl || repoUrl };
}

export function localUrl(link: Link, page: Page, [main]: readonly Page[]): LocalUrl | undefined {
  const { siteUrl, repoUrl } = addressesOf(page, main);
  const onSite = restAfter(siteUrl, link.url)?.replace(/\?[^#]*/, "");
  if (onSite && /^\/[^#]/.test(onSite)) return { url: onSite, isGuessed: false };
  // With no address set, a repository on GitHub that has the plugin's name is taken for its own.
  const [guess = "", name] = /^https:\/\/github\.com\/[^/]+\/([^/#?]+)/i.exec(link.url) ?? [];
  const url = inRepository(link, repoUrl || (name && isProjectName(name, page.plugin) ? guess : ""));
  return url === undefined ? undefined : { url, isGuessed: !repoUrl };
}
