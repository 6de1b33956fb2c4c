// What an author would notice between two compilations of one file.
import { structuredPatch } from "diff";

/** The tags that `:helptags` would index. Code blocks have none. */
function tagsOf(help) {
  const prose = help.replace(/(^| )>[a-z0-9]*\n(?:(?:[ \t].*)?\n)*/gm, "\n");
  return new Set(Array.from(prose.matchAll(/(?<=^|[ \t])\*([^\s*|]+)\*(?=\s|$)/gm), ([, tag]) => tag));
}

function missing(old, next) {
  const kept = tagsOf(next);
  return [...tagsOf(old)].filter((tag) => !kept.has(tag));
}

/** Each side is `{ help, fixedHelp, messages }`, where `fixedHelp` is the help without automatic tags. */
export function differenceOf(old, next) {
  const lostTags = [
    ...new Set([...missing(old.fixedHelp, next.fixedHelp), ...missing(old.fixedHelp, next.help)]),
  ];
  const { hunks } = structuredPatch("", "", old.help, next.help, "", "", { context: 2 });
  return {
    lostTags,
    lostAutomaticTags: missing(old.help, next.help).filter((tag) => !lostTags.includes(tag)),
    newMessages: next.messages.filter((message) => !old.messages.includes(message)),
    diff: hunks.flatMap(({ oldStart, newStart, lines }) => [`@@ -${oldStart} +${newStart} @@`, ...lines]),
  };
}
