/** Makes a definition of a doc comment and the code below it. */

import { hasText, type WarnAt } from "../comment.js";
import { callSignature, type Definition } from "../definition.js";
import type { Dialect, Naming, PrefixKind } from "../dialects.js";
import type { Subject } from "./code.js";
import type { Doc } from "./doc.js";

function isUnderscored(name: string): boolean {
  return /(^|[.:])_/.test(name);
}

type Common = Pick<Definition, "text" | "deprecated" | "see" | "sections" | "tags" | "optionalTags">;

function common(doc: Doc, ownTags: string[], dialect: Dialect): Common {
  const { text, deprecated, see, sections } = doc;
  const [tags, optionalTags] =
    dialect.isSectioned && doc.tags.length > 0 ? [doc.tags, []] : [ownTags, doc.tags];
  return { text, deprecated, see, sections, tags, optionalTags };
}

function sharedLists({ generics, overloads, fields }: Doc): Definition["lists"] {
  return [
    { title: "Generics", members: generics },
    { title: "Overloads", members: overloads },
    { title: "Fields", members: fields.filter(({ name }) => !name.startsWith("_")) },
  ];
}

export function typeDefinition(
  doc: Doc,
  declares: NonNullable<Doc["declares"]>,
  dialect: Dialect,
  namingOf: (kind: PrefixKind) => Naming,
): Definition {
  const { kind, name, generics, type, line } = declares;
  const { mod } = namingOf(kind === "class" ? "class" : "alias");
  return {
    ...common(doc, [mod ? `${mod}.${name}` : name], dialect),
    kind: "type",
    signature: name + generics,
    names: [name, name.replace(/.*\./, "")],
    isPrivate: isUnderscored(name),
    isHidden: doc.isPrivate || doc.isUnlisted === true,
    isInline: kind === "class" && doc.isInline === true && dialect.syntax === "markdown",
    parents: kind === "class" && type ? type.split(/(?:,|\s?&)\s*(?![^<{]*[>}])/, 20) : [],
    line,
    summary: type ? { label: kind === "alias" ? "Alias of" : "Extends", type } : undefined,
    lists: [...sharedLists(doc), { title: "Values", members: doc.values }],
  };
}

/** The names in `fun(a: string, b?: table<x, y>)`. */
function parametersOf(type: string): string[] {
  let list = type.slice("fun(".length, 1000);
  for (let level = 0; level < 4; level++) list = list.replace(/\([^()]*\)|<[^<>]*>|\{[^{}]*\}/g, "");
  return list
    .replace(/\).*/s, "")
    .split(",")
    .flatMap((part) => /^\s*(\w+|\.\.\.)/.exec(part)?.[1] ?? []);
}

export function memberDefinition(
  doc: Doc,
  subject: Subject,
  dialect: Dialect,
  namingOf: (kind: PrefixKind) => Naming,
  warn: WarnAt,
): Definition {
  const { owner, path, isPlain, line } = subject;
  const listed = doc.parameters.filter(({ name }) => !path.includes(":") || name !== "self");
  // Whatever is assigned to it, a field whose comment has parameters or results is a function.
  const isDescribedSo = listed.length + doc.returns.length + doc.overloads.length > 0;
  const described = isDescribedSo
    ? listed.map(({ name }) => name).filter((name) => !/\w\./.test(name))
    : undefined;
  const typed = doc.type?.startsWith("fun(") ? parametersOf(doc.type) : undefined;
  const parameters = isPlain
    ? subject.parameters
    : (typed ?? (listed.length > 0 ? described : (subject.parameters ?? described)));
  for (const { name, at } of isPlain && !parameters?.includes("...") ? doc.parameters : [])
    if (name !== "self" && !parameters?.includes(name.replace(/^(\w+)\..*/, "$1")))
      warn(at, `the function below has no parameter "${name}"`);

  const whole = owner + path;
  const naming = namingOf(parameters ? "func" : "type");
  const [title, tags] = [dialect.title(subject, naming), dialect.tags(subject, naming)];
  const returns = doc.returns.filter(
    ({ type, text, values }) => type || text.some(hasText) || values.length > 0,
  );
  return {
    ...common(doc, parameters ? tags.map((tag) => tag + dialect.parentheses) : tags, dialect),
    kind: parameters ? "function" : "value",
    signature: doc.signature ?? (parameters ? callSignature(title, parameters) : title),
    names: [subject.isInModule ? path.slice(1) : whole, ...tags, whole, path.replace(/.*[.:]/, "")],
    isPrivate: isUnderscored(path),
    line,
    summary: doc.type ? { label: "Type:", type: doc.type } : undefined,
    lists: [
      ...sharedLists(doc),
      { title: "Parameters", members: listed },
      { title: "Return", members: returns },
    ],
  };
}

/** Neovim's generator tags a method by its class, as in `Iter:map()`. The tags by its module come after that. */
export function taggedByClass(method: Definition, name: string): Definition {
  const tag = `${name}()`;
  const others = [...method.tags, ...(method.optionalTags ?? [])].filter((other) => other !== tag);
  return { ...method, tags: [tag], optionalTags: others, names: [...method.names, name] };
}
