#!/usr/bin/env node
import module from "node:module";

// From Node 22, later runs reuse the compiled code of this one.
module.enableCompileCache?.();

const { main } = module.createRequire(import.meta.url)("../dist/cli.js");
// Exiting at once skips the teardown of a heap that nothing needs.
process.exit(await main(process.argv.slice(2)));
