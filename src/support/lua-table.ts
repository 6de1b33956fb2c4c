/**
 * Reads a Lua table constructor, with its comments. READMEs hold fragments, with missing commas, a `...` for a body
 * or no closing brace, which a strict parser would refuse. This reads whatever is there, and never runs it.
 */

import { type Token, tokensFrom } from "./lua.js";

export interface Field {
  /** Absent for an item of a list. */
  key: string | undefined;
  /** The key is a string in brackets, as in `["<CR>"]`. */
  isQuoted: boolean;
  /** The line of its first token, counted from that of the outermost `{`. */
  line: number;
  /** Likewise that of its last token. */
  endLine: number;
  /** Its value as typed, on one line and without comments. For a table, only the start. */
  value: string;
  table?: Field[];
  /** The comments right above it, and those after it on its own line, each with its dashes. */
  above: string[];
  beside: string[];
  /** The next line has a key with no comment above it, so one above this key may be about both. */
  startsGroup?: boolean;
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
const longestValue = 600;

/** Whether the start of a comment has a word of a field's key. */
function namesKey(comment: readonly string[], { key = "" }: Field): boolean {
  const said = comment.slice(0, 2).join(" ").toLowerCase();
  return key.split(/_|(?=[A-Z])/).some((word) => word.length > 2 && said.includes(word.toLowerCase()));
}

/** Whether the comment above a table's first key is about the table: it says so, or it is alone and does not name that key. */
function opensTable([first, ...others]: readonly Field[]): boolean {
  const said = first?.above.join(" ").toLowerCase() ?? "";
  if (!first || others.length === 0) return false;
  if (/^-+ *(?:these|each|all|any|options|settings)\b/.test(said)) return true;
  // What a table is for is also what its switch turns on.
  return (
    !namesKey(first.above, first) &&
    !/^enabled?$/.test(first.key ?? "") &&
    others.every(({ above }) => above.length === 0)
  );
}

/** Gives a comment to the field that it is about, where that is not the one below it. */
function settleComments(fields: readonly Field[], owner: Field | undefined): void {
  if (owner && owner.above.length + owner.beside.length === 0 && opensTable(fields))
    owner.above = fields[0]?.above.splice(0) ?? [];
  const areBeside = fields.filter(({ beside }) => beside.length > 0).length * 2 > fields.length;
  fields.forEach((field, index) => {
    const before = fields[index - 1];
    // Where comments follow their values, one that has no room beside a long value stands below it.
    const isBelow =
      areBeside && before?.beside.length === 0 && before.endLine === field.line - field.above.length - 1;
    if (
      isBelow &&
      before.above.length === 0 &&
      namesKey(field.above, before) &&
      !namesKey(field.above, field)
    )
      before.beside.push(...field.above.splice(0));
    if (before?.above.length && field.above.length === 0 && field.line === before.line + 1)
      before.startsGroup = true;
    if (!field.above[0] || before?.line !== field.line - field.above.length - 1) return;
    if (/^-- *or\b/.test(field.above[0]) || /[:,]$/.test(before.beside.at(-1) ?? ""))
      before.beside.push(...field.above.splice(0));
    // Between two keys that have comments beside them, it could be about either.
    else if (before.beside.length > 0 && field.beside.length > 0 && !namesKey(field.above, field))
      field.above = [];
  });
}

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
      if (open.length === 0 && (token.kind === "comment" || token.text === "," || token.text === ";")) break;
      if (token.text === "}" && !open.includes("}")) break;
      if (isOutside && value !== "" && this.#keyAhead() && (startsLine || !value.startsWith("["))) break;
      const gap = value !== "" && token.offset > (this.last?.end ?? 0) ? " " : "";
      this.#take();
      if (token.kind === "comment") continue;
      if (value.length < longestValue) value += gap + token.text;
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
    /** The column of the last comment beside a field, while the lines below it may go on with it. */
    let besideColumn = Number.POSITIVE_INFINITY;
    for (let token = this.#peek(); token; token = this.#peek()) {
      if (token.kind === "comment") {
        const isBeside =
          token.line === this.last?.line || (above.length === 0 && token.column >= besideColumn - 2);
        if (isBeside) (fields.at(-1) ?? owner)?.beside.push(token.text);
        else above = [...(above.at(-1)?.endLine === token.line - 1 ? above.slice(-40) : []), token];
        besideColumn = isBeside ? token.column : Number.POSITIVE_INFINITY;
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
      [above, besideColumn] = [[], Number.POSITIVE_INFINITY];
    }
    if (owner && fields.length === 0) owner.above.push(...above.map(({ text }) => text));
    // A list below the last field goes on with the comment beside it.
    if (/^--+ *[-*•] /.test(above[0]?.text ?? ""))
      fields.at(-1)?.beside.push(...above.map(({ text }) => text));
    settleComments(fields, owner);
    return fields;
  }
}

/** The fields of the table whose `{` is at `start`, and the offset after its end. */
export function readTable(source: string, start: number): { fields: Field[]; end: number } {
  const reader = new TableReader(source, start);
  const fields = reader.readTable();
  return { fields, end: reader.last?.end ?? source.length };
}
