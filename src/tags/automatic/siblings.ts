/**
 * If half of some siblings start with names of one kind, all of them are names. A bare word takes its kind from the
 * nearest words above it: its column's header, the sentence that leads into its list, or a heading.
 */

import type { Kind, Name } from "./names.js";
import { type Group, isCompound, type Lead, type Passage } from "./passages.js";
import type { Plugin } from "./plugin.js";
import { range, spelledAtStart, spelledIn } from "./spellings.js";
import { kindsIn } from "./words.js";

/** What the rest of the pages show of bare words. */
export interface Known {
  plugin: Plugin;
  /** The name that each word is the end of, as `open` is of `demo.open()`. */
  names: ReadonlyMap<string, Name>;
  /** The path of the Lua table that has half of some keys, with its final dot. */
  tableOf: (keys: readonly string[]) => string | undefined;
  /** The option that each item starts with, among those read so far. */
  options: Map<Passage, string>;
}

const bareCommand = new RegExp(
  String.raw`^${range}([A-Z][A-Za-z\d]*[a-z][A-Za-z\d]*)(?:\[?!\]?)*(?:$|\[| (.))`,
);
const bareOption = /^(?:(?:opts|config|options)\.)?([a-z_]\w*(?:\.\w+)*)\??(?: ?[=:].*| \(.*\))?$/;

function isKey(text: string): boolean {
  const plain = text.replace(/<[^\s>]+>|\{\w+\}|\[count\]|(?:ctrl|alt|shift)[-+]\w+/gi, "");
  const isOtherWord = /^[a-z]{4}$|^\{\w+\}$|^:\w|^<(?:plug|cmd)>/i.test(text);
  return /^[!-~]+$/.test(text) && plain.length <= 4 && !isOtherWord;
}

/** Words that dots join, other than the name of a plugin or a file. */
function isPath(text: string): boolean {
  return /^\w+(?:\.\w+)+(?<!\.(?:n?vim|lua))$/.test(text);
}

/** For each kind, the name that a bare lead would be, if it has the shape of one. */
const readers: Partial<Record<Kind, (lead: Lead, known: Known) => string | undefined>> = {
  command({ text, isCode }) {
    const [, name, argument = ""] = bareCommand.exec(text) ?? [];
    return name && (isCode || !/\w/.test(argument)) ? `:${name}` : undefined;
  },
  function({ text, isCode }, { plugin }) {
    if (!isCode && !/_|[a-z][A-Z]|^\w+$/.test(text)) return undefined;
    const [, head = "", path] = /^([a-z_]\w*|[A-Z]\w*(?=[.:]))((?:[.:#]\w+)*)$/.exec(text) ?? [];
    return head ? `${(path && plugin.modules.get(head)) || head}${path}()` : undefined;
  },
  variable: ({ text }, { plugin }) =>
    /^\w+[_#A-Z][\w#]*$/.test(text) && plugin.name.starts(text) ? `g:${text}` : undefined,
  highlight: ({ text }, { plugin }) =>
    /^\w+$/.test(text) && (plugin.name.starts(text) ? /[A-Z]/ : /^[A-Z].*[a-z\d][A-Z]/).test(text)
      ? `hl-${text}`
      : undefined,
  event: ({ text }) => (/^[A-Z]\w*$/.test(text) && isCompound(text) ? text : undefined),
  key({ text }) {
    // Of `<C-n>/n`, the first key stands for both.
    const key = text.replace(/(?<=>)\/.*/, "");
    return isKey(key) ? key.replace(/\{\w+\}|^\[count\]/g, "") : undefined;
  },
  option: ({ text }) =>
    /^(?:true|false|nil)$|\.(?:n?vim|lua|json|md|txt)$/.test(text) ? undefined : bareOption.exec(text)?.[1],
};

/** An item that only names a table of options has their names below it. One that says more has values or parameters there. */
function pathOf({ parent }: Group, known: Known): string | undefined {
  const name = parent && known.options.get(parent);
  if (!parent || !name) return parent?.leads[0]?.isCode ? undefined : "";
  const isTable = /\btable\b/i.test(parent.rest) && !/function\b|callback/i.test(parent.rest);
  return isTable || !/\w/.test(parent.rest) ? `${name}.` : undefined;
}

/** The kinds to try for a group, in order. `isNear` is false for a heading further up, which is weaker evidence. */
function kindsToTry(group: Group, known: Known): { kind: Kind; isNear: boolean }[] {
  const { header = "", leadIn = "", section, members, isLaterColumn } = group;
  const ofHeader = /default|link|^descr/i.test(header) ? [] : kindsIn(header);
  const isNameColumn = ofHeader.length > 0 || /^$|name|group|field|propert|action/i.test(header);
  if (isLaterColumn ? ofHeader.length === 0 || /setup|config/i.test(header) : !isNameColumn) return [];
  const bare = members.flatMap(({ leads }) => leads.slice(0, 1).map(({ text }) => text));
  const seen = bare.filter((word) => known.names.has(word));
  const isKnown = seen.some(isCompound) ? 3 * seen.length >= bare.length : 2 * seen.length > bare.length + 1;
  const ofSiblings = seen.slice(0, Number(isKnown)).flatMap((word) => known.names.get(word)?.kind ?? []);
  if (bare.length > 1 && known.tableOf(bare) !== undefined) ofSiblings.unshift("option");
  // Below a heading that is a name, or a sentence about a variable or a function, stand its parameters or its values.
  const { modules } = known.plugin;
  const isAboutName = spelledIn(leadIn, modules).some(({ name }) => /^\w:|(?<!setup)\(\)$/.test(name));
  const kindsOf = (text: string, isName: unknown): (Kind | "none")[] => (isName ? ["none"] : kindsIn(text));
  const ofHeadings = section.titles.map((title) =>
    kindsOf(title, spelledAtStart(title, modules) || isPath(title)),
  );
  // The options of a plugin in Vim script are variables.
  const ofVariables = ofSiblings.filter((kind) => kind === "variable");
  const near = [ofVariables, ofHeader, ofSiblings, kindsOf(leadIn, isAboutName), ofHeadings[0] ?? []];
  const tried: { kind: Kind; isNear: boolean }[] = [];
  for (const [index, kinds] of (isLaterColumn ? [ofHeader] : [...near, ...ofHeadings.slice(1)]).entries()) {
    for (const kind of kinds) {
      if (kind === "none") return tried;
      tried.push({ kind, isNear: index < near.length });
    }
    // Options may stand under words about keys or colours, but not under those about functions, commands or events.
    if (kinds !== ofSiblings && kinds.some((kind) => /function|command|event/.test(kind))) break;
  }
  return tried;
}

/** Bare words need more than their shape: the look of code, or among plain words one that is clearly a name. */
function isConvincing(kind: Kind, isNear: boolean, named: readonly Passage[], group: Group): boolean {
  const leads = named.flatMap((member) => member.leads);
  const hasCompound = leads.some(({ text }) => isCompound(text) || /[^\w\s]/.test(text));
  const isCode = leads.every((lead) => lead.isCode);
  const isHeaded = kindsIn(group.header ?? "").includes(kind);
  const isExplained = named.some(({ form, rest }) => /heading|cell/.test(form) || /\w/.test(rest));
  const isDoubtful = kind === "key" || named.length < 2 || (kind === "function" && !hasCompound);
  if (named[0]?.form === "paragraph" && isDoubtful) return false;
  if (kind === "key") return isNear && isExplained && (isCode || (isHeaded && hasCompound));
  if (kind === "option" && !isExplained && !group.parent && !named.some(({ hasBody }) => hasBody))
    return false;
  if (kind === "function" && !isNear) return leads.some(({ text }) => text.includes("("));
  return hasCompound || isHeaded || (isNear && isCode);
}

/** A function that is listed without its module has that of a sibling which an example calls. */
export function withModule(name: Name, siblings: readonly Name[], known: Known): Name {
  const bare = name.name.replace(/^M\./, "");
  if (name.kind !== "function" || /[.:#]/.test(bare)) return name;
  const words = [name, ...siblings.slice(0, 50)].map((each) => each.name.replace(/^M\.|\(\)$/g, ""));
  const called = words.map((word) => known.names.get(word));
  const module = called.find((each) => each?.kind === "function")?.name.replace(/\w+\(\)$/, "");
  return { ...name, name: (module ?? "") + bare };
}

/** A listed option has the path of its table. */
function withPath(names: readonly Name[][], path: string, known: Known): Name[][] {
  const table = known.tableOf(names.flat().flatMap(({ kind, name }) => (kind === "option" ? name : [])));
  const prefix = table?.endsWith(path) ? table : path;
  const isShort = ({ kind, name }: Name): boolean => kind === "option" && !name.startsWith(prefix);
  return names.map((own) =>
    own.map((each) => (isShort(each) ? { ...each, name: prefix + each.name } : each)),
  );
}

const announcedAs: Partial<Record<Kind, Kind>> = { variable: "option", mapping: "key" };

export interface Listing {
  /** For each member, the names that it starts with. */
  names: Name[][];
  /** Words above the group name the kind. */
  isAnnounced: boolean;
}

/** The names of some siblings, if half of them are names of one kind. */
export function readGroup(group: Group, known: Known): Listing | undefined {
  const { members } = group;
  const spelled = members.map(({ leads }) =>
    leads.map(({ text }) => spelledAtStart(text, known.plugin.modules)),
  );
  const tried = kindsToTry(group, known);
  // A sibling that is spelled out gives the others its kind.
  const spelledKinds = spelled.flatMap(([name]) => name?.kind ?? []);
  const ofSpelling = [...new Set(spelledKinds)].map((kind) => ({ kind, isNear: true }));
  const path = pathOf(group, known);
  for (const { kind, isNear } of group.header ? [...tried, ...ofSpelling] : [...ofSpelling, ...tried]) {
    const isBareAllowed = path !== undefined && (kind === "option" || path === "");
    const names = members.map(({ leads }, member) =>
      leads.flatMap((lead, index): Name | [] => {
        const name = isBareAllowed ? readers[kind]?.(lead, known) : undefined;
        return spelled[member]?.[index] ?? (name ? { kind, name } : []);
      }),
    );
    const named = members.filter((_, index) => names[index]?.[0]?.kind === kind);
    const isSpelled = 2 * spelledKinds.filter((each) => each === kind).length >= members.length;
    if (2 * named.length < members.length || !(isSpelled || isConvincing(kind, isNear, named, group)))
      continue;
    const isAnnounced = tried.some((each) => each.kind === (announcedAs[kind] ?? kind));
    // Calls with no module are only the plugin's where several are listed, or the words above them say so.
    const areCalls = isSpelled && (spelledKinds.length > 1 || named[0]?.form === "heading");
    if (kind === "function" && !isAnnounced && !areCalls) continue;
    const all = names.flat();
    const whole = kind === "option" ? withPath(names, path ?? "", known) : names;
    for (const [index, [first]] of whole.entries())
      if (first?.kind === "option") known.options.set(members[index] as Passage, first.name);
    return { isAnnounced, names: whole.map((each) => each.map((name) => withModule(name, all, known))) };
  }
  return undefined;
}
