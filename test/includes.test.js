import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { project } from "./support/project.js";

const include = (name) => `\`\`\`include\n${name}\n\`\`\`\n`;

test("a missing file is an error at its line, with the chain", async () => {
  const folder = project({ "README.md": include("docs/a.md"), "docs/a.md": `Text.\n\n${include("b.md")}` });
  expect(await folder.run()).toMatchObject({
    status: 1,
    stderr: "docs/a.md:4:1: error: cannot include b.md: no such file (README.md -> docs/a.md -> b.md)\n",
  });
});

test("a cycle is an error that shows the chain", async () => {
  const folder = project({ "README.md": include("docs/a.md"), "docs/a.md": "::include{file=../README.md}" });
  expect((await folder.run()).stderr).toBe(
    "docs/a.md:1:1: error: these includes form a cycle: README.md -> docs/a.md -> README.md\n",
  );
});

test.each([
  ["../secret.md", "outside the include root; --include-root"],
  ["../plugin-secrets/key.md", "outside the include root"],
  ["file-link.md", "through a symbolic link, it is outside the include root"],
  ["folder-link/secret.md", "through a symbolic link, it is outside the include root"],
  [".git/config", "inside .git"],
  ["sub/.GIT/config", "inside .git"],
  ["git-link.md", "through a symbolic link, it is inside .git"],
  ["https://example.com/a.md", "it is a URL"],
])("%s is refused", async (name, reason) => {
  const folder = project({
    "README.md": include(name),
    "../secret.md": "token",
    "../plugin-secrets/key.md": "token",
    ".git/config": "token",
  });
  symlinkSync("../secret.md", folder.path("file-link.md"));
  symlinkSync("..", folder.path("folder-link"));
  symlinkSync(".git/config", folder.path("git-link.md"));
  expect(await folder.run(["-o", "-"])).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining(reason),
  });
});

test("--include-root moves the boundary, and the document cannot", async () => {
  const folder = project({
    "README.md": `---\nincluderoot: ..\n---\n${include("../shared.md")}`,
    "../shared.md": "Shared text.",
  });
  expect((await folder.run(["-o", "-"])).status).toBe(1);
  expect((await folder.run(["-o", "-", "--include-root", ".."])).stdout).toContain("Shared text.");
});

test("an include in an ignored part is not read", async () => {
  const folder = project({ "README.md": `:::markdown-only\n${include("missing.md")}:::\n` });
  expect(await folder.run()).toMatchObject({ status: 0, stderr: "" });
});

test("an included file may include with any attributes", async () => {
  const fence = `\`\`\`{title="${"x".repeat(300)}" .include}\nb.md\n\`\`\`\n`;
  const folder = project({ "README.md": include("a.md"), "a.md": fence, "b.md": "Inner text." });
  expect((await folder.run(["-o", "-"])).stdout).toContain("\nInner text.\n");
});
