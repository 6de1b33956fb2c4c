// Generated documents. Each maker returns the files of a project whose README has `count` units.

const repeat = (count, unit) => Array.from({ length: count }, (_, index) => unit(index)).join("");
const readme = (text) => ({ "README.md": text });

const sentence = (index) =>
  `Option \`leap_${index}\` sets how far the _cursor_ moves when a **label** is typed, and it applies to every window in the tab.`;

const section = (index) => `
## Feature ${index}

${sentence(index)} See [the wiki](https://example.com/wiki/${index}) and [the first feature](#feature-0).

- ${sentence(index)}
- Press <leader>s or \`:Leap\`.

\`\`\`lua
${repeat(12, (line) => `require("leap").setup({ option_${line} = ${index} })\n`)}\`\`\`

| Name | Default | Meaning |
|---|---|---|
${repeat(3, (row) => `| \`name_${row}\` | ${row} | ${sentence(row)} |\n`)}`;

/** A mix like a plugin's README, of about 1.4 KB a section. */
export function manual(sections) {
  return readme(`# Leap ✨\n\n<p align="center"><img src="logo.png"></p>\n${repeat(sections, section)}`);
}

/** The shapes whose growth is measured, each with the count of its smaller document. */
export const shapes = {
  prose: [1500, (count) => readme(repeat(count, (index) => `${sentence(index)}\n\n`))],
  "table rows": [
    2000,
    (count) =>
      readme(
        `| A | B |\n|---|---|\n${repeat(count, (index) => `| \`row_${index}\` | A cell with some words in it. |\n`)}`,
      ),
  ],
  "list items": [
    2000,
    (count) =>
      readme(
        repeat(count, (index) => `- Item ${index} has some words.\n${index % 5 ? "" : "  - And a child.\n"}`),
      ),
  ],
  "short lists": [
    1000,
    (count) => readme(repeat(count, (index) => `List ${index}:\n\n- one\n- two\n\n> A quote.\n\n`)),
  ],
  "headings with one name": [2000, (count) => readme(`# Top\n\n${"## Example\n\nText.\n\n".repeat(count)}`)],
  "headings below a long H1": [
    500,
    (count) =>
      readme(
        `# ${"Leap far ".repeat(count)}\n\n${repeat(count, (index) => `## Part ${index}\n\nText.\n\n`)}`,
      ),
  ],
  pages: [
    60,
    (count) => ({
      ...readme("<!-- panvimdoc-config\npandoc: [README.md, pages]\neach: true\n-->\n# Leap\n"),
      ...Object.fromEntries(
        Array.from({ length: count }, (_, index) => [
          `pages/page-${index}.md`,
          `# Page ${index}\n\nSee [[Page 0]] and [the top](../README.md).\n${section(0)}${section(index + 1)}`,
        ]),
      ),
    }),
  ],
  links: [
    2000,
    (count) =>
      readme(
        repeat(
          count,
          (index) =>
            `## Part ${index}\n\n[Back](#part-${index >> 1}) or [away](https://example.com/${index}).\n\n`,
        ),
      ),
  ],
  includes: [
    300,
    (count) => ({
      ...readme(`\`\`\`include\n${repeat(count, (index) => `parts/${index}.md\n`)}\`\`\`\n`),
      ...Object.fromEntries(
        Array.from({ length: count }, (_, index) => [
          `parts/${index}.md`,
          `# Part ${index}\n\n${sentence(index)}\n`,
        ]),
      ),
    }),
  ],
};
