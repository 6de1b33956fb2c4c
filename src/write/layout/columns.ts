/** Shares the page's width among the columns of a table. */

export interface Column {
  /** The width of its widest word. */
  least: number;
  /** The width at which none of its cells wraps. */
  most: number;
}

/** Text that wraps in a column narrower than this is harder to read than a record. */
const readableWidth = 14;

function total(widths: readonly number[]): number {
  return widths.reduce((sum, width) => sum + width, 0);
}

/** The width of each column, or `undefined` if they cannot fit in `room`. */
export function fitColumns(columns: readonly Column[], room: number): number[] | undefined {
  const widths = columns.map(({ least, most }) =>
    most > 2 * readableWidth ? Math.max(least, readableWidth) : least,
  );
  // Each spare cell goes to the column that is narrowest for its needs; the root favours short columns, which then need not wrap.
  for (let spare = room - total(widths); spare > 0; spare--) {
    let neediest = -1;
    let greatest = 0;
    columns.forEach(({ most }, index) => {
      const width = widths[index] ?? 0;
      const need = width < most ? Math.sqrt(Math.min(most, 2 * room)) / width : 0;
      if (need > greatest) [neediest, greatest] = [index, need];
    });
    if (neediest < 0) break;
    widths[neediest] = (widths[neediest] ?? 0) + 1;
  }
  return total(widths) <= room ? widths : undefined;
}
