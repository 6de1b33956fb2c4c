/** Where a line may break in scripts that put no blanks between words. */

const cjk = /[\u2e80-\u312f\u3190-\u9fff\uf900-\ufaff\ufe30-\ufe4f\uff00-\uff9f\u{20000}-\u{3ffff}]/u;
const neverFirst =
  /[、。，．：；！？）］｝〉》」』】〕〗〙ー々ゝゞヽヾ・～ぁぃぅぇぉっゃゅょァィゥェォッャュョ\uff9e\uff9f\p{M}]/u;
const neverLast = /[（［｛〈《「『【〔〖〘]/;

export function hasCjk(text: string): boolean {
  return cjk.test(text);
}

/** Whether a line may break between two characters that have no blank between them. */
export function canBreakBetween(before: string, after: string): boolean {
  if (neverFirst.test(after) || neverLast.test(before)) return false;
  if (cjk.test(before)) return /[\p{L}\p{N}(]/u.test(after) || cjk.test(after);
  return cjk.test(after) && /[\p{L}\p{N},.;)]/u.test(before);
}

/** Removes the line ends that an author put between two CJK characters, which stand for no blank. */
export function joinCjkLines(text: string): string {
  return text.replace(/(?<=(.))\n(?=(.))/gu, (end, before: string, after: string) =>
    cjk.test(before) && cjk.test(after) ? "" : end,
  );
}
