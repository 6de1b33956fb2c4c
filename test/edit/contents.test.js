/** The help's own contents, and those that the author typed. */
import { describe, expect, test } from "vitest";
import { bodyOf, compileDemo } from "../support/help.js";

describe("contents by hand", () => {
  const sections =
    "## Load\n\nA.\n\n## Fire\n\nB.\n\n## Cool\n\nC.\n\n## D\n\nD.\n\n## E\n\nE.\n\n## F\n\nF.\n\n## G\n\nG.";

  test("steps that link to sections stay", async () => {
    const steps = "1. [Put the pots in](#load)\n2. [Only then light it](#fire)\n3. [Wait for a day](#cool)";
    expect(await bodyOf(`# demo\n\n${steps}\n\n${sections.split("## D")[0]}`, { toc: true })).toContain(
      "Only then light it",
    );
  });

  test("a bar of links at the top goes, and so does a link back to the top", async () => {
    const markdown = `# demo\n\nIntro.\n\n[Load](#load) • [Fire](#fire) • [Cool](#cool)\n\n${sections}\n\n([back to top](#demo))`;
    expect(await bodyOf(markdown, { toc: true })).not.toMatch(/•|back to top/);
  });
});

test("the contents list the two highest levels, whichever they were typed at", async () => {
  const markdown = "## Use\n\n### Firing\n\n## Glaze\n\n## Clay\n\n## Tools";
  const help = String(await compileDemo(markdown));
  expect(help).toMatch(/^ {2}- Firing +\|demo-firing\|$/m);
});

test("a bar of links that is set as a heading goes", async () => {
  expect(await bodyOf("#### [A](#a) | [B](#b) | [C](#c)\n\n# A\n\n# B\n\n# C", { toc: true })).not.toContain(
    "~",
  );
});
