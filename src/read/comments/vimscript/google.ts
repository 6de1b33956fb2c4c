/** What google/vimdoc adds to the text of docvim's comments. */
import { type Annotation, aligned, type CommentLine } from "../comment.js";
import { splitExamples } from "../examples.js";
import type { Block } from "./scan.js";

/** What holds for all the files of a plugin. */
export interface Plugin {
  name: string;
  /** Its name as `@stylized` gives it. */
  stylized: string;
  /** Its comments have something that only google/vimdoc reads. */
  isGoogles: boolean;
}

export function pluginOf(name: string, files: readonly { blocks: readonly Block[] }[]): Plugin {
  const blocks = files.flatMap((file) => file.blocks);
  const all = blocks.flatMap(({ lines, code }) => [...lines.map(({ text }) => text), code]).join("\n");
  return {
    name,
    stylized: /^ ?@stylized +(.+)/m.exec(all)?.[1] ?? name,
    isGoogles: /^ ?@(section|dict|setting|public|library|exception)( |$)|^call \S+\.Flag\(/m.test(all),
  };
}

/** The numbers of the lines that are in examples. */
export function exampleLines(lines: readonly CommentLine[]): Set<number> {
  const examples = splitExamples(aligned(lines), true).filter(({ lang }) => lang !== undefined);
  return new Set(examples.flatMap((example) => example.lines.map(({ line }) => line)));
}

/** A line at the margin ends a list. To Markdown it would go on with the last item. */
export function withListsEnded(lines: readonly CommentLine[]): CommentLine[] {
  const examples = exampleLines(lines);
  let isInList = false;
  return lines.flatMap((line) => {
    const wasInList = isInList;
    isInList =
      !examples.has(line.line) &&
      (/^\s*([*+-]|\d+\.)\s/.test(line.text) || (isInList && /^\s\s/.test(line.text)));
    return wasInList && !isInList && line.text ? [{ ...line, text: "" }, line] : line;
  });
}

export function withScope(setting: string): string {
  return setting.replace(/^(?![a-z]:)(?=\w)/, "g:");
}

/** A link if this help has the tag, and otherwise code. */
function linkTo(tag: string): string {
  return `[\`${tag}\`](<lua://${tag}>)`;
}

/** `@function(x)` and its kin are references inside a sentence. `namespace` is what `#Name` is short for. */
export function withReferences(lines: CommentLine[], namespace: string, plugin: Plugin): CommentLine[] {
  const examples = exampleLines(lines);
  const tags: Record<string, (name: string) => string> = {
    function: (name) => `${name.replace(/^#/, () => `${namespace}#`)}()`,
    command: (name) => name.replace(/^:?/, ":"),
    setting: withScope,
    flag: (name) => `${plugin.name}:${name}`,
    dict: (name) => `${plugin.name}.${name}`,
    section: (name) => `${plugin.name}-${name}`,
  };
  const expand = (text: string, isCode: boolean): string =>
    text
      .replace(/(?<=\S |\()@plugin(?![\w(])/g, plugin.isGoogles ? "@plugin()" : "$&")
      .replace(/@plugin\((name|stylized|)\)/g, (_, key) => (key === "name" ? plugin.name : plugin.stylized))
      .replace(/@(function|command|setting|flag|dict|section)\(([\w#:.[\]-]+)\)/g, (_, kind, name) => {
        const tag = tags[kind]?.(name) ?? "";
        return isCode ? tag : kind === "section" ? `|${tag}|` : linkTo(tag);
      });
  return lines.map((line) => ({
    ...line,
    text: line.text.replace(/`[^`]*`|`?[^`]+/g, (part) =>
      expand(part, examples.has(line.line) || /^`.*`$/.test(part)),
    ),
  }));
}

/** The start of the paragraph that an annotation stands for, if it is one of those. */
export function sentenceOf({ name, text }: Annotation): string | undefined {
  const [, argument, value] = /^\[?(\w+)\]?\s*=\s*(.*)$/.exec(text) ?? [];
  if (name === "default")
    return argument ? `If [${argument}] is left out, it is ${value}` : `Default: ${text}`;
  if (name === "throws")
    return `Throws ${text.replace(/^(?!E\d|ERROR)[A-Z]\w+/, (error) => linkTo(`ERROR(${error})`))}`;
  if (name === "subsection") return `## ${text}`;
  return name === "image" ? `![](<${text.split(" ")[0]}>)` : undefined;
}
