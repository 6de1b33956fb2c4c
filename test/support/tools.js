import { existsSync } from "node:fs";
import { join } from "node:path";
import { root } from "./project.js";

/** Where `npm run tools` puts the programs that Debian lacks, or has too old. */
export const toolsFolder = join(root, "node_modules/.tools/bin");

export const hasTools = existsSync(toolsFolder);
if (!hasTools) process.stderr.write("Skipping the tests that need the programs of `npm run tools`.\n");
