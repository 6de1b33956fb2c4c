/** The programs that judge our output. A test that needs a missing one skips, unless REQUIRE_REFEREES is set. */
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const modules = fileURLToPath(new URL("../../node_modules", import.meta.url));

/** Where `npm run tools` puts the programs that Debian lacks, or has too old. */
export const toolsFolder = join(modules, ".tools/bin");
export const parserFolder = join(modules, ".referee");

const program = (name, debian, flag = "--version") => ({
  isPresent: () => spawnSync(name, [flag]).status === 0,
  remedy: `install it, as with "apt-get install ${debian}"`,
});

const referees = {
  vim: program("vim", "vim"),
  nvim: program("nvim", "neovim"),
  tmux: program("tmux", "tmux", "-V"),
  "pre-commit": {
    isPresent: () => existsSync(join(toolsFolder, "pre-commit")),
    remedy: 'install micromamba and run "npm run tools", since Debian\'s is too old',
    isForInstalls: true,
    isOptional: true,
  },
  "Neovim's help parser": {
    isPresent: () => existsSync(join(parserFolder, "node_modules/tree-sitter-wasm")),
    remedy: 'run "npm run referee"',
  },
  // Optional because `.ci/run` cannot install them on a machine without micromamba.
  "current tools": {
    isPresent: () => existsSync(join(toolsFolder, "vim")),
    remedy: 'install micromamba and run "npm run tools", for Vim 9.2, Neovim 0.12, Node 24 and actionlint',
    isOptional: true,
  },
};

export function has(name) {
  const { isPresent, isOptional, remedy } = referees[name];
  if (isPresent()) return true;
  if (process.env.REQUIRE_REFEREES && !isOptional) throw new Error(`${name} is required: ${remedy}`);
  return false;
}

/** Says once for each missing referee how to get it. */
export function announceSkips(withInstalls) {
  for (const [name, { remedy, isForInstalls }] of Object.entries(referees))
    if ((withInstalls || !isForInstalls) && !has(name))
      process.stderr.write(`Skipping the tests that need ${name}. To run them, ${remedy}.\n`);
}
