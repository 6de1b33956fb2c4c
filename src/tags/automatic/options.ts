/** Tells a group of options from one of parameters, of a callback's fields, or of an option's values. */

import type { Evidence } from "./examples.js";
import { isCompound } from "./option-paths.js";
import type { Group, Passage } from "./passages.js";
import { anyCase, topics } from "./topics.js";

const identifier = /^(?:opts\.|config\.)?([a-z]\w*(?:\.\w+)*)\??(?:$|:? ?[{(<[=]|: )/;
const notAnOption =
  /^(true|false|nil|none|string|number|boolean|table|fun|function|require|opts|options|setup)$|\.(n?vim|lua|json|md|txt|toml|ya?ml|sh|py|js|ts|com|io|org)$|^(vim|mini)\./;

export function optionName(start: string, { form, isCode, isBold, after }: Passage): string | undefined {
  // "The `close_all` function" says what it is.
  if (form === "paragraph" && /^(function|method|command|event)\b/.test(after)) return undefined;
  const name = identifier.exec(start)?.[1];
  if (!name || name.length < 2 || notAnOption.test(name)) return undefined;
  return isCode || isBold || form !== "item" || isCompound(name) ? name : undefined;
}

/** What the names of a nested list start with: that of the option which holds them. */
export function optionPath({ parent }: Group): string {
  const name = parent && (parent.isCode || parent.isBold) && optionName(parent.starts[0] ?? "", parent);
  return name ? `${name}.` : "";
}

interface Facts {
  first: Passage;
  group: Group;
  /** The share of the group's names that pass a test. */
  share: (test: (name: string, member: Passage) => boolean) => number;
  evidence: Evidence;
}

const valueWords = anyCase(
  /\b(values?|one of|either|choices?|can be|set (it |this )?to|(known|available|supported|built-?in|possible|valid) (?!(\w+ )?(options|settings|config)))/,
);
const fieldWords = anyCase(
  /\b(param(eter)?s?|arg(ument)?s?|returns?|receives|gets|pass(ed)?|called with|callback|placeholders?)\b/,
);
const isSet = ({ share, evidence }: Facts): boolean =>
  share((name) => evidence.keys().has(name.replace(/.*\./, ""))) >= 0.5;

/** The first row that applies gives the verdict. */
const verdicts: readonly { reason: string; applies: (facts: Facts) => boolean; isOptions: boolean }[] = [
  {
    reason: "a later column, or a list of calls",
    applies: ({ first, share }) =>
      (first.form === "cell" && !first.isFirstCell && !/^(option|setting)s?\b/i.test(first.column)) ||
      share((_, { starts }) => /^[\w.]+\(/.test(starts[0] ?? "")) > 0.5,
    isOptions: false,
  },
  {
    reason: "the parameters of a function or a command",
    applies: ({ first: { context, column }, share }) =>
      /setup|config|option/i.test(context.heading.replace(/[([{].*/, ""))
        ? share((name) => /\(.*\)/.exec(context.heading)?.[0].includes(name) === true) === 1
        : /\w\(.*\)|(^|\s):[A-Z]/.test(context.heading) || fieldWords.test(`${column} ${context.heading}`),
    isOptions: false,
  },
  {
    reason: "the parameters of a function that is named without them",
    applies: ({ first: { context } }) =>
      /^\w+[.:](?!setup)\w+$/m.test(context.heading) && topics.function.test(context.trail.join()),
    isOptions: false,
  },
  {
    reason: "the fields that a callback gets",
    applies: ({ first: { context, form } }) =>
      form !== "heading" &&
      /\b(function|callback|fun\()/i.test(context.leadIn) &&
      fieldWords.test(context.leadIn) &&
      !/setup/.test(context.leadIn),
    isOptions: false,
  },
  {
    reason: "the keys of a variable",
    applies: (facts) =>
      !facts.group.parent &&
      /\b(keys|fields):?\s*$/.test(facts.first.context.leadIn) &&
      !/setup|config/i.test(facts.first.context.leadIn) &&
      !isSet(facts),
    isOptions: false,
  },
  {
    reason: "the values of an option",
    applies: (facts) =>
      /\b(valid|possible|allowed)\s+values(\s+are)?:\s*$/i.test(facts.first.context.leadIn) ||
      (/^value/i.test(facts.first.column) && !isSet(facts)) ||
      facts.share((_, { after }) => /\(default\)|\(the default\)/i.test(after)) > 0 ||
      (facts.first.form !== "heading" &&
        !/default|type/i.test(facts.group.headers) &&
        !isSet(facts) &&
        facts.share((_, { text }) => /\bdefaults?(:| to| is)/i.test(text)) < 0.3 &&
        valueWords.test(
          `${facts.first.context.heading}\n${facts.first.context.leadIn.slice(-80).replace(/default values?/gi, "")}`,
        )),
    isOptions: false,
  },
  {
    reason: "the keys of an option that is a table",
    applies: (facts) =>
      optionPath(facts.group) !== "" &&
      topics.option.test(facts.first.context.trail.join()) &&
      (isSet(facts) || /\b(table|options|settings)\b/i.test(facts.group.parent?.after ?? "")),
    isOptions: true,
  },
  {
    reason: "the parts of another name",
    applies: ({ group }) => group.parent?.isCode === true,
    isOptions: false,
  },
  {
    reason: "a column of options",
    applies: ({ first, group }) =>
      /^(options?\b|setting|propert|config)/i.test(first.column) ||
      (/default/i.test(group.headers) && topics.option.test(first.context.trail.join())),
    isOptions: true,
  },
  {
    reason: "plain words",
    applies: (facts) =>
      facts.share((name, { isCode, isBold }) => isCode || isBold || isCompound(name)) < 0.5 &&
      !(isSet(facts) && facts.share(isCompound) > 0),
    isOptions: false,
  },
  {
    reason: "names with nothing said of them",
    applies: ({ first, share }) =>
      first.form !== "heading" && share((_, { after, rest }) => after + rest !== "") < 0.5,
    isOptions: false,
  },
  {
    reason: "announced as options",
    applies: ({ first: { context, form } }) =>
      form !== "paragraph" &&
      /\b(options|settings|config(uration)?)\W*$|\b(options|settings)\b/i.test(
        `${context.leadIn}\n${context.heading}`,
      ),
    isOptions: true,
  },
  {
    reason: "in a section on options, and spelled or set like options",
    applies: (facts) =>
      topics.option.test(`${facts.first.context.trail.slice(-3).join()} ${facts.first.context.heading}`) &&
      (facts.share(isCompound) >= 0.4 || isSet(facts)),
    isOptions: true,
  },
  {
    reason: "headings that are spelled like options",
    applies: ({ first, share }) => first.form === "heading" && share(isCompound) >= 0.5,
    isOptions: true,
  },
];

/** Why the names of a group are no options, if they are not. */
export function refusalOfOptions(group: Group, evidence: Evidence): string | undefined {
  const named = group.members.flatMap((member) => {
    const name = optionName(member.starts[0] ?? "", member);
    return name === undefined ? [] : { name, member };
  });
  const share: Facts["share"] = (test) =>
    named.filter(({ name, member }) => test(name, member)).length / named.length;
  const facts = { first: group.members[0] as Passage, group, share, evidence };
  const verdict = named.length > 0 ? verdicts.find(({ applies }) => applies(facts)) : undefined;
  if (!verdict) return "nothing says that its list is of options";
  return verdict.isOptions ? undefined : `its list seems to be ${verdict.reason}`;
}
