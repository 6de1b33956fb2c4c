/** What google/vimdoc adds to docvim's comments. */
import type { Annotation, CommentLine } from "../comment.js";
import type { Definition } from "../definition.js";

/** `@function(x)` and its kin are references inside a sentence. `namespace` is what `#Name` is short for. */
export function withReferences(line: CommentLine, namespace: string, plugin: string): CommentLine {
  const text = line.text.replace(
    /@(function|command|flag|setting|section|dict|plugin)\(([\w#:.-]*)\)/g,
    (_, kind: string, typed: string) => {
      const name = typed.replace(/^#/, () => `${namespace}#`);
      if (kind === "plugin") return /^(name|stylized|)$/.test(name) ? plugin : name;
      if (kind === "section") return `\`${name}\``;
      const shown = kind === "function" ? `${name}()` : kind === "command" ? `:${name}` : name;
      return `[\`${shown}\`](lua://${name})`;
    },
  );
  return { ...line, text };
}

/** The start of the paragraph that an annotation stands for, if it is one of those. */
export function sentenceOf({ name, text }: Annotation): string | undefined {
  const [, argument, value] = /^(\w+)\s*=\s*(.*)$/.exec(text) ?? [];
  if (name === "default")
    return argument ? `If [${argument}] is left out, it is ${value}` : `Default: ${text}`;
  if (name === "throws") return `Throws ${text}`;
  if (name === "subsection") return `## ${text}`;
  return name === "image" ? `![](<${text.split(" ")[0]}>)` : undefined;
}

/** `@usage {a} b [c]` gives a function's or a command's arguments. */
export function withUsage({ kind, signature }: Definition, usage: string): string {
  const words = usage.split(/\s+/).map((word) => word.replace(/^\w+(\.\.\.)?$/, "{$&}"));
  if (/^[\w#.]+\(.*\)$|^:/.test(usage)) return usage;
  return kind === "function"
    ? `${signature.replace(/\(.*/, "")}(${words.join(", ")})`
    : `${signature.replace(/ .*/, "")} ${words.join(" ")}`;
}

/** A name in brackets in a function's text is one of the optional arguments that its `...` stands for. */
export function withOptionals({ kind, signature, text }: Definition): string {
  const names = new Set(
    text.flatMap((line) => line.text.match(/(?<=^|\s)\[[a-z_]{2,}(\.\.\.)?\](?![[(])/g) ?? []),
  );
  return kind === "function" && names.size > 0
    ? signature.replace("{...}", () => [...names].slice(0, 9).join(", "))
    : signature;
}
