import { oneLine } from "../../../support/text.js";
import { callSignature, type Definition } from "../definition.js";

export type Signature = Pick<Definition, "kind" | "signature" | "summary" | "optionalTags"> & {
  tag: string;
  isKey?: boolean;
  /** A function that is local to its script or to a dictionary. */
  isLocal?: boolean;
  /** A function's, as its code has them. */
  parameters?: string[] | undefined;
  /** The whole call, as `@command` or `@function` gives it. */
  form?: string | undefined;
  /** The arguments, as `@usage` gives them. */
  usage?: string;
};

function commandSignature(flags: string, name: string): string {
  const prefix = /-range\b/.test(flags) ? "[range]" : /-count\b/.test(flags) ? "[count]" : "";
  const register = /-register\b/.test(flags) ? '["x]' : "";
  const count = /-nargs=(\S)/.exec(flags)?.[1] ?? "0";
  const args = { "1": " {arg}", "+": " {args}", "?": " [arg]", "*": " [args]" }[count] ?? "";
  return `:${prefix}${register}${name}${/-bang\b/.test(flags) ? "[!]" : ""}${args}`;
}

function optionSignature(name: string, tag: string, value: string): Signature {
  const fallback = /^get\([gb]:[\w#.]*,\s*['"][\w#-]+['"],\s*(.*)\)$/.exec(value)?.[1] ?? value;
  const shown = oneLine(fallback);
  const summary = shown && shown.length < 200 ? { label: "Default:", type: shown } : undefined;
  return { kind: "option", signature: name, tag, summary };
}

/** Splits at the commas that no bracket or string holds. The list ends at the bracket that closes it. */
function splitArguments(list: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const [token] of list.matchAll(/"(?:[^"\\]|\\.)*"|'[^']*'|./g)) {
    depth += "([{".includes(token) ? 1 : ")]}".includes(token) ? -1 : 0;
    if (depth < 0) break;
    if (token === "," && depth === 0) parts.push("");
    else parts[parts.length - 1] += token;
  }
  return parts.map(oneLine).filter(Boolean);
}

/** What a line of code defines. */
export function signatureOfCode(code: string, plugin: string): Signature | undefined {
  const [, flags = "", command] = /^\s*:?com(?:m|ma|man|mand)?!?((?:\s+-\S+)*)\s+([A-Z]\w*)/.exec(code) ?? [];
  if (command) return { kind: "command", signature: commandSignature(flags, command), tag: `:${command}` };
  const [, variable, path = "", value = ""] =
    /^\s*let\s+([gb]:[\w#]+)((?:\.\w+|\[\s*(?:'[\w#-]+'|"[\w#-]+")\s*\])*)\s*=\s*(.*)/.exec(code) ?? [];
  if (variable) {
    // `g:demo['key']` is looked up as `g:demo.key`.
    const tag = variable + path.replace(/\[\s*.([\w#-]+).\s*\]/g, ".$1");
    return { ...optionSignature(variable + path, tag, value.trim()), isKey: path !== "" };
  }
  const [, flag, rest = ""] = /^\s*call\s+\S+\.Flag\(\s*['"]([\w.[\]-]+)['"](.*)/.exec(code) ?? [];
  if (flag) return optionSignature(`${plugin}:${flag}`, `${plugin}:${flag}`, splitArguments(rest)[0] ?? "");
  const [, keys] =
    /^\s*:?[nvxsoilct]?(?:nore)?map!?\s+(?:<(?:silent|buffer|expr|unique|nowait|script)>\s*)*(\S+)\s+\S/i.exec(
      code,
    ) ?? [];
  if (keys)
    return { kind: "mapping", signature: keys, tag: /^<Plug>/i.test(keys) ? keys : `${plugin}-${keys}` };
  const [, name, list = ""] =
    /^\s*:?fu(?:n|nc|nct|ncti|nctio|nction)?(?:!\s*|\s+)([\w#:.<>]+)\s*\((.*)/.exec(code) ?? [];
  if (!name) return undefined;
  const isLocal = /^([sla]:|<SID>|self\.)/i.test(name) || /^\s+\w+\.\w/.test(code.replace(/fu\w*!?\s*/, ""));
  const parameters = splitArguments(list).map((parameter) => parameter.replace(/^(\w+)\s*=\s*/, "$1 = "));
  const bare = name.replace(/^g:/, "");
  const signature = callSignature(bare, parameters);
  return { kind: "function", signature, tag: `${bare}()`, parameters, isLocal };
}

/** A function under the name that `@dict` or `@exception` gives it. Its own tag leads there too. */
export function renamed(call: Signature, signature: string, tag: string): Signature {
  return { ...call, signature, tag, optionalTags: call.isLocal ? [] : [call.tag] };
}

/** What an annotation defines, or `undefined` if its text has no name. */
export function signatureOfAnnotation(
  kind: "command" | "function" | "mapping" | "option",
  text: string,
  below: Signature | undefined,
): Signature | undefined {
  if (below?.kind === kind && (!text || text.includes("<>"))) return { ...below, form: text || undefined };
  if (kind === "command") {
    const [, name, bang] = /^:?(?:\[[^\]]*\]|\{[^}]*\})*([A-Za-z]\w*)(!?)/.exec(text) ?? [];
    if (!name) return undefined;
    const [signature, form] = [text.replace(/^:?/, ":"), /\s/.test(text) ? text : undefined];
    // A bang is part of the name. If no command has the name without it, that leads here too.
    return { kind, signature, form, tag: `:${name}${bang}`, optionalTags: bang ? [`:${name}`] : [] };
  }
  if (kind === "function") {
    const name = /^[\w#:.]+/.exec(text)?.[0];
    const form = name === text ? undefined : text;
    const parameters = below?.parameters;
    return name ? { kind, signature: form ?? `${name}()`, tag: `${name}()`, form, parameters } : undefined;
  }
  const [, name, type, value] = /^(\S+)\s*(\S+)?\s*(.+)?$/s.exec(text) ?? [];
  if (!name) return undefined;
  if (kind === "mapping") return { kind, signature: text, tag: name };
  const summary = type ? { label: `${type} (default: ${value ?? "none"})`, type: "" } : undefined;
  return { kind, signature: name, tag: name, summary };
}
