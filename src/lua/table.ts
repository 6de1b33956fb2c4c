/**
 * Reads a Lua table constructor, with its comments. READMEs hold fragments, with missing commas, a `...` for a body
 * or no closing brace, which a strict parser would refuse. This reads whatever is there, and never runs it.
 */

import { type Token, tokensFrom } from "./source.js";

export interface Field {
  /** Absent for an item of a list. */
  key: string | undefined;
  /** The key is a string in brackets, as in `["<CR>"]`. */
  isQuoted: boolean;
  /** The line of its first token, counted from that of the outermost `{`. */
  line: number;
  /** Likewise that of its last token. */
  endLine: number;
  /** The column of its first token. */
  column: number;
  /** Its value as typed, on one line and without comments. For a table, only the start. */
  value: string;
  table?: Field[];
  /** The comments right above it, and those after it on its own line, each with its dashes. */
  above: string[];
  beside: string[];
  /** For the last field of a table, the comments right below it. */
  below?: string[];
}

const closers = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
  ["function", "end"],
  ["if", "end"],
  ["do", "end"],
]);

/** A table that is nested deeper is data, and is passed over as one value. */
const deepest = 20;
export const longestValue = 600;

/** After a comment, one of these goes on with the value. */
const operator = /^(?:[-+*/%^.<>]|[=~<>]=|and|or)$/;

class TableReader {
  readonly #source: Iterator<Token, undefined>;
  /** The tokens that have been looked at and not yet taken. */
  readonly #ahead: Token[] = [];
  /** The last token taken that is no comment. */
  last: Token | undefined;

  constructor(source: string, start: number) {
    this.#source = tokensFrom(source, start);
  }

  #peek(distance = 0): Token | undefined {
    while (this.#ahead.length <= distance) {
      const { value } = this.#source.next();
      if (!value) return undefined;
      this.#ahead.push(value);
    }
    return this.#ahead[distance];
  }

  #take(): Token {
    const token = this.#ahead.shift() as Token;
    if (token.kind !== "comment") this.last = token;
    return token;
  }

  /** The key that the next tokens spell, as `name =` or `["name"] =`, and how many they are. */
  #keyAhead(): [key: string, length: number] | undefined {
    const [first, second] = [this.#peek(), this.#peek(1)];
    if (first?.kind === "name" && second?.text === "=") return [first.text, 2];
    const isQuoted = first?.text === "[" && second?.kind === "string" && this.#peek(3)?.text === "=";
    return isQuoted ? [second.text.slice(1, -1), 4] : undefined;
  }

  /** Takes a value up to its comma. Where that or an `end` is missing, a key that starts a line ends it. */
  #readValue(fieldColumn: number): string {
    const open: string[] = [];
    let value = "";
    for (let token = this.#peek(); token; token = this.#peek()) {
      const startsLine = value !== "" && token.line > (this.last?.line ?? 0);
      const isOutside = open.length === 0 || (open[0] === "end" && startsLine && token.column <= fieldColumn);
      const isEnd =
        token.kind === "comment"
          ? !operator.test(this.#peek(1)?.text ?? "") || this.#peek(3)?.text === "."
          : /^[,;]$/.test(token.text);
      if (open.length === 0 && isEnd) break;
      if (token.text === "}" && !open.includes("}")) break;
      if (isOutside && value !== "" && this.#keyAhead() && (startsLine || !value.startsWith("["))) break;
      const gap = value !== "" && token.offset > (this.last?.end ?? 0) ? " " : "";
      this.#take();
      if (token.kind === "comment") continue;
      if (value.length <= longestValue) value += gap + token.text;
      const [closer, opened] = [closers.get(token.text), open.lastIndexOf(token.text)];
      if (closer && open.length < 100) open.push(closer);
      else if (opened >= 0) open.length = opened;
    }
    return value;
  }

  /** `owner` is the field whose value the table is. A comment after the `{` is about that. */
  readTable(depth = 0, owner?: Field): Field[] {
    this.#peek();
    this.#take();
    const fields: Field[] = [];
    let above: Token[] = [];
    /** Where the last field or the comment beside it ends. An indented comment on the next line goes on with that. */
    let [besideColumn, besideLine] = [Number.POSITIVE_INFINITY, -2];
    for (let token = this.#peek(); token; token = this.#peek()) {
      if (token.kind === "comment") {
        const isBeside =
          token.line === this.last?.line ||
          (token.line === besideLine + 1 && token.column > (fields.at(-1)?.column ?? besideColumn - 3) + 1);
        if (isBeside) (fields.at(-1) ?? owner)?.beside.push(token.text);
        else above = [...(above.at(-1)?.endLine === token.line - 1 ? above.slice(-40) : []), token];
        [besideColumn, besideLine] = isBeside
          ? [token.column, token.endLine]
          : [Number.POSITIVE_INFINITY, -2];
      }
      if (token.kind === "comment" || /^[,;}]$/.test(token.text)) {
        if (this.#take().text === "}") break;
        continue;
      }
      const [key, length = 0] = this.#keyAhead() ?? [];
      const comments = (above.at(-1)?.endLine ?? 0) >= token.line - 1 ? above.map(({ text }) => text) : [];
      const field: Field = {
        key,
        isQuoted: length === 4,
        line: token.line,
        endLine: token.line,
        column: token.column,
        value: "{",
        above: comments,
        beside: [],
      };
      for (let count = 0; count < length; count++) this.#take();
      while (length > 0 && this.#peek()?.kind === "comment") field.beside.push(this.#take().text);
      if (this.#peek()?.text === "{" && depth < deepest) field.table = this.readTable(depth + 1, field);
      else field.value = this.#readValue(token.column);
      field.endLine = this.last?.endLine ?? field.line;
      fields.push(field);
      [above, besideLine] = [[], field.endLine];
    }

    const last = fields.at(-1);
    if (last && above[0]?.line === last.endLine + 1) last.below = above.map(({ text }) => text);
    return fields;
  }
}

/** The fields of the table whose `{` is at `start`, and the offset after its end. */
export function readTable(source: string, start: number): { fields: Field[]; end: number } {
  const reader = new TableReader(source, start);
  const fields = reader.readTable();
  return { fields, end: reader.last?.end ?? source.length };
}
