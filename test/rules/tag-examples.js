/** For each rule that gives tags: Markdown that it takes, and Markdown that it leaves as it is. */

const lua = (code) => `\`\`\`lua\n${code}\n\`\`\``;
const inPanvimdocLayout = (markdown) => [markdown, { shortTags: false }];
/** The project's name is a tag of the same rule. */
const withoutName = (markdown) => [markdown, { noTags: ["demo"] }];

export const examples = {
  "old-tags": {
    takes: [inPanvimdocLayout("# Why fire?")],
    leaves: [inPanvimdocLayout("# Firing"), "# Use\n\n# Why fire?"],
  },
  "heading-tags": {
    takes: [
      "Text.",
      withoutName("# A\n\n# Use\n\n## Kilns\n\n### Cones\n\nText."),
      withoutName("# A\n\n# Questions {#faq}"),
    ],
    leaves: [withoutName("# A\n\n# Use\n\n## Kilns\n\n### Notes\n\nText.\n\n### Notes\n\nText.")],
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
