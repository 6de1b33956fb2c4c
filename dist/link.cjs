"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));

// src/launcher/link.ts
var import_node_fs = require("node:fs");
var import_node_os = require("node:os");
var import_node_path3 = require("node:path");
var import_node_url = require("node:url");
var import_esbuild = require("esbuild");

// src/launcher/cache.ts
var fs = __toESM(require("node:fs"), 1);
var import_node_path = require("node:path");
var import_node_zlib = require("node:zlib");
var prefixSize = 8;
var mostFiles = 4;
function cacheFolder() {
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME = "" } = process.env;
  const usual = HOME && (0, import_node_path.join)(HOME, process.platform === "darwin" ? "Library/Caches" : ".cache");
  const base = [XDG_CACHE_HOME, LOCALAPPDATA, usual].find((path) => path && (0, import_node_path.isAbsolute)(path));
  if (!base) throw new Error("this user has no folder for caches");
  return (0, import_node_path.join)(base, "panvimdoc-ts");
}
function entryPath() {
  return (0, import_node_path.join)(cacheFolder(), `${(0, import_node_zlib.crc32)(__dirname).toString(16)}.bin`);
}
function keyOf(files) {
  const stamps = files.map((path) => {
    const { size, ctimeMs } = fs.statSync(path);
    return `${size}@${ctimeMs}`;
  });
  return [__dirname, process.version, process.arch, ...stamps].join(" ");
}
function writeEntry(parts, files) {
  const header = { key: keyOf(files), files, parts: {} };
  let end = 0;
  const body = [...parts].map(([name, { source, code }]) => {
    const part = Buffer.concat([Buffer.from(source, "latin1"), code]);
    header.parts[name] = [end, end + source.length, end + part.length, (0, import_node_zlib.crc32)(part)];
    end += part.length;
    return part;
  });
  const json = Buffer.from(JSON.stringify(header));
  const bytes = Buffer.concat([Buffer.alloc(prefixSize), json, ...body]);
  bytes.writeUInt32LE((0, import_node_zlib.crc32)(json));
  bytes.writeUInt32LE(json.length, 4);
  const staged = `${entryPath()}.${process.pid}`;
  try {
    fs.writeFileSync(staged, bytes, { mode: 384, flag: "wx" });
    fs.renameSync(staged, entryPath());
  } finally {
    fs.rmSync(staged, { force: true });
  }
  const newestFirst = fs.readdirSync(cacheFolder()).filter((name) => /^[\da-f]+\.bin\b/.test(name)).map((name) => (0, import_node_path.join)(cacheFolder(), name)).sort((a, b) => fs.statSync(b).mtimeMs - fs.statSync(a).mtimeMs);
  for (const path of newestFirst.slice(mostFiles)) fs.rmSync(path, { force: true });
}

// src/launcher/linked.ts
var import_node_path2 = require("node:path");
var import_node_vm = require("node:vm");
var commandScript = "cli";
function compileLinked(name, source, code) {
  return new import_node_vm.Script(source, { filename: (0, import_node_path2.join)(__dirname, `${name}.linked`), cachedData: code });
}
function startLinked(name, scriptOf) {
  const script = scriptOf(name);
  if (!script) return require(name);
  const module2 = { exports: {} };
  script.runInThisContext()(module2, (other) => startLinked(other, scriptOf));
  return module2.exports;
}

// src/launcher/sample.ts
var sample = `<!-- panvimdoc-config
description: A sample
-->
<h1 align="center"><img src="logo.png" width="90"> demo.nvim</h1>

<p align="center"><b>Small</b> &amp; <a href="https://example.com">fast</a><br></p>

[![CI](https://img.shields.io/ci.svg)](https://example.com/ci)

- [Usage](#usage)
- [Options](#options)

## \u2728 Usage :zap:

> [!NOTE]
> It needs **Neovim** and _[git][git]_, ~~not~~ https://example.com/a \\* or me@example.com.

Run \`:Demo open\`, press <kbd>K</kbd> or <leader>d, and read [the options](#options), [a file](./LICENSE) or \`:h map\`:

![The window](https://example.com/window.png)

1. Install it.
   - [x] \`:DemoOpen {file}\`: opens a file, with a sentence that is long enough to be wrapped.
   - \`g:demo_width\` - the width

<details><summary>Click to see the defaults</summary>

\`\`\`lua
require("demo").setup({
  width = 80, -- in cells
  keys = { "q" },
})
\`\`\`

</details>

Options
-------

**Windows**

| Name | Default | Meaning |
| --- | :-: | --- |
| \`max_width\` | \`80\` | How wide the window may grow before its lines are wrapped, in display cells |
| \`border\` | \`"none"\` | See [git] |

### Commands

- \`:Demo add\` adds, as [\`:h map\`](https://neovim.io/doc/user/map.html) says
- \`:Demo cut\` cuts

\`\`\`vim
:Demo add " adds
:Demo cut
:DemoShut
let g:demo_on = 1
hi link DemoEdge Title
\`\`\`

### Keys and highlights

| Key | Group | Does |
| - | - | - |
| \`q\` | \`DemoEdge\` | Quits at once, with a sentence so long that \`code\` in it must be wrapped in its cell |

- \`border\` (table): the edge
  - \`style\`: its look

### API

- \`close(win)\`: closes

### Screenshots

![A menu](https://example.com/menu.png)

### \`demo.open()\`

    nmap s <Plug>(demo-open)

---

#### Thanks

A note.[^1]

[^1]: Its text.

[git]: https://example.com/git "Git"
`;

// src/launcher/tuning.ts
var import_node_v8 = require("node:v8");
var shortRunBytes = 6e4;
var lastTestedNode = 24;
function tuneForShortRun() {
  const node = Number.parseInt(process.versions.node, 10);
  if (node > lastTestedNode) return () => {
  };
  (0, import_node_v8.setFlagsFromString)(
    "--no-opt --regexp-tier-up-ticks=200 --semi-space-growth-factor=1 --no-parallel-scavenge"
  );
  let bytes = 0;
  return (size) => {
    if (bytes > shortRunBytes) return;
    bytes += size + 1e3;
    if (bytes > shortRunBytes)
      (0, import_node_v8.setFlagsFromString)(
        `--opt ${node === 20 ? "--interrupt-budget=1000000 " : ""}--semi-space-growth-factor=2 --parallel-scavenge`
      );
  };
}

// src/launcher/link.ts
var sometimesNeeded = {
  gemoji: "{ nameToEmoji }",
  parse5: "{ defaultTreeAdapter, parseFragment }",
  "remark-directive": "{ default }",
  "remark-stringify": "{ default }",
  "string-width": "{ default }",
  tinyglobby: "{ globSync }",
  yaml: "*"
};
var seldomNeeded = ["chardet", "diff", "iconv-lite", "import-meta-resolve", "yargs"];
var startOnUse = {
  name: "start-on-use",
  setup(linker) {
    const filter = new RegExp(
      `^(${[...Object.keys(sometimesNeeded), ...seldomNeeded, "node:.*"].join("|")})$`
    );
    linker.onResolve({ filter }, ({ path, namespace, resolveDir }) => {
      if (namespace === "stand-in") return { path, external: true };
      return resolveDir === __dirname || path.startsWith("node:") ? { path, namespace: "stand-in" } : void 0;
    });
    linker.onLoad({ filter: /./, namespace: "stand-in" }, ({ path }) => ({
      contents: `
        let real;
        const exported = new Proxy({}, { get: (_, name) => Function.prototype[name] ?? (real ??= require("${path}"))[name] });
        module.exports = Object.setPrototypeOf(function (...args) { return exported.default.apply(this, args); }, exported);`
    }));
    linker.onResolve({ filter: /platform-shims\/esm\.mjs$/ }, ({ path, resolveDir }) => ({
      path: (0, import_node_path3.join)(resolveDir, path),
      sideEffects: false
    }));
  }
};
var packageFolder = /^(.*node_modules\/|(?:\.\.\/){2,})(?:@[^/]+\/)?[^/]+(?=\/)/;
function toAscii(source) {
  return source.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
async function link(name) {
  const command = (0, import_node_path3.join)(__dirname, "cli.js");
  const { outputFiles, metafile } = await (0, import_esbuild.build)({
    ...name === commandScript ? { entryPoints: [command], plugins: [startOnUse] } : { stdin: { contents: `export ${sometimesNeeded[name]} from "${name}";`, resolveDir: __dirname } },
    absWorkingDir: __dirname,
    define: { "import.meta.url": JSON.stringify((0, import_node_url.pathToFileURL)(command).href) },
    banner: { js: '(function (module, require) { "use strict";' },
    footer: { js: "})" },
    bundle: true,
    format: "cjs",
    platform: "node",
    supported: { "dynamic-import": false },
    minify: true,
    metafile: true,
    write: false,
    logLevel: "silent"
  });
  const files = Object.keys(metafile.inputs).filter((input) => !/^(stand-in:|<stdin>)/.test(input)).map((input) => (0, import_node_path3.join)(__dirname, packageFolder.exec(input)?.[0].concat("/package.json") ?? input));
  return { name, source: toAscii(outputFiles[0]?.text ?? ""), files };
}
async function runOnSample({ main }) {
  const folder = (0, import_node_fs.mkdtempSync)((0, import_node_path3.join)((0, import_node_os.tmpdir)(), "panvimdoc-sample-"));
  try {
    process.chdir(folder);
    for (const text of [sample, `${sample}
More.
`]) {
      (0, import_node_fs.writeFileSync)("README.md", text);
      if (await main(["--project-name", "demo", "--demojify", "true"]) !== 0) return false;
    }
    return true;
  } finally {
    process.chdir(__dirname);
    (0, import_node_fs.rmSync)(folder, { recursive: true, force: true });
  }
}
async function fill() {
  tuneForShortRun();
  const linked = await Promise.all([commandScript, ...Object.keys(sometimesNeeded)].map(link));
  const scripts = new Map(
    linked.map(({ name, source }) => [name, { source, script: compileLinked(name, source) }])
  );
  if (!await runOnSample(startLinked(commandScript, (name) => scripts.get(name)?.script)))
    return;
  writeEntry(
    new Map(
      [...scripts].map(([name, { source, script }]) => [name, { source, code: script.createCachedData() }])
    ),
    [.../* @__PURE__ */ new Set([__filename, ...linked.flatMap(({ files }) => files)])]
  );
}
void fill();
