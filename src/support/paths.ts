import { isAbsolute, relative, resolve, sep } from "node:path";

/** The path by which messages and links know a file. */
export function pathFrom(cwd: string, path: string): string {
  return relative(cwd, resolve(cwd, path)).replaceAll(sep, "/");
}

/** Why a file may not be included, if it may not. A pull request's README must not read a runner's secrets. */
export function refusal(path: string, root: string): string | undefined {
  const inner = relative(root, path);
  if (inner === ".." || inner.startsWith(`..${sep}`) || isAbsolute(inner)) {
    return "it is outside the include root; --include-root DIR moves that boundary";
  }
  // Windows takes `.git.` and `GIT~1` for `.git`.
  const isGit = (part: string): boolean => /^(\.git[. ]*|git~\d+)(:.*)?$/i.test(part);
  const parts = [...root.split(sep).slice(-1), ...inner.split(sep)];
  return parts.some(isGit) ? "it is inside .git" : undefined;
}

export function isHidden(path: string, root: string): boolean {
  return /(^|\/)\.(?!\.(\/|$))/.test(pathFrom(root, path));
}

export function isMarkdownName(name: string): boolean {
  return /\.(md|markdown|mdx|mkdn?|mdown|mdwn)$/i.test(name);
}

/** Secrets are kept in hidden files such as `.env`. A hidden folder that one of `roots` is in does not count. */
export function hiddenRefusal(file: string, roots: readonly string[]): string | undefined {
  const isSource = isMarkdownName(file) || /\.(lua|vim|[gn]?vimrc|exrc)$/i.test(file);
  return !isSource && roots.every((root) => isHidden(file, root))
    ? "it is hidden, or in a hidden folder, and is not Markdown, Lua or Vim script"
    : undefined;
}

export function isGlob(name: string): boolean {
  return /[*?{]/.test(name);
}

/** Path order, but with numbers by their value, so that `2-use` comes before `10-faq`. It is the same in every locale. */
export function compareNaturally(one: string, other: string): number {
  const pad = (path: string): string => path.replace(/\d+/g, (digits) => digits.padStart(20, "0"));
  const [a, b] = [pad(one), pad(other)];
  return a < b ? -1 : Number(a > b);
}
