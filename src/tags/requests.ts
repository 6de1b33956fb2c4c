/** Works out the tag names that each heading, term and anchor requests. */

import type { Heading, Nodes } from "mdast";
import type { Settings } from "../options/settings.js";
import { memoize } from "../support/memoize.js";
import { isMappingHeading, levelOf } from "../tree/headings.js";
import type { Target, Term } from "../tree/nodes.js";
import { Trail } from "../tree/outline.js";
import { hasTidyTags, type Page } from "../tree/page.js";
import { textOf } from "../tree/query.js";
import { collect, walk } from "../tree/walk.js";
import { isWorthKeeping, legacyHeadingName, legacyMappingName } from "./legacy.js";
import { headingName, keywordsOf, mappingName, tidyName, withoutOrnaments } from "./names.js";

/** The order in which requests are met. A tag that panvimdoc gave too comes first, so that nothing new takes it away. */
export const ranks = ["established", "generated", "new", "whenLinked"] as const;

export interface TagRequest {
  target: Target;
  rank: (typeof ranks)[number];
  /** In order of preference. */
  names: string[];
  /** The tag that panvimdoc or an earlier release gave it, if that worked. */
  legacy?: string | undefined;
}

/** `isAsReleased` keeps the ornaments, as the tags of earlier releases did. */
function ownName(heading: Heading, isAsReleased = false): string {
  const text = heading.data?.name ?? textOf(heading);
  return headingName(isAsReleased ? text : withoutOrnaments(text)) || "section";
}

/** The usual tag of a heading that stands below the H1 `section`. */
export function tagByText(heading: Heading, section: Heading | undefined, settings: Settings): string {
  const isNested = section && heading.depth === 2 && settings.dedupSubheadings && !settings.shortTags;
  return [
    settings.projectName,
    ...(isNested ? [section, heading] : [heading]).map((each) => ownName(each, true)),
  ].join("-");
}

function mappingRequest(target: Heading | Term, settings: Settings): TagRequest | undefined {
  const name = mappingName(target.data?.name ?? textOf(target));
  if (!name) return undefined;
  const prefix = settings.docMappingProjectName ? `${settings.projectName}-` : "";
  const text = target.data?.legacyText ?? "";
  const legacy = legacyMappingName(text);
  const isKept =
    /\w/.test(legacy) &&
    !(settings.shortTags && legacy.endsWith("?")) &&
    !text.includes("<") &&
    isWorthKeeping(prefix + legacy, target.type === "term" ? "" : text);
  return {
    target,
    rank: "established",
    names: [prefix + name],
    legacy: isKept ? prefix + legacy : undefined,
  };
}

/** Returns the function that names each heading, to be called on all of them in order. */
function headingNamer(page: Page): (heading: Heading) => TagRequest {
  const { settings } = page;
  const prefix = `${settings.projectName}-`;
  const nameOf = memoize((heading: Heading) => ownName(heading));
  const isOrnamented = memoize((heading: Heading) => nameOf(heading) !== ownName(heading, true));
  const trail = new Trail<Heading>();
  /** The last H1 written in Markdown, and the last of those that panvimdoc saw as one. */
  let section: Heading | undefined;
  let legacySection: Heading | undefined;
  return (target) => {
    const { depth, data } = target;
    const name = nameOf(target);
    const above = trail.enter(depth, target).at(-1);
    if (depth === 1 && !data?.origin) section = target;
    if (section === target && data?.legacyText !== undefined) legacySection = target;

    const isListed =
      levelOf(target) <= 2 || data?.isSection || (settings.toc && levelOf(target) <= settings.tocDepth);
    const known =
      data?.origin === "generated" ? "generated" : data?.origin || depth > 2 ? "new" : "established";
    const rank = isListed ? known : "whenLinked";
    const hasOrnament = [target, section].some((each) => each && isOrnamented(each));
    const released = hasOrnament ? tagByText(target, section, settings) : undefined;
    if (hasTidyTags(page)) {
      const tidy = (each: Heading): string =>
        keywordsOf(tidyName(each.data?.name ?? textOf(each), settings.projectName)) || nameOf(each);
      const names = [tidy(target), name, ...(above ? [`${tidy(above)}-${tidy(target)}`] : [])];
      return {
        target,
        rank: data?.isQuestion ? "whenLinked" : rank,
        names: names.map((each) => prefix + each),
      };
    }
    if (settings.shortTags)
      return {
        target,
        rank,
        legacy: released,
        names: [prefix + name, ...(above ? [`${prefix}${nameOf(above)}-${name}`] : [])],
      };

    const under = (parent: Heading | undefined): Heading[] =>
      parent && depth === 2 && settings.dedupSubheadings ? [parent, target] : [target];
    const legacy =
      prefix +
      under(legacySection)
        .map((heading) => legacyHeadingName(heading.data?.legacyText ?? ""))
        .join("-");
    const hasComment = under(legacySection).some((heading) => heading.data?.hasComment);
    const isKept = rank === "established" && isWorthKeeping(legacy, data?.legacyText ?? "", hasComment);
    return {
      target,
      rank,
      names: [prefix + under(section).map(nameOf).join("-")],
      legacy: isKept ? legacy : released,
    };
  };
}

export function collectRequests(page: Page): TagRequest[] {
  const { tree, settings } = page;
  const requests: (TagRequest | undefined)[] = [];
  const requestOfHeading = headingNamer(page);
  const prefix = `${settings.projectName}-`;
  let section: Heading | undefined;
  walk(tree, (node: Nodes) => {
    if (node.type === "heading" && node.depth === 1 && !node.data?.origin && !node.data?.wantedTags)
      section = node;
    const sole = node.type === "heading" ? collect(node, "vimTag").find((tag) => tag.isSole) : undefined;
    if (node.type === "heading" && sole) {
      // The headings below it keep their tags.
      if (!isMappingHeading(node, settings)) requestOfHeading(node);
      requests.push({ target: node, rank: "established", names: [sole.name] });
    } else if (node.type === "heading" && node.data?.wantedTags) {
      const legacy = node.data.wasTaggedByText ? tagByText(node, section, settings) : undefined;
      for (const name of node.data.wantedTags)
        requests.push({ target: node, rank: "new", names: [name], legacy });
    } else if (node.type === "heading" && isMappingHeading(node, settings)) {
      if (!node.data?.hasDocName) requests.push(mappingRequest(node, settings) ?? requestOfHeading(node));
    } else if (node.type === "heading") {
      requests.push(requestOfHeading(node));
    } else if (node.type === "entry" && node.form === "mapping") {
      for (const term of node.children)
        if (term.type === "term") requests.push(mappingRequest(term, settings));
    } else if (node.type === "term") {
      for (const name of node.data?.wantedTags ?? [])
        requests.push({ target: node, rank: "new", names: [name] });
    } else if (node.type === "anchor" && !node.data?.optionalTag && !node.data?.leadsTo) {
      // A command's case matters.
      const name = /^:[A-Z]\w*$/.test(node.id) ? node.id : headingName(node.id);
      const rank = node.data?.isAlwaysTagged ? "new" : "whenLinked";
      requests.push({ target: node, rank, names: [prefix + (name || "anchor")] });
    } else if (node.type === "contents") {
      requests.push({ target: node, rank: "generated", names: [`${prefix}table-of-contents`] });
    }
  });
  return requests.filter((request) => request !== undefined);
}
