// Draws docs/picture.svg: a README beside its help, as Vim shows them in a terminal. Needs Vim and tmux.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

const readme = `# leap: jump anywhere

Start with \`:LeapTo\`.

## Commands

- \`:LeapTo {text}\`: jumps there
- \`:LeapBack\`: undoes a jump

## Options

| Option  | Default |
| ------- | ------- |
| \`speed\` | 10      |

\`\`\`lua
require("leap").setup({ speed = 5 })
\`\`\`

## Highlights

| Group       | Links to |
| ----------- | -------- |
| \`LeapLabel\` | Search   |
`;

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const [columns, rows, leftColumns] = [102, 37, 39];
const [cellWidth, cellHeight] = [8.4, 18];
const palette = ["#1e1e2e", "#f38ba8", "#a6e3a1", "#f9e2af", "#89b4fa", "#f5c2e7", "#94e2d5", "#cdd6f4"];

async function capture() {
  const cwd = mkdtempSync(join(tmpdir(), "panvimdoc-picture-"));
  const run = (command, ...args) => execFileSync(command, args, { cwd, encoding: "utf8" });
  const tmux = (...args) => run("tmux", "-u", "-S", join(cwd, "socket"), "-f", "/dev/null", ...args);
  writeFileSync(join(cwd, "README.md"), readme);
  // Vim 9.0 knows no names of languages.
  const flags = "-o doc/leap.txt --helptags --no-date --no-toc --no-treesitter --width 60";
  run(process.execPath, here("../bin/panvimdoc-ts.js"), ...flags.split(" "));
  const script = [
    "set t_Co=8 background=dark runtimepath^=. encoding=utf-8 noruler",
    "syntax on",
    "filetype plugin on",
    "edit README.md",
    "botright vertical help leap.txt",
    `vertical 1resize ${leftColumns}`,
    "set statusline=%t",
  ];
  writeFileSync(join(cwd, "script.vim"), script.join("\n"));
  tmux(
    "new-session",
    "-d",
    "-x",
    String(columns),
    "-y",
    String(rows + 1),
    "vim",
    "-u",
    "NONE",
    "-i",
    "NONE",
    "-N",
    "-n",
    "-S",
    "script.vim",
  );
  await sleep(1500);
  const screen = tmux("capture-pane", "-p", "-e");
  tmux("kill-server");
  rmSync(cwd, { recursive: true, force: true });
  return screen.split("\n").slice(0, rows);
}

/** The terminal's colour codes hold until the next, across lines too. */
function draw(lines) {
  let [colour, isReversed] = [7, false];
  const colourCode = new RegExp(`${String.fromCharCode(27)}\\[([\\d;]*)m`);
  return lines.flatMap((line, row) => {
    let column = 0;
    return line.split(colourCode).flatMap((part, index) => {
      for (const code of index % 2 ? part.split(";").map(Number) : []) {
        if (code === 0 || code === 39 || (code >= 30 && code <= 37))
          colour = code % 10 === 9 || code === 0 ? 7 : code - 30;
        if (code === 0 || code === 7 || code === 27) isReversed = code === 7;
      }
      if (index % 2) return [];
      const start = column;
      column += part.length;
      const x = (offset) => ((start + offset + 1) * cellWidth).toFixed(1);
      const bar = `<rect x="${x(0)}" y="${row * cellHeight + 8}" width="${(part.length * cellWidth).toFixed(1)}" height="${cellHeight}" fill="#45475a"/>`;
      // Each word has its own place, so the columns hold in any font.
      const words = [...part.matchAll(/\S+/g)].map(({ 0: word, index: offset }) => {
        const escaped = word.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
        return `<text x="${x(offset)}" y="${row * cellHeight + 22}" fill="${palette[colour]}">${escaped}</text>`;
      });
      return isReversed ? [bar, ...words] : words;
    });
  });
}

const size = `width="${Math.ceil((columns + 2) * cellWidth)}" height="${rows * cellHeight + 16}"`;
const svg = [
  `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="14">`,
  "<title>A README and its help, side by side in Vim</title>",
  `<rect ${size} rx="6" fill="${palette[0]}"/>`,
  ...draw(await capture()),
  "</svg>\n",
];
writeFileSync(here("../docs/picture.svg"), svg.join("\n"));
