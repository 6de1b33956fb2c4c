/** GitHub's anchors for headings. github-slugger takes long to start, and most headings are plain enough to do without it. */

import { slugger } from "./packages.js";

/** ASCII, and the common emoji and symbols, of which an anchor keeps only the variation selector. */
const plain = /^(?:[ -~\u2190-\u245f\u2500-\u2bff\u{1f300}-\u{1faff}]|\ufe0f)*$/u;

export function slug(text: string): string {
  if (!plain.test(text)) return slugger().slug(text);
  return text
    .toLowerCase()
    .replace(/(?!\ufe0f)[^\w -]/g, "")
    .replaceAll(" ", "-");
}

/** Returns the function that gives each heading of a file its anchor. A repeat gets `-1`, `-2` and so on. */
export function anchorMaker(): (text: string) => string {
  const repeats = new Map<string, number>();
  return (text) => {
    const first = slug(text);
    let anchor = first;
    while (repeats.has(anchor)) {
      const count = (repeats.get(first) ?? 0) + 1;
      repeats.set(first, count);
      anchor = `${first}-${count}`;
    }
    repeats.set(anchor, 0);
    return anchor;
  };
}
