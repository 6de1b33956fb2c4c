import type { RootContent } from "mdast";
import { checkLimit } from "../limits.js";
import { depthChange, parseFence } from "./colon-fence.js";

/** Block elements whose end tag HTML never implies. */
const blockTag =
  /<(\/?)(?:article|aside|blockquote|center|details|div|dl|figure|ol|section|span|table|ul)(?=[\s>])/gi;

/**
 * HTML and `:::` blocks only nest once their file is parsed, which takes seconds for a large one. This returns
 * a function to show each window's blocks to, and refuses early a file that is far past the nesting limit.
 */
export function openBlockCounter(): (blocks: readonly RootContent[]) => void {
  let open = 0;
  let counted = -1;
  return (blocks) => {
    // The last block is parsed again with the next window.
    for (const node of blocks.slice(0, -1)) {
      const offset = node.position?.start.offset ?? 0;
      if (offset <= counted) continue;
      counted = offset;
      if (node.type === "colonFence") open += depthChange[parseFence(node.value).kind];
      if (node.type === "html") for (const [, slash] of node.value.matchAll(blockTag)) open += slash ? -1 : 1;
      // The count is rough, since it takes no notice of comments and ignored parts.
      checkLimit("nesting", open / 10, node);
    }
  };
}
