/** Writes one form of a call, from its code, its annotation and the arguments that its text names. */
import { oneLine } from "../../../support/text.js";
import type { CommentLine } from "../comment.js";
import { exampleLines } from "./google.js";
import type { Signature } from "./signatures.js";

/** The name in `{name}`, `[name...]` or `{name} = 1`. */
function nameOf(argument: string): string {
  return /\w+/.exec(argument)?.[0] ?? "";
}

/** Each `{name}` and `[name]` outside the examples, at its first mention. */
function mentionsIn(lines: readonly CommentLine[]): string[] {
  const examples = exampleLines(lines);
  const found = new Map<string, string>();
  for (const { text, line } of lines)
    for (const [each] of text.matchAll(/(?<!\S)(\{[a-z_]\w*(\.{3})?\}|\[[a-z_]\w*(\.{3})?\])(?![\w[(])/gi))
      if (!examples.has(line) && (!found.has(nameOf(each)) || each.includes("...")))
        found.set(nameOf(each), each);
  return [...found.values()];
}

/** The text renames a function's parameters if it names as many, or more and the function takes `...`. */
function argumentsOf({ parameters }: Signature, mentions: readonly string[]): [string[], string[]] {
  const [required = [], optional = []] = ["{", "["].map((start) =>
    mentions.filter(([first]) => first === start),
  );
  if (!parameters) return [required, optional];
  const declared = parameters.filter((each) => each !== "...").map((each) => each.replace(/^[^ ]+/, "{$&}"));
  const names = new Set(declared.map(nameOf));
  const takesMore = declared.length < parameters.length;
  const isRenamed =
    required.some((each) => !names.has(nameOf(each))) &&
    (takesMore ? required.length >= declared.length : required.length === declared.length);
  return [
    isRenamed ? required : declared,
    takesMore ? optional.filter((each) => !names.has(nameOf(each))) : [],
  ];
}

/** `@usage a [b]` as a whole form. A bare name is required, unless the text has it in square brackets. */
function formOfUsage({ kind }: Signature, usage: string, mentions: readonly string[]): string {
  if (/^[\w#.]+\(.*\)$|^:|<>/.test(usage)) return usage;
  const said = new Set(mentions);
  const words = (usage.match(/[^\s,\\]+/g) ?? []).map((word) =>
    word.replace(/^\w+(\.{3})?$/, said.has(`[${word}]`) ? "[$&]" : "{$&}"),
  );
  return kind === "function" ? `<>(${words.join(", ")})` : `<> ${words.join(" ")}`;
}

/** In a form, `<>` stands for the name, `{}` and `[]` for the other required and optional arguments, and `{]` for both. */
export function usageOf(call: Signature, text: readonly CommentLine[]): string {
  const { kind, signature, parameters, usage } = call;
  if (kind !== "function" && kind !== "command") return signature;
  const head = signature.replace(/[ (].*/, "");
  const mentions = mentionsIn(text).filter((each) => !head.includes(each));
  const [required, optional] = argumentsOf(call, mentions);
  const isNamed = required.length + optional.length > 0;
  // The code says whether there are arguments that the text leaves unnamed.
  const rest = parameters?.includes("...") && optional.length === 0 && required.length < parameters.length;
  const takesNamed = isNamed && !signature.endsWith(kind === "function" ? "()" : head);
  const ofCode = takesNamed ? formOfUsage(call, rest ? "{] {...}" : "{]", []) : signature;
  const form = usage === undefined ? (call.form ?? ofCode) : formOfUsage(call, usage, mentions);
  if (!isNamed && !form.includes("<>")) return form.replace(/^:?/, kind === "command" ? ":" : "");
  const placed = new Set(form.match(/(?<=[{[])\w+/g));
  const holes: Record<string, string[]> = {
    "{}": required,
    "[]": optional,
    "{]": [...required, ...optional],
  };
  const filled = form
    .replace(/(?<!= ?|\w)(\{[}\]]|\[\])/g, (hole) => {
      const left = holes[hole]?.filter((each) => !placed.has(nameOf(each))) ?? [];
      for (const each of left) placed.add(nameOf(each));
      return left.join(kind === "function" ? ", " : " ");
    })
    .replace(/(?<=\(|, )(, )+/g, "")
    .replace(/, (?=\))/g, "")
    .replace("<>", () => head.replace(/^:/, ""))
    .replace(/([<{[])\|(\|*[>}\]])/g, "$1$2");
  return oneLine(filled).replace(/^:?/, kind === "command" ? ":" : "");
}
