import { callSignature, type Definition } from "../definition.js";

type Signature = Pick<Definition, "kind" | "signature" | "summary"> & { tag: string };

function commandSignature(flags: string, name: string): string {
  const prefix = /-range\b/.test(flags) ? "[range]" : /-count\b/.test(flags) ? "[count]" : "";
  const count = /-nargs=(\S)/.exec(flags)?.[1] ?? "0";
  const args = { "1": " {arg}", "+": " {args}", "?": " [arg]", "*": " [args]" }[count] ?? "";
  return `:${prefix}${name}${/-bang\b/.test(flags) ? "[!]" : ""}${args}`;
}

/** What a line of code defines. A function that is local to its script is `private`. */
export function signatureOfCode(code: string): Signature | "private" | undefined {
  const [, flags = "", command] = /^\s*:?com(?:m|ma|man|mand)?!?((?:\s+-\S+)*)\s+([A-Z]\w*)/.exec(code) ?? [];
  if (command) return { kind: "command", signature: commandSignature(flags, command), tag: `:${command}` };
  const [, name, list = ""] =
    /^\s*:?fu(?:n|nc|nct|ncti|nctio|nction)?(?:!\s*|\s+)([\w#:.<>]+)\s*\((.*)\)/.exec(code) ?? [];
  if (!name) return undefined;
  if (/^(s:|<SID>)/i.test(name)) return "private";
  const withoutDefaults = list.replace(/"[^"]*"|'[^']*'|\[[^[\]]*\]|\{[^{}]*\}|\([^()]*\)/g, "");
  const parameters = withoutDefaults
    .split(",")
    .flatMap((parameter) => /^\s*(\w+|\.\.\.)/.exec(parameter)?.[1] ?? []);
  const bare = name.replace(/^g:/, "");
  return {
    kind: "function",
    signature: callSignature(bare, parameters),
    tag: `${bare}()`,
  };
}

/** What an annotation defines, or `undefined` if its text has no name. */
export function signatureOfAnnotation(
  kind: "command" | "function" | "mapping" | "option",
  text: string,
): Signature | undefined {
  if (kind === "command") {
    const name = /^:?(?:\[[^\]]*\]|\{[^}]*\})*([A-Za-z]\w*)/.exec(text)?.[1];
    return name ? { kind, signature: text.replace(/^:?/, ":"), tag: `:${name}` } : undefined;
  }
  if (kind === "function") {
    const name = /^[\w#:.]+/.exec(text)?.[0];
    return name ? { kind, signature: name === text ? `${name}()` : text, tag: `${name}()` } : undefined;
  }
  const [, name, type, value] = /^(\S+)\s*(\S+)?\s*(.+)?$/s.exec(text) ?? [];
  if (!name) return undefined;
  if (kind === "mapping") return { kind, signature: text, tag: name };
  return {
    kind,
    signature: name,
    tag: name,
    summary: type ? { lead: value ? `${type} (default: ${value})` : type, type: "" } : undefined,
  };
}
