/** The repository's web address, from the remote that git calls `origin`. */

import { join } from "node:path";
import type { Root } from "mdast";
import { hasScheme } from "../../tree/anchors.js";
import { collect } from "../../tree/walk.js";
import type { Disk } from "../disk/index.js";

/** The hosts that show a file at `/blob/HEAD/PATH`. A user's name or token before the host is left out. */
const remote =
  /^\[remote "origin"\][^[]*?^\s*url\s*=\s*(?:\w+:\/\/)?(?:[^\s/]+@)?(github\.com|gitlab\.com)[:/]((?:[\w.-]+\/)+[\w.-]+?)(?:\.git)?\/?\s*$/m;

/** Only a document that links to a file of the repository has a use for the address. */
export function repoUrlFor(tree: Root, disk: Disk): string | undefined {
  if (collect(tree, "link", "image").every(({ url }) => hasScheme(url) || /^(#|$)/.test(url)))
    return undefined;
  const [, host, path] = remote.exec(disk.readIfPresent(join(".git", "config"))?.toString() ?? "") ?? [];
  return host && `https://${host}/${path}`;
}
