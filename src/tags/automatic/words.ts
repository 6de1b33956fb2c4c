/** The words that say what kind of name the text below them lists. */

import type { Kind } from "./names.js";

/** "none" marks siblings that are no names. */
const words = {
  none: /\b(?:param(?:eter)?s|arg(?:ument)?s|returns?|(?:possible|valid|allowed|accepted) values|one of|choices|examples?|requirements|dependencies|credits)\b/g,
  command: /(?<!auto[- ]?|shell )\b(?:sub-?)?commands?\b(?![- ]line)|命令|コマンド/g,
  function: /\b(?:api|functions?|methods?)\b/g,
  highlight: /highlight|\bhl|\bcolou?rs\b|高亮/g,
  event: /\bevents?\b|auto ?c(?:m|omman)d/g,
  key: /\b(?:keys?\b|key ?(?:map|bind|stroke)|map(?:ping)?s?\b|bindings?\b|shortcuts?\b|hotkeys?\b|text.?objects?\b|motions\b)|快捷键/g,
  option: /option(?!al)|\bopts\b|config|setting|setup|customi[sz]|variables?\b|配置|設定/g,
};

/** The kinds that a text names, the last first, since that is nearest to what follows. */
export function kindsIn(text: string): (Kind | "none")[] {
  const lower = text.toLowerCase();
  return Object.entries(words)
    .filter(([, pattern]) => lower.search(pattern) >= 0)
    .flatMap(([kind, pattern]) => Array.from(lower.matchAll(pattern), ({ index }) => ({ kind, index })))
    .sort((a, b) => b.index - a.index)
    .map(({ kind }) => kind as Kind | "none");
}
