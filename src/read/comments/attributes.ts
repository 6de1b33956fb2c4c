/** The attributes of an `::api` directive. */

import type { ContainerDirective, LeafDirective } from "mdast-util-directive";
import { failure, suggest } from "../../support/messages.js";
import { isTagName } from "../../vim/syntax.js";
import { dialects, type PrefixKind, prefixKinds } from "./dialects.js";

export type Directive = LeafDirective | ContainerDirective;

/** Those that say how the files are read. */
export interface Attributes {
  file: string;
  dialect: string | undefined;
  module: string | undefined;
  prefix: readonly PrefixKind[] | undefined;
}

const names = ["file", "name", "module", "dialect", "prefix"];
const dialectNames = [...Object.keys(dialects), "docvim"];

function readPrefix(value: string, node: Directive): PrefixKind[] {
  const words = value.trim().split(/\s*,\s*|\s+/);
  return words.flatMap((word) => {
    const kinds = prefixKinds.filter((kind) => kind === word || word === "mod");
    if (kinds.length > 0) return kinds;
    throw failure(node, `prefix must be mod, or any of ${prefixKinds.join(", ")}, not "${word}"`, "api");
  });
}

export function readAttributes(node: Directive): Attributes {
  const fail = (reason: string): Error => failure(node, reason, "api");
  const unknown = Object.keys(node.attributes ?? {}).find((name) => !names.includes(name));
  if (unknown) throw fail(`::api has no attribute "${unknown}"${suggest(unknown, names)}`);
  const { file, module, dialect, prefix } = node.attributes ?? {};
  if (typeof dialect === "string" && !dialectNames.includes(dialect))
    throw fail(`dialect must be ${dialectNames.join(" or ")}, not "${dialect}"`);
  if (!file) throw fail("::api needs a file, as in ::api{file=lua/plugin/init.lua}");
  if (module && !isTagName(module)) throw fail(`the module "${module}" cannot be part of a tag`);
  const kinds = typeof prefix === "string" ? readPrefix(prefix, node) : undefined;
  return { file, dialect: dialect ?? undefined, module: module ?? undefined, prefix: kinds };
}
