/** The rule of thumb for what a lead defines, if anything. test/definitions.test.js has its table of examples. */
import type { Lead } from "./leads.js";

export interface Defined {
  kind: keyof typeof topics;
  /** As Vim's help would tag it: `:Open`, `hl-Border`, `g:speed`, `setup()`. */
  name: string;
}

/** The words in a heading or a column's header that announce each kind. */
const topics = {
  command: /\bcommands?\b|命令|コマンド/i,
  function: /\b(api|functions?|methods?)\b/i,
  variable: /variable|option|config|setting/i,
  mapping: /map|key/i,
  highlight: /highlight|\bhl|\bcolou?rs\b|高亮/i,
  event: /event|autoc(m|omman)d/i,
  option: /option|config|setting|setup|配置|設定/i,
};

/** What stands under these is about other versions or other plugins. */
const elsewhere =
  /change ?log|migrat|upgrad|breaking|\bnews\b|what.s new|\btodo\b|roadmap|alternatives|similar/i;

const command = /^:(?:\[\w+\]|\{\w+\}|%|'<,'>)*([A-Z][A-Za-z0-9]+)(?![\w.:])/;
const variable = /^(?:let )?(?:vim\.([gbwt])\.|([gbwt]):)([A-Za-z][\w#]*)(?![\w#.<{*])/;
const mapping = /^<Plug>(\([^\s()|*"]+\)|[\w-]+)/i;
const call =
  /^(?:(?:lua |call )?require ?\(?["']([\w./-]+)["']\)?(?=[.:]))?([.:]?[A-Za-z_]\w*(?:[.:#]\w+)*)\(.*\)(?: ?(?::|->|=>|→).*)?$/s;
const camelCase = /^[A-Z][A-Za-z0-9]*[a-z][A-Za-z0-9]*$/;
const calledCommand = /^(this( is (a|the))?|an?) (user |ex )?command\b(?![ -]line)/i;
const identifier = /^([a-z]\w*(?:\.\w+)*)\??(?:$|:? ?[{(<[=]|: )/;
const notAnOption =
  /^(true|false|nil|none|string|number|boolean|table|function|opts)$|\.(n?vim|lua|json|md|txt|toml|ya?ml|sh|py|js|ts|com|io|org)$|^(vim|mini)\./;

function isAbout(kind: Defined["kind"], { near }: Lead): boolean {
  return topics[kind].test(`${near.heading} ${near.column}`);
}

/** Names that their spelling gives away. */
function bySpelling({ text }: Lead): Defined | undefined {
  const [, name] = command.exec(text) ?? [];
  if (name) return { kind: "command", name: `:${name}` };
  const [, luaScope, scope = luaScope, key] = variable.exec(text) ?? [];
  if (key) return { kind: "variable", name: `${scope}:${key}` };
  const [, keys] = mapping.exec(text) ?? [];
  if (keys) return { kind: "mapping", name: `<Plug>${keys}` };
  const [, module = "", path] = call.exec(text) ?? [];
  // `fun(x)` is a type, and `Option(s)` a word.
  if (!path || /^(fun|function|require)$/.test(path) || /^[A-Za-z]+\((s|es)\)$/.test(text)) return undefined;
  return {
    kind: "function",
    name: `${module.replaceAll("/", ".")}${path}()`.replace(/^M?[.:]/, ""),
  };
}

/** Names in CamelCase, which only their surroundings explain. */
function byTopic(lead: Lead, isOwn: (name: string) => boolean): Defined | undefined {
  const [word = "", ...args] = lead.text.split(/[ !]/);
  if (!camelCase.test(word)) return undefined;
  const isCompound = /[a-z0-9][A-Z]|[A-Z]{2}[a-z]/.test(word);
  const isCode = lead.markup === "code";
  if (
    isAbout("command", lead) &&
    !isAbout("highlight", lead) &&
    (isOwn(word) ? isCode || (isCompound && !args[0]) : isCode && isCompound)
  )
    return { kind: "command", name: `:${word}` };
  if (isCompound && (isCode || args.length === 0) && calledCommand.test(lead.below ?? ""))
    return { kind: "command", name: `:${word}` };
  if (args.length > 0 || !(isCompound || (isCode && isOwn(word)))) return undefined;
  const { column, leadIn } = lead.near;
  const topic = [...lead.trail.slice(-2), lead.near.heading, column, leadIn].join(" ");
  const isGroup = isOwn(word)
    ? topics.highlight.test(topic)
    : /highlight/i.test(topic) && (isCode || /group|highlight/i.test(column));
  if (isAbout("event", lead)) return isOwn(word) ? { kind: "event", name: word } : undefined;
  return isGroup ? { kind: "highlight", name: `hl-${word}` } : undefined;
}

/** Under the very word "Functions", a name needs no parentheses to be one. */
function asFunction({ text, markup, form, isNested, near }: Lead): Defined | undefined {
  const isAnnounced = /^\W*(lua )?(functions?|methods?)\W*$/i.test(
    form === "row" ? near.column : near.heading,
  );
  return isAnnounced && markup === "code" && !isNested && /^(?=.*[._])[a-z]\w*([.:]\w+)*$/i.test(text)
    ? { kind: "function", name: `${text}()` }
    : undefined;
}

/** One plain word could be anything, so it needs better evidence than `max_width` or `ui.border` does. */
function asOption(lead: Lead): Defined | undefined {
  const { form, markup, near, trail } = lead;
  const name = identifier.exec(lead.text)?.[1];
  if (
    !name ||
    name.length < 2 ||
    notAnOption.test(name) ||
    (/install/i.test(near.heading) && !isAbout("option", lead))
  )
    return undefined;
  const isCompound = /[._]|[a-z][A-Z]/.test(name);
  const isUnderOptions = topics.option.test([...trail.slice(-2), near.heading, near.column].join(" "));
  const isOptionColumn =
    /^(option|setting|propert|config)/i.test(near.column) ||
    (/^(name|key|field|param)/i.test(near.column) && isAbout("option", lead));
  const isListed =
    !lead.isNested &&
    /\b(options|settings)\b/i.test(`${near.heading} ${near.leadIn}`) &&
    !/\b(values?|one of|available)\b/i.test(near.leadIn);
  const holds = {
    heading:
      markup === "code" ? isCompound || isUnderOptions : name.includes("_") || (isCompound && isUnderOptions),
    row:
      isOptionColumn || (markup === "code" && isCompound && isUnderOptions && !/^value/i.test(near.column)),
    item: markup !== "none" && (isCompound ? isUnderOptions || isListed : isListed),
  };
  return holds[form] ? { kind: "option", name } : undefined;
}

/** Whether what follows a name describes it. Otherwise it only starts a sentence. */
function isDescribed(lead: Lead, { kind }: Defined): boolean {
  const { form, after, size } = lead;
  const isSetOff = /^([-:–—=(（：\n]|[A-Z])/.test(after);
  if (form === "heading") {
    const words = `${lead.markup === "none" ? lead.text : ""} ${after}`.match(/ [a-z]+\b/g) ?? [];
    return isSetOff || kind === "function" || words.length <= 2;
  }
  // Under "Commands", a bare list of commands is all that there is to find.
  const isExpected = kind !== "option" && (kind === "highlight" || isAbout(kind, lead));
  if (form === "row") return size > 0 || isExpected;
  return isExpected || (after === "" ? size > 0 : isSetOff);
}

/** `isOwn` tells whether a name holds the plugin's. */
export function definedBy(lead: Lead, isOwn: (name: string) => boolean): Defined | undefined {
  if (
    lead.form !== "heading" &&
    lead.trail
      .slice(1)
      .concat(lead.near.heading)
      .some((heading) => elsewhere.test(heading))
  )
    return undefined;
  const defined = bySpelling(lead) ?? byTopic(lead, isOwn) ?? asFunction(lead) ?? asOption(lead);
  return defined && isDescribed(lead, defined) ? defined : undefined;
}
