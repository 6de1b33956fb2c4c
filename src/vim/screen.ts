/** What a reader sees when `:help` opens at a tag. */

import { widthOf } from "../support/width.js";

/** So many lines of text below some tags are on the screen with them. */
export const linesInView = 18;

/** More lines of nothing but tags are a wall. */
export const mostTagLines = 3;

/** Tags between their stars, as many to a row as fit. */
export function tagRows(tags: readonly string[], width: number): string[] {
  const rows: string[] = [];
  for (const tag of tags) {
    const joined = `${rows.at(-1)} *${tag}*`;
    if (rows.length > 0 && widthOf(joined) <= width) rows[rows.length - 1] = joined;
    else rows.push(`*${tag}*`);
  }
  return rows;
}
