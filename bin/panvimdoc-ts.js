#!/usr/bin/env node
import module from "node:module";

// From Node 22, later runs reuse the compiled code of this one.
module.enableCompileCache?.();

const { main } = module.createRequire(import.meta.url)("../dist/cli.js");
process.exitCode = await main(process.argv.slice(2));
