// Shows what the working tree does to real Markdown, compared with a commit. docs/development.md describes it.
import { readFileSync, statSync } from "node:fs";
import { basename, dirname, extname, resolve } from "node:path";
import { parseArgs } from "node:util";
import { globSync } from "tinyglobby";
import { compilerOfCommit, compilerOfWorkingTree } from "./compilers.js";
import { differenceOf } from "./difference.js";

const usage = "usage: npm run compare -- COMMIT FOLDER [--no-diff] [--options JSON]";

/** A README is named after its folder, and any other file after itself. */
function projectOf(path) {
  const stem = basename(path, extname(path));
  return (/^readme$/i.test(stem) ? basename(dirname(path)) : stem)
    .replace(/[\s*|"]+/g, "-")
    .replace(/^\.+/, "");
}

function describe({ line, fatal, reason, message }) {
  const severity = fatal === false ? "warning" : fatal || !reason ? "error" : "notice";
  return `${line ? `line ${line}: ` : ""}${severity}: ${reason ?? message}`;
}

async function compileWith(compile, path, given) {
  const input = { path: basename(path), value: readFileSync(path, "utf8") };
  const options = {
    cwd: dirname(path),
    projectName: projectOf(path),
    now: new Date(0),
    readFile: (file) => readFileSync(file, "utf8"),
    findFiles: (glob, cwd) => globSync(glob, { cwd }).sort(),
    ...given,
  };
  // An older commit refuses the options that came after it.
  const attempt = (all) =>
    compile(input, all).catch((error) => {
      const [, unknown] = /^unknown option "(findFiles|autoTags)"/.exec(error.message) ?? [];
      if (!unknown) throw error;
      const { [unknown]: _, ...known } = all;
      return attempt(known);
    });
  try {
    const file = await attempt(options);
    const fixed = await attempt({ ...options, autoTags: false });
    return { help: String(file), fixedHelp: String(fixed), messages: file.messages.map(describe) };
  } catch (error) {
    return { help: "", fixedHelp: "", messages: [describe(error)] };
  }
}

async function main() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { "no-diff": { type: "boolean" }, options: { type: "string", default: "{}" } },
  });
  if (positionals.length !== 2) throw new Error(usage);
  // npm starts a script in the package's folder, not where it was typed.
  const folder = resolve(process.env.INIT_CWD ?? ".", positionals[1]);
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new Error(`${folder} is not a folder`);
  const names = globSync("**/*.{md,markdown,mdx}", { cwd: folder, ignore: ["**/node_modules/**"] }).sort();
  if (names.length === 0) throw new Error(`${folder} holds no Markdown file`);
  const [old, next] = [await compilerOfCommit(positionals[0]), await compilerOfWorkingTree()];
  const options = JSON.parse(values.options);

  const totals = { changed: 0, lost: 0, automatic: 0, messages: 0, failing: 0 };
  for (const name of names) {
    const path = resolve(folder, name);
    const [before, after] = [await compileWith(old, path, options), await compileWith(next, path, options)];
    const { lostTags, lostAutomaticTags, newMessages, diff } = differenceOf(before, after);
    const failsStrict = ({ messages }) =>
      messages.some((text) => /^(line \d+: )?(warning|error):/.test(text));
    totals.changed += Number(diff.length > 0);
    totals.lost += lostTags.length;
    totals.automatic += lostAutomaticTags.length;
    totals.messages += newMessages.length;
    const failsNow = failsStrict(after) && !failsStrict(before);
    totals.failing += Number(failsNow);
    const lines = [
      ...(lostTags.length > 0 ? [`lost tags: ${lostTags.join(" ")}`] : []),
      ...(lostAutomaticTags.length > 0 ? [`lost automatic tags: ${lostAutomaticTags.join(" ")}`] : []),
      ...(failsNow ? ["no longer passes --strict"] : []),
      ...newMessages.map((text) => `new message: ${text}`),
      ...(values["no-diff"] ? [] : diff),
    ];
    if (lines.length > 0) console.log(`=== ${name}\n${lines.join("\n")}\n`);
  }
  console.log(
    `${totals.changed} of ${names.length} files differ; ${totals.lost} lost tags, ${totals.automatic} lost automatic tags, ` +
      `${totals.messages} new messages; ${totals.failing} no longer pass --strict`,
  );
  return Number(totals.lost + totals.failing > 0);
}

process.exitCode = await main().catch((error) => {
  console.error(`compare: ${error.message}`);
  return 2;
});
