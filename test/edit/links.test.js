/** Where a link leads, and what is said of one that leads nowhere. */
import { expect, test } from "vitest";
import { severityOf } from "../../src/support/messages.ts";
import { bodyOf, compileDemo } from "../support/help.js";

const messagesOf = async (markdown, options) =>
  (await compileDemo(markdown, options)).messages.map(
    (message) => `${severityOf(message)}: ${message.reason}`,
  );
const page = (link) => `# Use\n\nSee ${link}.\n\n# Configuration\n\n# FAQ\n`;

test.each([
  ["`:h demo-conf`", []],
  ["`:h demo-api`", ['warning: this help defines no tag "demo-api"']],
  ["`:h demo-fqa`", ['warning: this help defines no tag "demo-fqa"; did you mean "demo-faq"?']],
  ["`:h demo.fire()`", ['notice: this help defines no tag "demo.fire()"']],
  ["[it](#configure-it)", ['warning: nothing in the help has the anchor "#configure-it"']],
])("%s gives %j", async (link, messages) => {
  expect(await messagesOf(page(link))).toEqual(messages);
});

test("a dead anchor in the repository's own URL is a notice", async () => {
  const repoUrl = "https://example.com/me/kiln";
  expect(await messagesOf(page(`[it](${repoUrl}#gone)`), { repoUrl })).toEqual([
    'notice: nothing in the help has the anchor "#gone"',
  ]);
});

test.each(["demo-faq", "nvim-demo.faq"])(
  "%s leads to the tag of a project that is spelled otherwise",
  async (tag) => {
    expect(await bodyOf(page(`\`:h ${tag}\``), { projectName: "demo.nvim" })).toContain(
      "See |demo.nvim-faq|.",
    );
  },
);

test.each([
  '<table><tr><th>A</th><th>B</th></tr><tr id="spot"><td>1</td><td>2</td></tr></table>',
  '<table><tr><th>A</th><th>B</th></tr><tr><td>1</td><td id="spot">2</td></tr></table>',
  '<details><summary id="spot">Cones</summary>Text.</details>',
])("the id in %s is an anchor", async (html) => {
  expect(await bodyOf(`See [there](#spot).\n\n${html}`)).toMatch(/\|demo-spot\|.*\*demo-spot\*/s);
});

test.each(["## Spot", '<a name="spot"></a>'])("a link to an ignored %s is only its text", async (target) => {
  const ignored = `<!-- panvimdoc-ignore-start -->\n\n${target}\n\n<!-- panvimdoc-ignore-end -->`;
  const file = await compileDemo(`# Spots\n\nSee [there](#spot).\n\n${ignored}`);
  expect([String(file).includes("See there."), file.messages]).toEqual([true, []]);
});

test.each([
  ["# Use\n\nRead [this part](#use) twice.", "Read this part twice."],
  ["# demo\n\nRead [this page](#demo) twice.\n\n## Use", "Read this page twice."],
  ["# Use\n\n## Keys\n\nRead [this part](#use) twice.", "Read this part |demo-use| twice."],
])("a link is plain words only in the section that it leads to: %j", async (markdown, line) => {
  expect((await bodyOf(markdown)).split("\n")).toContain(line);
});
