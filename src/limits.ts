import { failure, type Subject } from "./messages.js";

const MB = 1024 * 1024;

/** Bounds on input, each far above any real manual. docs/performance.md gives the reasons. */
export const limits = {
  fileSize: { name: "size", most: 4 * MB, text: "4 MB in one file" },
  totalSize: { name: "total size", most: 8 * MB, text: "8 MB with all included files" },
  includeDepth: { name: "include depth", most: 16, text: "16 levels of includes" },
  includeCount: { name: "include count", most: 20_000, text: "20,000 included files" },
  nesting: { name: "nesting", most: 100, text: "100 levels of nesting" },
  blockLines: { name: "block length", most: 100_000, text: "100,000 lines in one block" },
  marks: { name: "markup", most: 50_000, text: "50,000 stars, brackets and other marks in one paragraph" },
  inlineEffort: {
    name: "inline nesting",
    most: 1e7,
    text: "10 million steps to pair emphasis, brackets and comments",
  },
  blockEffort: {
    name: "block nesting",
    most: 1e7,
    text: "10 million steps to read one list item or quote and all that is nested in it",
  },
  settingsSize: { name: "settings size", most: 32 * 1024, text: "32 KB of YAML" },
} as const;

export function checkLimit(limit: keyof typeof limits, amount: number, subject: Subject): void {
  const { name, most, text } = limits[limit];
  if (amount > most) throw failure(subject, `over the ${name} limit of ${text}`, "limit");
}
