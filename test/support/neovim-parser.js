import { createRequire } from "node:module";
import { join } from "node:path";
import { expect } from "vitest";
import { parserFolder as folder, has } from "./referees.js";

const grammar = join(folder, "node_modules/tree-sitter-wasm/out/vimdoc/tree-sitter-vimdoc.wasm");

export const hasParser = has("Neovim's help parser");

async function loadParser() {
  const { Language, Parser } = createRequire(join(folder, "index.js"))("web-tree-sitter");
  await Parser.init();
  return new Parser().setLanguage(await Language.load(grammar));
}

const parser = hasParser ? await loadParser() : undefined;

/** What the parser finds, each as its line and its kind. */
function parsed(help) {
  const lines = help.split("\n");
  const tree = parser.parse(help);
  const found = [];
  const visit = (node) => {
    const { row } = node.startPosition;
    if (node.isError || node.isMissing || (node.type === "<" && lines[row] !== "<"))
      found.push(`${row} error: ${lines[row]}`);
    if (/^(h[123]|column_heading|codeblock)$/.test(node.type)) found.push(`${row} ${node.type}`);
    if (node.type === "tag" || node.type === "taglink") found.push(`${row} ${node.text.trim()}`);
    node.children.forEach(visit);
  };
  visit(tree.rootNode);
  tree.delete();
  return found.sort();
}

/** What the lines were meant to be, by the way that we write each. */
function meant(help) {
  const found = [];
  let isCode = false;
  help.split("\n").forEach((line, row, lines) => {
    if (isCode && /^(\s|$)/.test(line)) return;
    isCode = /(^| )>[a-z0-9]*$/.test(line);
    const isUnderRule = /^(={12,}|-{12,})$/.test(lines[row - 1] ?? "");
    if (isCode) found.push(`${row} codeblock`);
    if (/^(={12,}|-{12,})$/.test(line)) found.push(`${row} ${line[0] === "=" ? "h1" : "h2"}`);
    else if (line.endsWith(" ~") && !isUnderRule) found.push(`${row} column_heading`);
    else if (/^[A-Z][-A-Z\d.()_ ]+(\*\S+\* ?)*$/.test(line) && !isUnderRule) found.push(`${row} h3`);
    const prose = line.replace(/"`[^\s`]*"|`[^`]+`/g, "x");
    for (const [markup] of prose.matchAll(/(?<=^|\s)\*[^\s*|]+\*(?=\s|$)|\|[^ |]+\|/g))
      found.push(`${row} ${markup}`);
  });
  return found.sort();
}

export function expectReadAsMeant(help) {
  const [found, wanted] = [parsed(help), meant(help)];
  const lines = help.split("\n");
  const only = (list, other) =>
    list
      .filter((item) => !other.includes(item))
      .map((item) => `${item} in ${JSON.stringify(lines[Number.parseInt(item, 10)])}`);
  expect({ unwanted: only(found, wanted), missed: only(wanted, found) }).toEqual({
    unwanted: [],
    missed: [],
  });
}
