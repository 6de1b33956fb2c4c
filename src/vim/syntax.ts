/** How Vim and Neovim read the lines of a help file. */

export const tagPattern = /(?<=^|[ \t])\*([^ \t|*\n]+)\*(?=[ \t\r]|$)/g;

/** Whether a name can stand between bars or stars. */
export function isTagName(name: string): boolean {
  return /^[^\s\p{Cc}|*]+$/u.test(name);
}

/** Whether a name can be defined as a tag. `:helptags` reads only the start of a long line. */
export function isDefinable(name: string): boolean {
  return isTagName(name) && name.length <= 200;
}

/** Whether the last of these lines is in a code block that nothing has closed. */
export function endsInsideBlock(lines: readonly string[]): boolean {
  const last = lines.findLastIndex((line) => /^[^ \t]/.test(line));
  return lines.slice(Math.max(0, last)).some((line) => /(^|[ \t])>[a-z0-9]*$/.test(line));
}

/** The tags of a help text, with the index of each one's line. As in Vim 9.2 and Neovim 0.12, code has none. */
export function scanTags(text: string): { name: string; line: number }[] {
  const tags: { name: string; line: number }[] = [];
  let isInBlock = false;
  text.split("\n").forEach((content, line) => {
    if (isInBlock && /^([ \t\r]|$)/.test(content)) return;
    if (content.includes("*"))
      for (const [, name = ""] of content.matchAll(tagPattern)) tags.push({ name, line });
    isInBlock = /(^| )>[a-z0-9]*$/.test(content);
  });
  return tags;
}

export function tagNames(text: string): string[] {
  return scanTags(text).map(({ name }) => name);
}

/** What Vim takes for the start of a modeline, at the start of a line or after a blank. */
export const modelineStart = /(?:vi|vim[<=>]?\d*|ex):|Vim[<=>]?\d*:(?=\s*(?:set|$))/;

/** Vim looks for a modeline in this many lines at each end of a file. */
export const modelineReach = 5;

/** A line that both Vim's syntax and Neovim's parser take for a heading, with no rule above it and no tilde after it. */
export const headline = /^(?!.*(?:CTRL|META|ALT)-)[A-Z][-A-Z0-9.()_]+(?: [A-Z0-9.()][-A-Z0-9.()_]+)*$/;

/** What Neovim takes for the marker of a list item. */
export const bareMarker = /^(?:[-•]|\d{1,3}\.)$/;
