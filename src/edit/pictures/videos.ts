import type { Root } from "mdast";
import type { Page } from "../../tree/page.js";
import { isPictures } from "../../tree/pictures.js";
import { quote } from "../../tree/query.js";
import { collect, rewrite } from "../../tree/walk.js";
import { isBadge, isVideoUrl } from "./kinds.js";

/** A thumbnail that links to a video stands for that video. */
export function linkVideos(tree: Root, { rules }: Page): void {
  rewrite(tree, (node) => {
    if (node.type !== "link" || !isVideoUrl(node.url) || !isPictures(node)) return undefined;
    const [image] = collect(node, "image");
    if (!image || isBadge(image)) return undefined;
    const reason = `replaced the picture ${quote(image)} with the video that it links to`;
    return rules.allow("picture-list", image, reason)
      ? [{ ...image, url: node.url, data: { isVideo: true } }]
      : undefined;
  });
}
