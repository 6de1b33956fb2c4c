/** Makes blocks of a comment's text: its examples are code, and the rest is Markdown or help. */

import type { Link, PhrasingContent, Root, RootContent } from "mdast";
import { dedent, percentDecode, trimLines } from "../../support/text.js";
import { helpLink, inlineCode, optionalTag, paragraph, text } from "../../tree/build.js";
import { shiftHeadings } from "../../tree/headings.js";
import { textOf } from "../../tree/query.js";
import { append, rewrite } from "../../tree/walk.js";
import { sourceOf } from "../markdown/as-typed.js";
import { marginTags } from "../passes/help-lines.js";
import { readFragment } from "../passes/index.js";
import { bracketLinker, bracketTag } from "./brackets.js";
import { aligned, type CommentLine, hasText, toMarkdown } from "./comment.js";
import { splitExamples } from "./examples.js";
import { positionOf, type Scope } from "./scope.js";

/** LuaLS links to a symbol as `lua://Name`. A link to one that this help lacks is its text. */
function symbolLink(link: Link, scope: Scope): PhrasingContent[] {
  const name = percentDecode(link.url.slice("lua://".length));
  const tag = scope.tagOf(name);
  if (!tag) return link.children;
  const isRepeat = link.children.every((node) => node.type === "inlineCode") || textOf(link) === name;
  return [...(isRepeat ? [] : [...link.children, text(" ")]), helpLink(tag)];
}

function readBrackets(tree: Root, markdown: string, scope: Scope): void {
  const linksIn = bracketLinker(markdown, scope);
  rewrite(tree, (node, parent) => {
    if (node.type === "link" && node.url === "") return bracketTag(node, parent, markdown, scope);
    return node.type === "text" && parent.type !== "link" && parent.type !== "heading"
      ? linksIn(node)
      : undefined;
  });
}

/** A backslash before a character that needs no escape is meant, as in `(\)` and `"C:\"`. Code and URLs are passed over. */
function withBackslashes(markdown: string): string {
  return markdown.replace(
    /^(?: {4}|\t).*|(`{1,3})[^`]+\1|\]\(\S*|\\[\\`]|(\\)(?=["'/]|(?<!\d\\)\))/gm,
    (whole, _, lone) => (lone ? "\\\\" : whole),
  );
}

function readMarkdown(lines: readonly CommentLine[], scope: Scope): RootContent[] {
  const kept = aligned(lines);
  if (!kept[0]) return [];
  const { line, column } = kept[0];
  const markdown = withBackslashes(toMarkdown(kept));
  const tree = readFragment(markdown, { path: scope.path, line, column }, scope.assembly);
  if (scope.syntax === "markdown" && /[[|]/.test(markdown)) readBrackets(tree, markdown, scope);
  rewrite(tree, (node, parent) => {
    if (node.type === "link" && node.url.startsWith("lua://")) return symbolLink(node, scope);
    // To docvim, a word in stars is a tag.
    const starred =
      node.type === "emphasis" &&
      scope.syntax === "docvim" &&
      /^\*([^\s*|]+)\*$/.exec(sourceOf(node, markdown))?.[1];
    if (starred) return [optionalTag(starred), text(starred)];
    const tag =
      node.type === "inlineCode" && parent.type !== "link" ? scope.types.get(node.value) : undefined;
    return tag ? [helpLink(tag)] : undefined;
  });
  return tree.children;
}

/** Markdown, in which a line of tags at the right margin is no code. */
function readWithTags(lines: readonly CommentLine[], scope: Scope): RootContent[] {
  const blocks: RootContent[] = [];
  let [run, marks]: [CommentLine[], PhrasingContent[]] = [[], []];
  const endRun = (): void => {
    const [first, ...rest] = readMarkdown(run, scope);
    if (first?.type === "heading") first.children.push(...marks);
    else if (marks.length > 0) blocks.push(paragraph(marks));
    append(blocks, first ? [first, ...rest] : []);
    [run, marks] = [[], []];
  };
  for (const line of lines) {
    const tags = marginTags(scope.syntax === "docvim" ? line.text.replace(/^\s*(?=\*)/, "\t") : line.text);
    if (tags && run.some(hasText)) endRun();
    append(marks, tags?.names.map(optionalTag) ?? []);
    run.push({ ...line, text: tags?.rest ?? line.text });
  }
  endRun();
  return blocks;
}

/** Help is copied, but for a rule: to Neovim, the line after one is a heading. */
function readHelp(lines: readonly CommentLine[], scope: Scope): RootContent[] {
  const position = positionOf(lines[0]?.line ?? 1, scope);
  const typed = lines.map((line) => line.text).join("\n");
  return typed.split(/^[-=]{12,}$(?!\n\S)/m).flatMap((part, index): RootContent[] => {
    const value = trimLines(part.split("\n")).join("\n");
    const rule: RootContent[] = index > 0 ? [{ type: "thematicBreak" }] : [];
    return value ? [...rule, { type: "helpText", value, position }] : rule;
  });
}

export function blocksOf(lines: readonly CommentLine[], scope: Scope, headingShift: number): RootContent[] {
  const children = splitExamples(aligned(lines), scope.syntax !== "help").flatMap(
    ({ lines: own, lang }): RootContent[] => {
      if (lang === undefined) return (scope.syntax === "help" ? readHelp : readWithTags)(own, scope);
      const position = positionOf((own[0]?.line ?? 1) - (lang ? 1 : 0), scope);
      return [{ type: "code", lang, value: dedent(own.map((line) => line.text)).join("\n"), position }];
    },
  );
  const tree: Root = { type: "root", children };
  shiftHeadings(tree, headingShift);
  return tree.children;
}

/** Help as a paragraph that may wrap, for the few words beside a parameter. Anything with a shape of its own keeps its lines. */
export function reflowed(node: RootContent): RootContent {
  if (node.type !== "helpText" || /\n(\s|[-*•] |\d+\. )|(^|\s)\*\S+\*(\s|$)|~$| {3}/m.test(node.value))
    return node;
  const parts = node.value.split(/`([^`\n]+)`/);
  return paragraph(parts.map((part, index) => (index % 2 ? inlineCode(part) : text(part, node.position))));
}
