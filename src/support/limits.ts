import { failure, type Subject } from "./messages.js";

const MB = 1024 * 1024;

/** Bounds on input, each far above any real manual. docs/performance.md gives the reasons. */
export const limits = {
  fileSize: { name: "size", most: 4 * MB, text: "4 MB in one file" },
  totalSize: { name: "total size", most: 8 * MB, text: "8 MB with all included files" },
  includeDepth: { name: "include depth", most: 16, text: "16 levels of includes" },
  includeCount: { name: "include count", most: 20_000, text: "20,000 included files" },
  nesting: { name: "nesting", most: 100, text: "100 levels of nesting" },
  blockSize: { name: "block size", most: 200_000, text: "200,000 line ends and marks in one block" },
  blockCount: {
    name: "block count",
    most: 200_000,
    text: "200,000 paragraphs, headings, items, quotes and rows",
  },
  marks: { name: "marks", most: 20_000, text: "20,000 marks of emphasis, links and HTML in one paragraph" },
  unpairedMarks: {
    name: "unpaired marks",
    most: 2000,
    text: "2,000 marks with no partner yet in one paragraph",
  },
  outputSize: { name: "output size", most: 16 * MB, text: "16 MB of help" },
  settingsSize: { name: "settings size", most: 32 * 1024, text: "32 KB of YAML" },
} as const;

type Limit = keyof typeof limits;

export function overLimit(limit: Limit, subject: Subject): Error {
  const { name, text } = limits[limit];
  return failure(subject, `over the ${name} limit of ${text}`, "limit");
}

export function checkLimit(limit: Limit, amount: number, subject: Subject): void {
  if (amount > limits[limit].most) throw overLimit(limit, subject);
}

/** Returns the function that adds to a count of the output's size. Whatever repeats text counts it before it does. */
export function outputCounter(): (characters: number, subject: Subject) => void {
  let total = 0;
  return (characters, subject) => {
    total += characters;
    checkLimit("outputSize", total, subject);
  };
}
