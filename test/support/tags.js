/** Builds Markdown for the tests of automatic tags, and reads the tags of its help. */
import { scanTags } from "../../src/vim/syntax.ts";
import { bodyOf, compileDemo } from "./help.js";

export const page = (...blocks) => blocks.join("\n\n");
export const lua = (code) => `\`\`\`lua\n${code}\n\`\`\``;
export const vim = (code) => `\`\`\`vim\n${code}\n\`\`\``;
export const setup = (fields) => lua(`require("demo").setup({\n${fields}\n})`);
/** Options in a block that is longer than a screen. */
export const longSetup = (fields) => setup("\n".repeat(20) + fields);
export const list = (...names) => names.map((name) => `- ${name}: does it`).join("\n");
export const table = (header, ...names) =>
  `| ${header} | Meaning |\n|-|-|\n${names.map((name) => `| ${name} | Text. |`).join("\n")}`;

export async function tagsOf(markdown, options) {
  return scanTags(String(await compileDemo(markdown, options))).map(({ name }) => name);
}

/** The automatic tags, sorted, less the project's own. */
export async function added(markdown, options) {
  const usual = await tagsOf(markdown, { ...options, autoTags: false, names: [] });
  return (await tagsOf(markdown, options)).filter((tag) => !usual.includes(tag) && tag !== "demo").sort();
}

/** The lines of the help's body that have text, with single blanks and no indent. */
export async function linesOf(markdown, options) {
  const lines = (await bodyOf(markdown, options)).split("\n");
  return lines.map((line) => line.replace(/\s+/g, " ").trim()).filter(Boolean);
}

/** The first line of text at or below a tag, or undefined if the help lacks the tag. */
export async function landing(markdown, tag, options) {
  const lines = await linesOf(markdown, options);
  const row = lines.findIndex((line) => line.split(" ").includes(`*${tag}*`));
  const texts = lines.slice(row).map((line) => line.replace(/ ?\*\S+\*|^>\w*$/g, "").trim());
  return row < 0 ? undefined : texts.find(Boolean);
}

/** The lines below the first code block. */
export async function entriesOf(markdown, options) {
  const lines = await linesOf(markdown, options);
  return lines.slice(lines.indexOf("<") + 1);
}
