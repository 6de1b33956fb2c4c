#!/usr/bin/env node
// This folder is CommonJS, since Node starts that sooner than an ES module, and an old Node can still run it.

const [major, minor] = process.versions.node.split(".").map(Number);
if (major < 20 || major === 21 || (major === 20 && minor < 19) || (major === 22 && minor < 12)) {
  console.error(
    `panvimdoc-ts: error: Node ${process.versions.node} is too old; use 20.19, or 22.12 and later`,
  );
  process.exitCode = 1;
} else {
  // These versions warn on every run that `require` loads an ES module.
  if ((major === 22 && minor === 12) || (major === 23 && minor < 5)) process.removeAllListeners("warning");
  // From Node 22.8 on. Node checks each entry against the file's content, so it never runs old code.
  require("node:module").enableCompileCache?.();
  require("../dist/cli.js")
    .main(process.argv.slice(2))
    .then((status) => {
      process.exitCode = status;
    });
}
