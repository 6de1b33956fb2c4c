// Writes dist/types: the declarations that the public API reaches, and no others.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, normalize } from "node:path";
import ts from "typescript";

rmSync("dist/types", { recursive: true, force: true });

const { options, fileNames } = ts.parseJsonConfigFileContent(
  ts.readConfigFile("tsconfig.json", ts.sys.readFile).config,
  ts.sys,
  ".",
);
const declarations = new Map();
ts.createProgram(fileNames, {
  ...options,
  noEmit: false,
  declaration: true,
  emitDeclarationOnly: true,
  rootDir: "src",
  outDir: "dist/types",
}).emit(undefined, (path, text) => declarations.set(normalize(path), text));
const reached = new Set([normalize("dist/types/index.d.ts")]);
for (const path of reached) {
  const text = declarations.get(path);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  for (const [, name] of text.matchAll(/from "(\.[^"]+)\.js"/g))
    reached.add(join(dirname(path), `${name}.d.ts`));
}
