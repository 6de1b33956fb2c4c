/** MDX's imports, which speak to a site generator, and the files that they show as code. */

import type { Root, RootContent } from "mdast";
import { labelled, text } from "../../tree/build.js";
import { rewrite } from "../../tree/walk.js";
import { sourceOf } from "../markdown/as-typed.js";

const statement = /import (?:([\w{}*,\s]{1,500}?)\sfrom )?["']([^"'\n]+)["'];?\s*/gy;
const rawPath = /^!*raw-loader!(.+)$|^(.+)\?raw$/;
/** Docusaurus' `<CodeBlock>{name}</CodeBlock>`, and Starlight's `<Code code={name} />`. */
const shownFile = /<([A-Z]\w*)([^<>]{0,500})(?:>\s*\{(\w+)\}\s*<\/\1>|\/>)\s*/gy;

/** The matches of a sticky pattern, if they make up the whole text. */
function allOf(typed: string, pattern: RegExp): RegExpExecArray[] {
  const matches = [...typed.matchAll(pattern)];
  return matches.reduce((length, [whole]) => length + whole.length, 0) === typed.length ? matches : [];
}

/** Drops the imports. Returns the files that are imported as text, by their names. */
function takeImports(tree: Root, source: string): Map<string, string> {
  const files = new Map<string, string>();
  const isMdx = /\.mdx$/i.test(tree.position?.path ?? "");
  tree.children = tree.children.filter((node) => {
    if (node.type !== "paragraph" || !source.startsWith("import ", node.position?.start.offset)) return true;
    const imports = allOf(sourceOf(node, source), statement);
    // In other Markdown, such a line could be text, unless it has the marks of a site's.
    let isCode = isMdx;
    for (const [, names = "", path = ""] of imports.slice(0, 200)) {
      const [, loaded, file = loaded] = rawPath.exec(path) ?? [];
      if (file) files.set(names, file);
      isCode ||= file !== undefined || /^@(theme|site)\//.test(path);
      isCode ||= (names.match(/\b[A-Z]\w+/g) ?? []).slice(0, 20).some((name) => source.includes(`<${name}`));
    }
    return imports.length === 0 || !isCode;
  });
  return files;
}

function includeOf(match: RegExpExecArray, at: RootContent, files: Map<string, string>): RootContent[] {
  const [, , attributes = "", child] = match;
  const file = files.get(child ?? /\bcode=\{(\w+)\}/.exec(attributes)?.[1] ?? "");
  if (file === undefined) return [];
  const [language = "", title] = ["lang(?:uage)?", "title"].map(
    (name) => new RegExp(`\\b${name}=["']([^"']*)`).exec(attributes)?.[1],
  );
  const { position } = at;
  const include: RootContent = {
    type: "leafDirective",
    name: "include",
    attributes: { file },
    children: [],
    position,
    data: { codeLanguage: language },
  };
  return [title ? labelled([text(title)], [include], 0, position) : include];
}

export function readMdx(tree: Root, source: string): void {
  if (!source.includes("import ")) return;
  const files = takeImports(tree, source);
  if (files.size === 0) return;
  rewrite(tree, (node) => {
    if (node.type !== "paragraph" && node.type !== "html") return undefined;
    const blocks = allOf(sourceOf(node, source).trim(), shownFile).map((match) =>
      includeOf(match, node, files),
    );
    return blocks.length > 0 && blocks.every((block) => block.length > 0) ? blocks.flat() : undefined;
  });
}
