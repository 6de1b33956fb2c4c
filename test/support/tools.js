import { existsSync } from "node:fs";
import { join } from "node:path";
import { isAvailable, root } from "./project.js";

/** Where `npm run tools` puts the programs that Debian lacks, or has too old. */
export const toolsFolder = join(root, "node_modules/.tools/bin");

/** Optional because `.ci/run` cannot install them on a machine without micromamba. */
export const hasTools = isAvailable("the set of programs from `npm run tools`", existsSync(toolsFolder), {
  isOptional: true,
});
