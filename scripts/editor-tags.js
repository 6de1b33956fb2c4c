// Adds the tags of Vim's and Neovim's own help to src/vim/editor-tags.json. Usage: node scripts/editor-tags.js DOC_FOLDER...
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const path = new URL("../src/vim/editor-tags.json", import.meta.url);

/** Error numbers, CTRL keys, and names in the editors' own spaces, which `isEditorTag` knows by their start. */
const needless = /^[EW]\d+$|CTRL-|^(vim[.:]|nvim_|v:)/;

const tags = new Set(JSON.parse(readFileSync(path, "utf8")).split(" "));
for (const folder of process.argv.slice(2)) {
  for (const name of readdirSync(folder).filter((file) => /\.(txt|jax)$/.test(file))) {
    for (const [, tag] of readFileSync(join(folder, name), "utf8").matchAll(/(?<=^|\s)\*([^\s*|]+)\*(?=\s)/g))
      if (/^[!-~]+$/.test(tag) && !needless.test(tag)) tags.add(tag);
  }
}
writeFileSync(path, `${JSON.stringify([...tags].filter(Boolean).sort().join(" "))}\n`);
