/** Tells the automatic tags of a help file that we wrote, which come and go without a warning. Nothing marks them, so it goes by their place. */
import { escapeRegExp } from "../support/text.js";
import { scanTags, tagPattern } from "./syntax.js";

const tags = new RegExp(tagPattern.source, "g");

/** Whether a tag is that of the name which starts a heading, a table row or a list item. */
function namesLine(tag: string, line: string, projectName: string): boolean {
  // On one page of several, the prefix is the start of the page's name.
  const name = tag.startsWith(`${projectName}-`)
    ? tag.slice(projectName.length + 1)
    : tag.replace(new RegExp(`^${escapeRegExp(projectName.replace(/-.*/, ""))}-`), "");
  const word = /([\w#-]+)\)?(?:\(\))?$/.exec(name.replace(/^hl-/, ""))?.[1];
  const shown = line.replace(/(?<=\S) {2,}\*\S+\*( \*\S+\*)*$/, "");
  // Prose and the terms of mappings stand at the margin. A heading there is in capitals, but for its name.
  const isHeading = shown !== line || line.endsWith(" ~");
  return (
    word !== undefined &&
    shown.includes(word) &&
    (isHeading || /^( |[-•] |\d+\. )/.test(line) || (name === tag && !line.includes(`*${tag}*`)))
  );
}

export function automaticTags(help: string): Set<string> {
  const lines = help.split("\n");
  const projectName = /^\*(\S+?)(\.\w+)?\*/.exec(help)?.[1] ?? "";
  // The contents link to the usual tags of headings.
  const listed = new Set(
    help.match(/(?<= \|)\S+(?=\|$)/gm)?.filter((tag) => tag.startsWith(`${projectName}-`)),
  );
  const found = scanTags(help).filter(({ name, line }) => {
    const subject = lines.slice(line, line + 4).find((text) => text.replace(tags, "").trim() !== "") ?? "";
    const isUnderRule = /^[-=]{12}/.test(lines[line - 2] ?? "");
    return (
      !listed.has(name) &&
      [subject, isUnderRule ? (lines[line - 1] ?? "") : ""].some((text) => namesLine(name, text, projectName))
    );
  });
  return new Set([projectName, ...found.map(({ name }) => name)]);
}
