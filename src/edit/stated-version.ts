/** Finds the editor version that a document requires, for a title that has none set. */

import type { Nodes, Root } from "mdast";
import type { Page } from "../tree/page.js";
import { textOf } from "../tree/query.js";
import { walk } from "../tree/walk.js";

const editorAndVersion =
  /(?<![\w./-])(n(?:eo)?)?vim[ :(]*(?:version |>= ?|≥ ?|at least )*v?(\d+(?:\.\d+){0,2})(?![\w.]\w)/gi;
/** A sentence with one of these words speaks of some users, one feature or an old branch. */
const condition =
  /\b(if|for|when|only|older|below|before|prior|optional|recommended|feature|branch|tag|instead|tested)\b|</i;

/** What may stand before the editor's name in a statement about the whole plugin. Any other opening gives a purpose or a case. */
const opening =
  /^\W*(?:(?:note|warning|important)\W+)?(?:(?:this|the) plugin |[\w.-]+ (?:will )?(?=requir|need|support))?(?:currently |only )?(?:(?:requir\w+|needs?|supports|minimum(?: \w+){0,2}):? )?(?:at least |an? |latest )?\W*(?:n(?:eo)?)?vim\b/i;

/** Whether a sentence says what the whole plugin needs. `section` is the heading above it. */
function isRequirement(sentence: string, section: string, isIntroduction: boolean): boolean {
  const givesPurpose = /\d\S* (?:or \w+ )?(?:is \w+ )?to /.test(sentence);
  if (givesPurpose || condition.test(sentence) || !opening.test(sentence)) return false;
  if (/requir|prerequi|dependenc|compatib/i.test(section)) return true;
  const isGeneral = isIntroduction || /install|start/i.test(section);
  return isGeneral && /\b(requir\w+|needs?|minimum|supports)\b/i.test(sentence);
}

export function noteStatedVersion(tree: Root, page: Page): void {
  const { settings } = page;
  if (settings.vimVersion || settings.noVimVersion) return;
  const stated = new Map<string, Set<string>>();
  let place: Nodes | undefined;
  let [section, headings] = ["", 0];
  walk(tree, (node) => {
    if (node.type === "heading") [section, headings] = [textOf(node), headings + 1];
    if (node.type !== "paragraph") return node.type !== "heading" && node.type !== "table";
    const text = textOf(node).slice(0, 1000).replaceAll("\n", " ");
    for (const sentence of /vim.{0,24}\d/i.test(text) ? text.split(/(?<=[.!;]) (?=[A-Z])/) : []) {
      if (!isRequirement(sentence, section, headings < 2)) continue;
      for (const [, isNeovim, number = ""] of sentence.matchAll(editorAndVersion)) {
        const editor = isNeovim ? "NVIM v" : "Vim ";
        const isVersion = isNeovim ? number.includes(".") : /^[789]/.test(number);
        if (!isVersion) continue;
        stated.set(editor, (stated.get(editor) ?? new Set()).add(number));
        place ??= node;
      }
    }
    return false;
  });
  // Of several versions of one editor, no single one is the requirement.
  if (!place || [...stated.values()].some((numbers) => numbers.size > 1)) return;
  const vimVersion = [...stated].map(([editor, [number]]) => editor + number).join(" or ");
  const reason = `put "For ${vimVersion}" in the title, since the text requires it`;
  if (page.rules.allow("editor-version", place, reason)) page.settings = { ...settings, vimVersion };
}
