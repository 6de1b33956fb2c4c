/** Tells Lua's code from its comments and long strings. The source is only read, never run. */

const token = /(--)?\[(=*)\[[\s\S]*?(?:\]\2\]|$)|(--.*)|"(?:[^"\\\n]|\\[\s\S])*"?|'(?:[^'\\\n]|\\[\s\S])*'?/g;

/** Puts blanks in place of long comments and long strings. Every line keeps its number. */
export function blankLongBrackets(source: string): string {
  return source.replace(token, (whole, _dashes, level?: string) =>
    level === undefined ? whole : whole.replace(/[^\n]/g, " "),
  );
}

/** Takes out the comments that end with their line. */
export function dropLineComments(source: string): string {
  return source.replace(token, (whole, _dashes, _level, comment?: string) => (comment ? "" : whole));
}
