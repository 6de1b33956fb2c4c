/** GitHub's anchors for headings. */

import Slugger from "github-slugger";

export { slug } from "github-slugger";

/** Returns the function that gives each heading of a file its anchor. A repeat gets `-1`, `-2` and so on. */
export function anchorMaker(): (text: string) => string {
  const slugger = new Slugger();
  return (text) => slugger.slug(text);
}
