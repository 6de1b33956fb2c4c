import { type CommentLine, hasText, type WarnAt } from "../comment.js";
import { callSignature, type Definition } from "../definition.js";
import { type Doc, readDocs } from "./annotations.js";
import { type LuaFunction, LuaModule, readEnumMembers } from "./code.js";
import { scanLua } from "./scan.js";

/** The name that `require` takes: the path under `lua/`, or else the file's own name. */
export function moduleName(path: string): string {
  const under = /(?:^|\/)lua\/(.+)$/.exec(path)?.[1] ?? /[^/]+(?:\/init\.lua)?$/.exec(path)?.[0] ?? path;
  return under.replace(/(?:\/init)?\.lua$/i, "").replaceAll("/", ".");
}

function shared({ text, deprecated, see }: Doc): Pick<Definition, "text" | "deprecated" | "see"> {
  return { text, deprecated, see };
}

function typeDefinition(
  doc: Doc,
  { kind, name, generics, type, line }: NonNullable<Doc["declares"]>,
): Definition {
  const lists = [
    { title: "Fields", members: doc.fields },
    { title: "Values", members: doc.values },
  ];
  const summary = type ? { lead: kind === "alias" ? "Alias of" : "Extends", type } : undefined;
  return {
    ...shared(doc),
    kind: "type",
    signature: name + generics,
    tags: [name],
    names: [name, name.replace(/.*\./, "")],
    line,
    summary,
    lists,
  };
}

function functionDefinition(
  doc: Doc,
  found: LuaFunction,
  isInModule: boolean,
  module: string,
  line: number,
): Definition {
  const { owner = "", path, isMethod, parameters } = found;
  const written = owner + path;
  const inner = isInModule ? path : `.${written}`;
  // A global table such as `vim` names the module already.
  const full = !isInModule && owner === module.split(".")[0] ? written : module + inner;
  const shown = inner.startsWith(":") ? module.replace(/.*\./, "") + inner : inner.slice(1);
  const listed = doc.parameters.filter((parameter) => !isMethod || parameter.name !== "self");
  return {
    ...shared(doc),
    kind: "function",
    signature: callSignature(shown, parameters),
    // A method is also a field of its table, and is looked up as either.
    tags: [...new Set([`${full}()`, `${full.replace(":", ".")}()`])],
    names: [inner.slice(1), full, written, path.replace(/.*[.:]/, "")],
    line,
    lists: [
      { title: "Parameters", members: listed },
      {
        title: "Return",
        members: doc.returns.filter(
          ({ type, text, values }) => type || text.some(hasText) || values.length > 0,
        ),
      },
    ],
  };
}

function saysAnything(doc: Doc): boolean {
  return (
    doc.text.some(hasText) ||
    doc.deprecated !== undefined ||
    doc.parameters.length + doc.returns.length + doc.see.length > 0
  );
}

/** The public, documented definitions of a Lua file, in order. */
export function readLua(text: string, module: string, warn: WarnAt): Definition[] {
  const source = scanLua(text);
  const code = new LuaModule(source);
  const definitions: Definition[] = [];
  /** A local table that is a documented class has public methods. */
  const classVariables = new Set<string | undefined>();
  for (const { lines, subject } of source.blocks) {
    // Faults in the comments of what is left out are not the help's concern.
    const faults: [CommentLine, string][] = [];
    const docs = readDocs(lines, (line, reason) => faults.push([line, reason]));
    const found = subject === undefined ? undefined : code.functionAt(subject);
    const count = definitions.length;
    for (const doc of docs) {
      const isLast = doc === docs.at(-1) && subject !== undefined;
      if (doc.isPrivate) continue;
      if (doc.declares) {
        if (isLast && doc.declares.kind === "class") classVariables.add(code.variableAt(subject));
        if (isLast && doc.declares.kind === "enum") doc.values = readEnumMembers(source, subject);
        definitions.push(typeDefinition(doc, doc.declares));
      } else if (isLast && found && saysAnything(doc)) {
        const { owner, path, parameters } = found;
        if (code.isHidden(owner ?? path) && !classVariables.has(owner ?? path)) continue;
        for (const { name, at } of doc.parameters) {
          const isKnown =
            name === "self" ||
            parameters.includes(name.replace(/^(\w+)\..*/, "$1")) ||
            parameters.includes("...");
          if (!isKnown) faults.push([at, `the function below has no parameter "${name}"`]);
        }
        definitions.push(
          functionDefinition(doc, found, owner !== undefined && code.isModule(owner), module, subject + 1),
        );
      }
    }
    const isAboutTypes = lines.some((line) => /^\s*@(class|alias|enum|field)\b/.test(line.text));
    const isPublic =
      found !== undefined && !docs.some((doc) => doc.isPrivate) && !code.isHidden(found.owner ?? found.path);
    if (definitions.length > count || isAboutTypes || isPublic) for (const fault of faults) warn(...fault);
  }
  return definitions;
}
