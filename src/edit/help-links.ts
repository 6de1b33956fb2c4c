/** Finds the links to help tags: `:h topic` in code, `|topic|` in prose, and a tag's URL on a help site. */

import type { Link, Parent, PhrasingContent, Root, RootContent } from "mdast";
import { failure } from "../support/messages.js";
import { percentDecode } from "../support/text.js";
import { helpLink, replaceInText, text } from "../tree/build.js";
import type { Page } from "../tree/page.js";
import { isBlank, quote, textOf } from "../tree/query.js";
import { rewrite, walk } from "../tree/walk.js";
import { isTagName } from "../vim/syntax.js";
import { splitUrl } from "./urls.js";

const helpCommand = /^:h(?:elp)?\s+([^\s|*"]+)\s*$/;
/** Stands for any tag, as in `:h <topic>`. */
const placeholder =
  /^[<{[](\w+[-_])?(topic|subject|tag|name|command|option|plugin|keyword|something|query)[>}\]]$/i;
const typedLink = /(?<![A-Za-z0-9|\\])\|(?![-=:]+\|)([^\s|*"]+)\|(?![A-Za-z0-9|])/g;

/** The folder that holds the help files on each site. */
const helpFolders = new Map([
  ["neovim.io", "/doc/user"],
  ["vimhelp.org", ""],
  ["neo.vimhelp.org", ""],
  ["vimdoc.sourceforge.net", "/htmldoc"],
]);

/** The tag that a URL on a help site names. */
function tagOfUrl(url: string): string | undefined {
  const { host, rest } = splitUrl(url);
  const folder = helpFolders.get(host);
  if (folder === undefined || !rest.startsWith(folder)) return undefined;
  const match = /^(?:\/([\w.-]*)\/?)?(?:\?([^#]*))?(?:#(.*))?$/.exec(rest.slice(folder.length));
  if (!match) return undefined;
  const [, file = "", query = "", fragment = ""] = match;
  const [neovim, vimhelp] = [host === "neovim.io", folder === ""];
  const page = file.replace(/(\.txt)?(\.html)?$/, "");
  // On neovim.io, `#_some-heading` is an anchor of the site's own.
  if (neovim && /^_./.test(fragment)) return undefined;
  const asked = /(?:^|&)tag=([^&]+)/.exec(query)?.[1];
  if (page === "helptag" && !asked) return undefined;
  const isIndex = page === "" || (page === "index" && !vimhelp);
  // A link to a site's front page means the site, not a tag.
  if (isIndex && !asked && fragment === "") return undefined;
  const pageTag = `${isIndex ? "help" : page === "vimindex" ? "index" : page}.txt`;
  const isTop = fragment === "" || (fragment === "top" && !neovim && !vimhelp);
  const tag = percentDecode(asked ?? (isTop ? pageTag : fragment));
  return isTagName(tag) && !tag.includes('"') ? tag : undefined;
}

export function isHelpUrl(url: string): boolean {
  return tagOfUrl(url) !== undefined;
}

/** A tag or a link's text, less `:help` and the marks of a command, an option or a function. */
function bare(name: string): string {
  return name.replace(/^:(h(elp)? +)?/, "").replace(/^'(.+)'$|^(.+)\(\)$/, "$1$2");
}

function fromUrl(node: Link, { rules, settings }: Page): PhrasingContent[] | undefined {
  const tag = tagOfUrl(node.url);
  if (tag === undefined || tag === settings.fileTag) return undefined;
  if (!rules.allow("help-links", node, `made the link |${tag}| of a URL, since it is on a help site`))
    return undefined;
  const label = textOf(node);
  // The tag that the author names says enough.
  const [named, more] = node.children;
  if (named?.type === "helpLink" && !more) return [named];
  const saysTheSame = node.children.every(isBlank) || bare(label.trim()) === bare(tag) || label === node.url;
  return [...(saysTheSame ? [] : [...node.children, text(" ")]), helpLink(tag, node.position)];
}

/** After such a word, the reader is told to type the command, so the link alone would not do. */
const typing = /\b(typ(e|ing)|run(ning)?|us(e|ing)|execut(e|ing)|enter(ing)?|command|try|with|via|then)\s+$/i;

function isTyped(node: RootContent, { children }: Parent): boolean {
  const before = children[children.indexOf(node) - 1];
  return before?.type === "text" && typing.test(before.value.slice(-20));
}

function fromTyped(node: RootContent, parent: Parent, { rules }: Page): RootContent[] | undefined {
  if (node.type === "text" && node.value.includes("|"))
    return replaceInText(node, typedLink, ([, tag = ""], position) => [helpLink(tag, position)]);
  if (node.type === "helpLink" && !isTagName(node.tag))
    throw failure(node, `cannot link to "${node.tag}": a tag holds no blank, star or bar`, "bad-tag");
  const tag = node.type === "inlineCode" ? helpCommand.exec(node.value)?.[1] : undefined;
  if (node.type !== "inlineCode" || tag === undefined || placeholder.test(tag)) return undefined;
  if (!rules.allow("help-links", node, `made the link |${tag}| of ${quote(node)}`)) return undefined;
  const command = isTyped(node, parent) ? [{ ...node, value: ":help" }, text(" ")] : [];
  return [...command, { ...helpLink(tag, node.position), data: { typed: node, words: command } }];
}

function findIn(tree: Root, find: (node: RootContent, parent: Parent) => RootContent[] | undefined): void {
  walk(tree, (node) => {
    // A line that ends in ` ~` would show a link's bars.
    if (node.type === "label")
      rewrite(node, (child) => (child.type === "text" ? find(child, node) : undefined));
    // The text of a heading or a term is a name, and stays as typed.
    if (node.type !== "paragraph" && node.type !== "tableCell") return true;
    rewrite(node, find);
    return false;
  });
}

export function findHelpLinks(tree: Root, page: Page): void {
  findIn(tree, (node, parent) =>
    node.type === "link" ? fromUrl(node, page) : fromTyped(node, parent, page),
  );
}

/** As `findHelpLinks`, but leaves URLs as they are. */
export function findTypedLinks(tree: Root, page: Page): void {
  findIn(tree, (node, parent) => fromTyped(node, parent, page));
}
