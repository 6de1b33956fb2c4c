/** The words in a heading, a column's header or a sentence that say what the text is about. */

import { type PluginName, wordsOfName } from "../../support/plugin-name.js";
import type { Context, Name } from "./names.js";
import type { Group, Passage } from "./passages.js";

type Words = Pick<RegExp, "test">;

/** As the flag `i`, with which a pattern takes much longer to compile. */
export function anyCase(pattern: RegExp): Words {
  return { test: (text) => pattern.test(text.toLowerCase()) };
}

export const topics = {
  command: anyCase(/(?<!auto[- ]?|shell |default )\b(sub-?)?commands?\b(?![- ]line)|命令|コマンド/),
  function: anyCase(/\b(api|functions?|methods?)\b/),
  key: anyCase(
    /\b(keys?\b|key ?(map|bind|stroke)|map(ping)?s?\b|bindings?\b|shortcuts?\b|hotkeys?\b|text ?objects?\b)|快捷键/,
  ),
  highlight: anyCase(/highlight|\bhl|\bcolou?rs\b|高亮/),
  event: anyCase(/\bevents?\b|auto ?c(m|omman)d/),
  option: anyCase(/option|\bopts\b|config|setting|setup|customi[sz]|配置|設定/),
};

const history = anyCase(
  /change ?log|migrat|upgrad|breaking(?! [a-bd-z])|\bnews\b|what.s new|deprecat|^history$|^\W*20\d\d[-./]\d\d?[-./]\d|^(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\w* [\d ,]*20\d\d\W*$/m,
);
/** Sections that authors leave open by mistake, with the rest of the manual below them. */
const plans = anyCase(/\bto-?dos?\b|roadmap/);
const otherPlugins = anyCase(
  /alternatives|similar|related|compar|integrat|install|requirement|dependenc|credit|acknowledg|contribut|develop|troubleshoot|\bfaq\b/,
);
const pictures = anyCase(/screenshot|showcase|gallery/);

/** A first H1 may be the title, which says nothing of its sections. */
function isUnder(pattern: Words, { page, trail, heading, sections }: Context): boolean {
  const hasTitle = !page.title && sections[0]?.data?.typed?.depth === 1;
  return (
    pattern.test(heading) ||
    trail.some(
      (name, index) =>
        (index > 0 || !hasTitle || trail.length === 1 || name.length < 16) && pattern.test(name),
    )
  );
}

/** The verdict is the same for all that stands under one heading or label. */
function perHeading(test: (context: Context) => boolean): (context: Context) => boolean {
  const verdicts = new WeakMap<Context["trail"], boolean>();
  return (context) => {
    if (!verdicts.has(context.trail)) verdicts.set(context.trail, test(context));
    return verdicts.get(context.trail) as boolean;
  };
}

export const otherVersions = "it stands only under a heading about changes or plans";

/** A name there may be gone, or not have come yet. */
export const isAboutOtherVersions = perHeading(
  (context) => plans.test(context.heading) || isUnder(history, context),
);

/** Beyond doubt, unlike "Todo list" or "Migrating plants". */
const versionsAlone = anyCase(
  /change ?log|what.s new|deprecat|breaking|roadmap|^\W*(to-?dos?|news)\W*$|\bv?\d\b/,
);
const change = anyCase(
  /\b(now|no longer|added|removed|renamed|replaced|deprecated|instead|will|planned)\b|->|→/,
);

/** Whether a list only describes what is there, though a word in its heading may suggest another version. */
export function isCurrentList({ members }: Group): boolean {
  const isPlainEntry = ({ after, rest, context }: Passage): boolean =>
    after + rest !== "" && !isUnder(versionsAlone, context) && !change.test(`${after} ${rest}`);
  return members.length > 1 && members.every(isPlainEntry);
}

/** Whether a sentence tells the reader to use something, though a word in its heading may suggest another version. */
export function isCurrentAdvice({ text, context }: Passage): boolean {
  return /\b(use|run) (the )?:/i.test(text) && !isUnder(versionsAlone, context) && !change.test(text);
}

/** A list there is of other plugins' names, or of examples. */
export const isAside = perHeading((context) => {
  if (isUnder(pictures, context)) return true;
  if (!isUnder(otherPlugins, context)) return false;
  return (
    /integrat/i.test(context.trail.join()) ||
    !Object.values(topics).some((topic) => topic.test(context.heading))
  );
});

const overview = anyCase(/feature|intro|overview|about|why|\btips?\b|\bnotes?\b|caveat|issues|limitation/);

/** The text there speaks of names that are explained elsewhere. */
export function isOverview({ heading }: Context): boolean {
  return heading === "" || overview.test(heading);
}

const installation = anyCase(/install|\b(lazy|packer)(\.nvim)?\W*$|\bvim-plug\b/);

export function isInstallation(context: Context): boolean {
  return isUnder(installation, context);
}

/** Whether a heading or a sentence offers its code as one way among many. */
export function isCalledExample(text: string): boolean {
  return /\b(examples?|samples?|recipes?|cookbook|my (own )?(config|setup))/i.test(text);
}

/** Whether two words differ at most in their ending, as "toggle" and "toggling" do. */
function areAkin(one: string, other: string): boolean {
  const [short, long] = one.length < other.length ? [one, other] : [other, one];
  return short === long || (short.length > 3 && long.startsWith(short.replace(/e$/, "")));
}

/** The words of a heading, or of the label below it. A long one is a sentence, and has none that stand out. */
function wordsOfHeading(heading: string): string[] {
  const words = wordsOfName(heading.slice(heading.lastIndexOf("\n") + 1));
  return words.length > 7 ? [] : words;
}

function ownWords({ name }: Name, plugin: PluginName): string[] {
  return name.endsWith(".setup()") ? [] : plugin.wordsAfter(name.replace(/.*[.#](?=.)/, ""));
}

/** Whether a heading says a name in words and little else, as "Persistent size" says `persist_size`. */
export function namesInWords(heading: string, name: Name, plugin: PluginName): boolean {
  const said = wordsOfHeading(heading);
  const words = said.length > 0 ? ownWords(name, plugin) : [];
  return (
    words.length > 0 &&
    said.length <= words.length + 2 &&
    words.every((word) => said.some((other) => areAkin(word, other)))
  );
}

const commonWord =
  /^(.{1,2}|use|set|get|the|for|and|with|enabled?|disabled?|default|custom|options?|opts|config)$/;

/** Whether a heading has one of a name's words, as "Session save location" has of `save_dir`. */
export function sharesWord(heading: string, name: Name, plugin: PluginName): boolean {
  const said = wordsOfHeading(heading);
  return ownWords(name, plugin).some(
    (word) => !commonWord.test(word) && said.some((other) => areAkin(word, other)),
  );
}

const aboutProject = anyCase(
  /^\W*(requirements|prerequisites|dependencies|alternatives|credits)\W*$|\b(submit|report)\w* .*\b(issue|bug|problem)|\bbug ?(report|tracker)/,
);

/** A section on requirements, credits or bug reports may name a command or a variable, but does not explain it. */
export function isAboutProject({ heading }: Context): boolean {
  return aboutProject.test(heading);
}
