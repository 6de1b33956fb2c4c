import { execFileSync } from "node:child_process";
import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

/** Builds dist/ anew in `scratch`, and copies the library's part of it to `folder`. Its packages stay outside. */
export async function buildLibrary(root, scratch, folder) {
  for (const name of ["src", "package.json", "tsconfig.json"])
    cpSync(join(root, name), join(scratch, name), { recursive: true });
  symlinkSync(join(root, "node_modules"), join(scratch, "node_modules"), "junction");
  for (const script of ["bundle.js", "bundle-types.js"])
    execFileSync(process.execPath, [join(root, "scripts", script)], { cwd: scratch, stdio: "inherit" });

  const { metafile } = await build({
    absWorkingDir: scratch,
    entryPoints: ["dist/index.js"],
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    metafile: true,
    write: false,
  });
  for (const name of [...Object.keys(metafile.inputs), "dist/types"])
    cpSync(join(scratch, name), join(folder, name), { recursive: true });
}
