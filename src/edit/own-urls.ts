/** URLs that may lead to one of the help's own pages: on the repository's host, or on the documentation site. */

import type { Link } from "mdast";
import type { Page } from "../tree/page.js";
import { isProjectName } from "../vim/plugin-name.js";
import { repositoryOf } from "./urls.js";

export interface LocalUrl {
  /** Its spelling inside the document. */
  url: string;
  /** No setting says that the address is the plugin's. */
  isGuessed: boolean;
}

/** What follows an address in a URL, if the URL is at that address. */
function restAfter(address: string, url: string): string | undefined {
  const base = address.replace(/(\.git)?\/*$/, "");
  const rest = url.slice(base.length);
  return base && url.toLowerCase().startsWith(base.toLowerCase()) && /^([/?#]|$)/.test(rest)
    ? rest
    : undefined;
}

function inRepository(link: Link, address: string): string | undefined {
  const [whole, path, fragment = ""] =
    /^(?:\/(?:-\/)?(?:blob|tree)\/[^/#?]+(\/[^#?]+)?)?\/?(?:\?[^#]*)?(#.+)?$/.exec(
      restAfter(address, link.url) ?? "\n",
    ) ?? [];
  // A link to lines is to the file's source.
  if (whole === undefined || !(path || fragment) || /^#L\d/.test(fragment)) return undefined;
  // Text with no name of its own is taken for the README.
  const isInReadme = /(^|\/)readme\.\w+$|^(<stdin>)?$/i.test(link.position?.path ?? "");
  return path ? path + fragment : isInReadme ? fragment : `/README.md${fragment}`;
}

/** The main page's addresses hold for the pages that set none. */
export function localUrl(
  link: Link,
  { settings, plugin }: Page,
  [main]: readonly Page[],
): LocalUrl | undefined {
  const onSite = restAfter(settings.siteUrl || (main?.settings.siteUrl ?? ""), link.url)?.replace(
    /\?[^#]*/,
    "",
  );
  if (onSite && /^\/[^#]/.test(onSite)) return { url: onSite, isGuessed: false };
  const address = settings.repoUrl || main?.settings.repoUrl;
  // With no address set, a repository on GitHub that has the plugin's name is taken for its own.
  const guess = repositoryOf(link.url);
  const url = inRepository(
    link,
    address || (guess && isProjectName(guess.name, plugin) ? guess.address : ""),
  );
  return url === undefined ? undefined : { url, isGuessed: !address };
}
