import type { Root } from "mdast";
import { isPictures } from "../../tree/pictures.js";
import { collect, rewrite } from "../../tree/walk.js";
import { isBadge, isVideoUrl } from "./kinds.js";

/** A thumbnail that links to a video stands for that video. */
export function linkVideos(tree: Root): void {
  rewrite(tree, (node) => {
    if (node.type !== "link" || !isVideoUrl(node.url) || !isPictures(node)) return undefined;
    const [image] = collect(node, "image");
    return !image || isBadge(image) ? undefined : [{ ...image, url: node.url, data: { isVideo: true } }];
  });
}
