import { expect, test } from "vitest";
import { project } from "../support/project.js";

test.each(["README.org", "README.rst", "README.adoc"])(
  "%s is told that only Markdown is read",
  async (name) => {
    const folder = project({ [name]: "Sails far.\n" });
    expect(await folder.run([name])).toMatchObject({
      status: 0,
      stderr: `${name}: warning: this file is in another markup, and only Markdown is read; convert it first [other-markup]\n`,
    });
    expect(await folder.run()).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`there is ${name}, but only Markdown is read`),
    });
  },
);
