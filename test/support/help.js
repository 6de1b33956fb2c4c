import { compile } from "../../src/index.ts";

export const now = new Date("2026-03-04T00:00:00Z");

/** Compiles Markdown as the project `demo`. `files` are those that it may include. */
export function compileDemo(markdown, { files = {}, ...options } = {}) {
  const readFile = (path) => {
    const text = files[path.replace(/^.*?[\\/]demo[\\/]/, "").replaceAll("\\", "/")];
    if (text === undefined) throw new Error("no such file");
    return text;
  };
  return compile({ path: "README.md", value: markdown }, { cwd: "/demo", now, readFile, ...options });
}

/** The help without its title, contents, footer and modeline. */
export async function bodyOf(markdown, options = {}) {
  const help = String(
    await compileDemo(markdown, { toc: false, noFooter: true, modeline: "none", ...options }),
  );
  return help.slice(help.indexOf("\n\n") + 2).trimEnd();
}
