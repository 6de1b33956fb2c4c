/** For each rule in src/edit and src/write, Markdown that it changes and Markdown that it leaves alone. */

const inUsage = (blocks) =>
  `# demo\n\nWaters the garden.\n\n## Usage\n\nOpen the tap.\n\n${blocks}\n\nClose the tap.\n`;
const sections = "## Dig\n\nText.\n\n## Water\n\nText.\n\n## Reap\n\nText.\n";
const links = "- [Digging](#dig)\n- [Watering](#water)\n- [Reaping](#reap)";
const folded = (summary, body = "Text.") =>
  inUsage(`<details><summary>${summary}</summary>\n\n${body}\n\n</details>`);
const items = (count, word) => Array.from({ length: count }, (_, index) => `- ${word}${index}`).join("\n");
const face = (name) => `[![${name}](https://github.com/${name}.png)](https://github.com/${name})`;
const badge = "![Build](https://img.shields.io/badge/build-passing-green)";

export const examples = {
  badges: {
    takes: [
      inUsage(`[${badge}](https://example.com/ci)`),
      inUsage(`## Dig ${badge}`),
      inUsage(`| Branch | State |\n|---|---|\n| main | ${badge} |`),
      inUsage("Support me:\n\n[![Ko-fi](https://ko-fi.com/button.svg)](https://ko-fi.com/me)"),
    ],
    leaves: [inUsage("![A badger](badger.png)"), inUsage("[Shields](https://shields.io/) makes badges.")],
  },
  decorations: {
    takes: [
      inUsage("![Our logo](mark.png)"),
      inUsage('Done <img src="tick.png" width="16" alt="tick"> at last.'),
      inUsage(["user-a", "user-b", "user-c"].map(face).join("\n")),
      '<img src="top.png" width="200">\n\n# demo\n\nText.\n',
      "# demo\n\nText.\n\n## ![A spade](spade.png) Dig\n\nText.\n",
      "# demo\n\nText.\n\n## Fans\n\n![Chart](https://starchart.cc/a/b.svg)\n",
    ],
    leaves: [
      inUsage("![The catalogo view](view.png)"),
      inUsage('<img src="a.png" width="600" alt="The menu">'),
    ],
  },
  "picture-list": {
    takes: [
      inUsage("![The menu](menu.png)"),
      inUsage("| Dark | Light |\n|---|---|\n| ![](dark.png) | ![](light.png) |"),
      inUsage("[![A tour](https://example.com/0.jpg)](https://youtu.be/abc)"),
      "# demo\n\n![image](top.png)\n\nText.\n",
      [inUsage("Like this:\n\n![The menu](menu.png)"), { pictures: "drop" }],
    ],
    leaves: ["# demo\n\nText.\n\n## Looks\n\n![The menu](menu.png)\n", inUsage("![Our logo](mark.png)")],
  },
  "contents-by-hand": {
    takes: [
      `# demo\n\n## Contents\n\n${links}\n\n${sections}`,
      `# demo\n\nText.\n\n${links}\n\n${sections}`,
      `# demo\n\nJump to:\n\n${links}\n\n${sections}`,
    ],
    leaves: [
      `# demo\n\n- [Dig](#dig) before you sow\n- [Water](#water) at dusk\n\n${sections}`,
      [`# demo\n\n## Contents\n\n${links}\n\n${sections}`, { toc: false }],
    ],
  },
  summaries: {
    takes: [
      folded("Click to expand"),
      folded("Defaults (click to show)"),
      folded("Defaults", "### Defaults\n\nText."),
    ],
    leaves: [folded("Defaults"), folded("Click to focus a window")],
  },
  labels: {
    takes: [inUsage("**Defaults**"), inUsage("**Defaults**:")],
    leaves: [
      inUsage("**Never water at noon.**"),
      inUsage("- **Defaults**"),
      inUsage("**Defaults** are safe"),
    ],
  },
  headings: {
    takes: [
      "# ![The Garden](logo.png)\n\nText.\n",
      inUsage("### `:DemoOpen` - Opens the garden gate"),
      ["# demo\n\n### Dig\n\nText.\n\n### Water\n\nText.\n", { shortTags: false }],
      "# demo\n\nText.[^1]\n\n## Sources\n\n[^1]: A note.\n",
    ],
    leaves: [inUsage("### `:DemoOpen` command"), `# demo\n\n${sections}`],
  },
  entries: {
    takes: [
      inUsage("### `:DemoDig`\n\nDigs.\n\n### `:DemoSow`"),
      inUsage("### dig()\n\nDigs.\n\n### max_depth"),
    ],
    leaves: [
      inUsage("### `:DemoDig`\n\nDigs.\n\n### Sowing"),
      [inUsage("### `:DemoDig`\n\nDigs.\n\n### `:DemoSow`"), { shortTags: false }],
    ],
  },
  "horizontal-rules": {
    takes: [inUsage("---\n\n## More"), "# demo\n\nText.\n\n---\n"],
    leaves: [inUsage("---")],
  },
  "word-columns": {
    takes: [inUsage(items(12, "seed"))],
    leaves: [inUsage(items(11, "seed")), inUsage(items(12, "a seed"))],
  },
  "help-links": {
    takes: [
      inUsage("See `:help folding`."),
      inUsage("See [folds](https://neovim.io/doc/user/fold.html#folding)."),
    ],
    leaves: [
      inUsage("See |folding|."),
      inUsage("Try `:help <topic>`."),
      inUsage("See <https://vimhelp.org/>."),
    ],
  },
  "guessed-links": {
    takes: [
      inUsage("See [[Usage]]."),
      inUsage("See [Usage] first."),
      inUsage("See [the usage](https://github.com/owner/demo.nvim#usage)."),
    ],
    leaves: [
      inUsage("See [the usage](#usage) and [[Nothing]]."),
      inUsage("See [its usage](https://github.com/owner/other#usage)."),
      [
        inUsage("See [it](https://github.com/owner/demo#usage)."),
        { repoUrl: "https://github.com/owner/demo" },
      ],
    ],
  },
  "editor-version": {
    takes: ["# demo\n\nRequires Neovim 0.10.\n", "# demo\n\n## Requirements\n\n- Vim 9.0 or later\n"],
    leaves: [
      "# demo\n\nRequires Neovim 0.10 for inlay hints.\n",
      ["# demo\n\nRequires Neovim 0.10.\n", { vimVersion: "Vim 9" }],
    ],
  },
};
