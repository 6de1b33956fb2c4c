import type { Root, RootContent, Table, TableRow } from "mdast";
import { letters, oneLine } from "../../support/text.js";
import { paragraph } from "../../tree/build.js";
import type { Page } from "../../tree/page.js";
import { hasNoText, isPictures } from "../../tree/pictures.js";
import { isBlank, textOf } from "../../tree/query.js";
import { collect, rewriteBlocks } from "../../tree/walk.js";
import { nameOfPicture } from "./kinds.js";

function flattenGallery(table: Table, { rules }: Page): RootContent[] | undefined {
  const rows = table.children;
  const isCaptions = (row: TableRow, index: number): boolean =>
    row.children.every(
      (cell, column) => isBlank(cell) || isPictures(rows[index + 1]?.children[column] ?? cell),
    ) && collect(row, "link").length === 0;
  const isGallery =
    rows.some(isPictures) && rows.every((row, index) => hasNoText(row) || isCaptions(row, index));
  if (!isGallery || !rules.allow("picture-list", table, "dropped a table, since it only arranges pictures"))
    return undefined;
  for (const [index, row] of rows.entries())
    for (const [column, cell] of row.children.entries()) {
      const caption = oneLine(textOf(rows[index - 1]?.children[column] ?? []));
      for (const image of caption ? collect(cell, "image") : []) {
        const saysAll = letters(caption).includes(letters(nameOfPicture(image)));
        image.alt = saysAll ? caption : `${caption}: ${image.alt}`;
      }
    }
  return [paragraph(collect(table, "image", "anchor", "vimTag"))];
}

/** Replaces a table that only arranges pictures with the pictures, each named after its caption. */
export function flattenGalleries(tree: Root, page: Page): void {
  rewriteBlocks(tree, (node) => (node.type === "table" ? flattenGallery(node, page) : undefined));
}
