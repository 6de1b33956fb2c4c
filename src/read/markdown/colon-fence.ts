import { type Attributes, parseAttributes } from "./attributes.js";

export interface Fence {
  /** A `whole` block opens and closes on one line, and its title is its body. */
  kind: "open" | "close" | "whole";
  name: string;
  /** Markdown. */
  title: string;
  attributes: Attributes | undefined;
}

/** What each kind of line adds to the number of open blocks. */
export const depthChange = { open: 1, close: -1, whole: 0 } as const;

/** Reads a `:::` line as remark-directive, pandoc or VitePress spell it. */
export function parseFence(line: string): Fence {
  const inner = line.replace(/^:+\s*/, "");
  const closers = /(?<!:):{3,}$/.exec(inner)?.[0] ?? "";
  const content = inner.slice(0, inner.length - closers.length).trim();
  if (content === "") return { kind: "close", name: "", title: "", attributes: undefined };

  const braces = /\{([^{}]*)\}$/.exec(content);
  const parsed = braces ? parseAttributes(braces[1] ?? "") : undefined;
  // `::: details :Hop {where}` ends in an argument, not in attributes.
  const attributes = braces && (/[#.=]/.test(braces[0]) || !/\s/.test(content)) ? parsed : undefined;
  const head = attributes ? content.slice(0, braces?.index).trim() : content;
  const [, typedName = "", rest = ""] = /^([\p{L}\p{N}_-]*)\s*(.*)$/su.exec(head) ?? [];
  const label = /^\[(.*)\]$/s.exec(rest)?.[1];
  const name = (
    typedName ||
    attributes?.classes[0] ||
    attributes?.values.keys().next().value ||
    ""
  ).toLowerCase();
  const named = name === "api" ? undefined : attributes?.values.get("name");
  const title = label ?? (rest || attributes?.values.get("title") || named || "");
  return { kind: closers && rest && label === undefined ? "whole" : "open", name, title, attributes };
}
