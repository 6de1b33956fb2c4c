/** The words in a heading, a column's header or a sentence that say what the text is about. */

import type { Context } from "./passages.js";

export const topics = {
  command: /(?<!auto[- ]?|shell |default )\b(sub-?)?commands?\b|命令|コマンド/i,
  function: /\b(api|functions?|methods?)\b/i,
  key: /\b(keys?\b|key ?(map|bind|stroke)|map(ping)?s?\b|bindings?\b|shortcuts?\b|hotkeys?\b|text ?objects?\b)|快捷键/i,
  highlight: /highlight|\bhl|\bcolou?rs\b|高亮/i,
  event: /\bevents?\b|auto ?c(m|omman)d/i,
  option: /option|\bopts\b|config|setting|setup|customi[sz]|配置|設定/i,
};

const history = /change ?log|migrat|upgrad|breaking|\bnews\b|what.s new|deprecat|^history$/im;
/** Sections that authors leave open by mistake, with the rest of the manual below them. */
const plans = /\bto-?dos?\b|roadmap/i;
const otherPlugins =
  /alternatives|similar|related|compar|integrat|install|requirement|dependenc|credit|acknowledg|contribut|develop|troubleshoot|\bfaq\b/i;
const pictures = /screenshot|showcase|gallery/i;

/** The first heading may be the title, which says nothing of its sections. */
function isUnder(pattern: RegExp, { trail, heading }: Context): boolean {
  return (
    pattern.test(heading) ||
    trail.some((name, index) => (index > 0 || trail.length === 1 || name.length < 16) && pattern.test(name))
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

/** A name there may be gone, or not have come yet. */
export const isAboutOtherVersions = perHeading(
  (context) => plans.test(context.heading) || isUnder(history, context),
);

/** A list there is of other plugins' names, or of examples. */
export const isAside = perHeading((context) => {
  if (isUnder(pictures, context)) return true;
  if (!isUnder(otherPlugins, context)) return false;
  return (
    /integrat/i.test(context.trail.join()) ||
    !Object.values(topics).some((topic) => topic.test(context.heading))
  );
});
