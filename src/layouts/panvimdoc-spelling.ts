/** The tags that panvimdoc gives, where they work. They differ from ours in shortcodes, question marks and the like. */

import type { Heading } from "mdast";
import type { Settings } from "../options/settings.js";
import { emojiPattern } from "../support/emoji.js";
import type { Term } from "../tree/nodes.js";
import { lowerAscii } from "./names.js";

/** With `demojify`, panvimdoc drops an emoji or a shortcode with the blank after it. */
const emojiAndBlank = new RegExp(`(?::[\\w+-]+:|${emojiPattern.source}) ?`, "gu");

function textFor(node: Heading | Term, { demojify }: Settings): string {
  const text = node.data?.panvimdocText ?? "";
  return demojify ? text.replace(emojiAndBlank, "") : text;
}

/** Whether a tag is one that people can type and CTRL-] can follow. Stray hyphens mostly mark where an icon stood. */
export function isPlainTag(tag: string, allowsHyphens = false): boolean {
  return /^[!-~]+$/.test(tag) && !/[`"^@*|]|\?./.test(tag) && (allowsHyphens || !/--|-$/.test(tag));
}

/** panvimdoc joins a tag to its heading if their line has no room for a blank, and that is no tag. */
function hasRoom(tag: string, text: string): boolean {
  return text.length + tag.length + 2 < 78;
}

export function panvimdocHeadingTag(heading: Heading, settings: Settings): string | undefined {
  const { typed, origin } = heading.data ?? {};
  if (!typed || origin || typed.depth > 2) return undefined;
  const path = settings.dedupSubheadings && typed.h1OfPanvimdoc ? [typed.h1OfPanvimdoc, heading] : [heading];
  const names = path.map((each) => lowerAscii(textFor(each, settings).replace(/\s/g, "-")));
  const tag = [settings.projectName, ...names].join("-");
  const hasComment = path.some(({ data }) => data?.hasComment);
  return isPlainTag(tag, hasComment) && hasRoom(tag, textFor(heading, settings)) ? tag : undefined;
}

/** panvimdoc drops all from the first bracket to the last. */
export function panvimdocMappingTag(target: Heading | Term, settings: Settings): string | undefined {
  const text = textFor(target, settings);
  const name = text
    .replace(/\{.+\}/, "")
    .replace(/\[.+\]/, "")
    .trim()
    .replace(/\s/g, "-");
  const tag = settings.docMappingProjectName ? `${settings.projectName}-${name}` : name;
  const works = /\w/.test(name) && !text.includes("<") && hasRoom(tag, target.type === "term" ? "" : text);
  return works && isPlainTag(tag) ? tag : undefined;
}
