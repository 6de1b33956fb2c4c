import type { Nodes, Root, RootContent, Table } from "mdast";
import { oneLine } from "../../support/text.js";
import { paragraph } from "../../tree/build.js";
import { hasNoText, isPictures } from "../../tree/pictures.js";
import { isBlank, textOf } from "../../tree/query.js";
import { collect, rewriteBlocks } from "../../tree/walk.js";

function flattenGallery(table: Table): RootContent[] | undefined {
  const rows = table.children;
  const isCaptions = (index: number): boolean => {
    const [row, below] = [rows[index], rows[index + 1]];
    const isCaptioned = (cell: Nodes, column: number): boolean =>
      isBlank(cell) || isPictures(below?.children[column] ?? cell);
    if (!row) return false;
    return row.children.every(isCaptioned) && collect(row, "link").length === 0;
  };
  if (!rows.some(isPictures) || !rows.every((row, index) => hasNoText(row) || isCaptions(index)))
    return undefined;
  rows.forEach((row, index) => {
    row.children.forEach((cell, column) => {
      const caption = oneLine(textOf(rows[index - 1]?.children[column] ?? []));
      for (const image of caption ? collect(cell, "image") : []) {
        image.alt =
          image.alt && image.alt !== "image" && image.alt !== caption ? `${caption}: ${image.alt}` : caption;
      }
    });
  });
  return [paragraph(collect(table, "image", "anchor", "vimTag"))];
}

/** A table that only arranges pictures, perhaps under captions, is those pictures. */
export function flattenGalleries(tree: Root): void {
  rewriteBlocks(tree, (node) => (node.type === "table" ? flattenGallery(node) : undefined));
}
