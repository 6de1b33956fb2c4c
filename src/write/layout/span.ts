/** A piece of inline text, before it is split into words. */
export interface Span {
  kind: "text" | "code" | "link" | "tag" | "url" | "break";
  text: string;
}
