#!/usr/bin/env node
import module from "node:module";

if (!process.features.require_module) {
  console.error(
    `panvimdoc-ts: error: Node ${process.versions.node} is too old; use 20.19, or 22.12 and later`,
  );
  process.exit(1);
}

// From Node 22, later runs reuse the compiled code of this one.
module.enableCompileCache?.();

const { main, tuneForShortRun } = module.createRequire(import.meta.url)("../dist/cli.js");
// Exiting at once skips the teardown of a heap that nothing needs.
process.exit(await main(process.argv.slice(2), tuneForShortRun));
