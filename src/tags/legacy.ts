/** The tags that panvimdoc gave. Where one worked and differs from ours, it stays as a second tag. */

import { lowerAscii } from "./names.js";

export function legacyHeadingName(text: string): string {
  return lowerAscii(text.replace(/\s/g, "-"));
}

/** panvimdoc dropped all from the first bracket to the last. */
export function legacyMappingName(text: string): string {
  return text
    .replace(/\{.+\}/, "")
    .replace(/\[.+\]/, "")
    .trim()
    .replace(/\s/g, "-");
}

/**
 * Whether panvimdoc's tag worked: it is plain, and had room for a blank before it on its heading's line.
 * Stray hyphens mostly mark where an icon stood, and are kept only if they come from a comment.
 */
export function isWorthKeeping(legacyTag: string, text: string, hasComment = false): boolean {
  return (
    /^[!-~]+$/.test(legacyTag) &&
    !/[`"^@*|]|\?./.test(legacyTag) &&
    (hasComment || !/--|-$/.test(legacyTag)) &&
    text.length + legacyTag.length + 2 < 78
  );
}
