/** For each rule that gives tags: Markdown that it takes, and Markdown that it leaves as it is. */

const lua = (code) => `\`\`\`lua\n${code}\n\`\`\``;
/** With short tags, the project's name is no automatic tag. */
const short = (markdown) => [markdown, { shortTags: true }];

export const examples = {
  "old-tags": {
    takes: ["# Why fire?", "# Use\n\n![Logo](logo.png)\n\nText."],
    leaves: ["# Firing", short("# Use\n\n# Why fire?")],
  },
  "heading-tags": {
    takes: [
      "Text.",
      short("# A\n\n# Use\n\n## Kilns\n\n### Cones\n\nText."),
      short("# A\n\n# Questions {#faq}"),
    ],
    leaves: [short("# A\n\n# Use\n\n## Kilns\n\n### Notes\n\nText.\n\n### Notes\n\nText.")],
  },
  "name-tags": {
    takes: ["Run `:DemoOpen`.", "# Commands\n\n- `:Fire`: fires", lua('require("demo").fire()')],
    leaves: ["Run `:Lazy sync`.", "# Changelog\n\n`:DemoOld` is gone.", lua('require("other").fire()')],
  },
  "option-tags": {
    takes: ["# Options\n\n- `max_heat`: the limit", lua('require("demo").setup({ heat = 1, cones = 2 })')],
    leaves: ["# Options\n\nIt is one of:\n\n- `very_hot`: risky\n- `very_cold`: safe"],
  },
  "key-tags": {
    takes: ["# Mappings\n\n- `]c`: next cone\n- `gz`: glaze"],
    leaves: ["# Mappings\n\nPress `]c` for the next cone."],
  },
  reference: {
    takes: [
      lua(
        `require("demo").setup({${"\n".repeat(30)}heat = 1, -- In cones.\nwait = 2, -- In hours.\nlid = 3 })`,
      ),
    ],
    leaves: [lua('require("demo").setup({ heat = 1, cones = 2 })')],
  },
  "mention-links": {
    takes: ["Start with `:DemoOpen`.\n\n- `:DemoOpen`: opens"],
    leaves: ["Start with `:DemoOpen here`.\n\n- `:DemoOpen`: opens"],
  },
};
