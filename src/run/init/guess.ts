/** The settings for a plugin that no workflow or hook describes. */

import { basename, join, resolve } from "node:path";
import type { Nodes, Root } from "mdast";
import { nameFrom } from "../../options/settings.js";
import type { SettingValues } from "../../options/table.js";
import { emojiPattern, expandShortcodes } from "../../support/emoji.js";
import { isProjectName, oneLine } from "../../support/text.js";
import { textOf } from "../../tree/query.js";
import { collect } from "../../tree/walk.js";
import { isGenerated } from "../../vim/authorship.js";
import type { Disk } from "../disk/index.js";

/** Of several help files, the main one is generated, or named as the folder is, or has the shortest name. */
function findHelp(disk: Disk): { name: string; isGenerated: boolean } | undefined {
  const files = disk
    .list("doc")
    .filter((name) => name.endsWith(".txt"))
    .map((name) => ({
      name: basename(name, ".txt"),
      isGenerated: isGenerated(
        disk.readIfPresent(join("doc", name))?.toString().replaceAll("\r\n", "\n") ?? "",
      ),
    }));
  const rank = (file: (typeof files)[number]): number =>
    2 * Number(file.isGenerated) + Number(isProjectName(file.name, basename(resolve())));
  return files.sort((a, b) => rank(b) - rank(a) || a.name.length - b.name.length)[0];
}

function plainText(node: Nodes): string {
  return oneLine(expandShortcodes(textOf(node).slice(0, 1000)).replace(emojiPattern, "").replaceAll("*", ""));
}

/** About what fits beside the file's tag, on two lines. */
const longestDescription = 110;

/** A paragraph's first sentence or, if that is long, its first clauses. The plugin's name stands beside it already. */
function summaryOf(text: string, name: string): string {
  const [sentence = ""] = text.split(/(?<!\b(?:e\.g|i\.e|etc|vs))[.!。](?: |$)/, 1);
  const [, subject = "", rest = ""] = /^(\S+|This plugin)(?: is|:| [-–—]) (.+)/.exec(sentence) ?? [];
  const said = isProjectName(subject, name) || subject === "This plugin" ? rest : sentence;
  const start = said.slice(0, longestDescription + 1);
  const short =
    said.length <= longestDescription
      ? said
      : (/^.{20,}?(?=[,;:] | \(| [-–—] | that | which )/.exec(start)?.[0] ?? "");
  return short.replace(/[: ]+$/, "").replace(/^[a-z](?=[a-z]* )/, (letter) => letter.toUpperCase());
}

/** From a title such as "leap: jump anywhere", or else from the first paragraph of prose. */
function descriptionOf(tree: Root, name: string): string {
  const [title] = collect(tree, "heading");
  const tagline = title && /^\S+(?::| [-–—]+) (.{10,})/.exec(plainText(title))?.[1];
  if (tagline) return summaryOf(tagline, name);
  const isProse = (node: Nodes): boolean => {
    const linked = textOf(collect(node, "link")).length;
    return plainText(node).split(" ").length > 2 && 2 * linked < textOf(node).length;
  };
  const blocks = tree.children
    .slice(0, 20)
    .flatMap((node): Nodes[] => (node.type === "blockquote" ? node.children : [node]));
  const prose = blocks.filter((node) => node.type === "paragraph" && isProse(node)).map(plainText);
  const first = prose.find(
    (text) => !/^(?:(?:note|warning|important|table of|see|starting|please)\b|")/i.test(text),
  );
  return first ? summaryOf(first, name) : "";
}

const statedVersion =
  /\b(n(?:eo)?)?vim\b[ :(]*(?:version |>= ?|≥ ?|at least )*v?(\d+\.\d+(?:\.\d+)?)(\+| or (?:later|newer|higher|above))?/i;

/** The version that the README asks for: under "Requirements", or in a sentence that says "requires". */
function versionOf(tree: Root): string {
  let section = "";
  const stated = collect(tree, "heading", "paragraph").flatMap((node) => {
    const text = plainText(node);
    if (node.type === "heading") section = text;
    const match = statedVersion.exec(text);
    if (!match) return [];
    const isRequired =
      /requir|prerequi|depend|compatib/i.test(section) || /\b(requir\w+|needs?|minimum)\b/i.test(text);
    const isAlone = text.length < match[0].length + 20 && (match[3] || /[>≥]/.test(match[0]));
    return isRequired || isAlone
      ? [{ isRequired, name: match[1] ? `NVIM v${match[2]}` : `Vim ${match[2]}` }]
      : [];
  });
  return (stated.find(({ isRequired }) => isRequired) ?? stated[0])?.name ?? "";
}

/** `name` is the project's, if it is settled already. */
export function guessSettings(tree: Root, name: string | undefined, disk: Disk): Partial<SettingValues> {
  const help = findHelp(disk);
  const projectName = name ?? nameFrom(help?.name ?? basename(resolve()));
  const [description, vimVersion] = [descriptionOf(tree, projectName), versionOf(tree)];
  return {
    projectName,
    ...(description && { description }),
    ...(vimVersion && { vimVersion }),
    // Short tags would break the links to a help that is out already.
    ...(!help?.isGenerated && { shortTags: true }),
  };
}
