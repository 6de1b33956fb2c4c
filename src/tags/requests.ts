/** Works out the tag names that each heading, term and anchor requests. */

import type { Heading, Nodes } from "mdast";
import { layoutOf } from "../layouts/index.js";
import { headingName, mappingName } from "../layouts/names.js";
import type { Settings } from "../options/settings.js";
import { levelOf } from "../tree/headings.js";
import type { Target, Term } from "../tree/nodes.js";
import { Trail } from "../tree/outline.js";
import type { Page } from "../tree/page.js";
import { textOf } from "../tree/query.js";
import { collect, walk } from "../tree/walk.js";

/** The order in which requests are met. What panvimdoc tags too comes first, so that nothing else takes its name. */
export const ranks = ["section", "established", "generated", "new", "whenLinked"] as const;

export interface TagRequest {
  target: Target;
  rank: (typeof ranks)[number];
  /** In order of preference. */
  names: string[];
  /** For a heading, the one that it stands under. */
  above?: Heading | undefined;
  isMapping?: boolean;
}

function mappingRequest(target: Heading | Term, settings: Settings): TagRequest | undefined {
  const name = mappingName(target.data?.name ?? textOf(target));
  const prefix = settings.docMappingProjectName ? `${settings.projectName}-` : "";
  return name ? { target, rank: "established", names: [prefix + name], isMapping: true } : undefined;
}

function rankOf(heading: Heading, { toc, tocDepth }: Settings): TagRequest["rank"] {
  const { origin, isSection, isQuestion, isEntry, typed } = heading.data ?? {};
  const isListed = levelOf(heading) <= 2 || isSection || (toc && levelOf(heading) <= tocDepth);
  if (isQuestion || !(isListed || isEntry)) return "whenLinked";
  if (origin === "generated") return "generated";
  if (origin || heading.depth > 2) return "new";
  return heading.depth === 1 && (typed?.depth ?? 1) <= 2 ? "section" : "established";
}

export function collectRequests(page: Page): TagRequest[] {
  const { tree, settings } = page;
  const requests: (TagRequest | undefined)[] = [];
  const prefix = `${settings.projectName}-`;
  const trail = new Trail<Heading>();
  const requestsOf = (target: Heading): (TagRequest | undefined)[] => {
    const { wantedTags, isMapping, hasDocName } = target.data ?? {};
    const above = trail.enter(target.depth, target).at(-1);
    const sole = collect(target, "vimTag").find((tag) => tag.isSole);
    if (sole) return [{ target, rank: "established", names: [sole.name] }];
    if (wantedTags) return wantedTags.map((name) => ({ target, rank: "new", names: [name] }));
    if (isMapping && hasDocName) return [];
    const names = layoutOf(settings)
      .namesOf(target, above, page)
      .map((name) => prefix + name);
    return [
      (isMapping && mappingRequest(target, settings)) || {
        target,
        rank: rankOf(target, settings),
        names,
        above,
      },
    ];
  };
  walk(tree, (node: Nodes) => {
    if (node.type === "heading") {
      requests.push(...requestsOf(node));
    } else if (node.type === "entry" && node.form === "mapping") {
      for (const term of node.children)
        if (term.type === "term") requests.push(mappingRequest(term, settings));
    } else if (node.type === "term") {
      for (const name of node.data?.wantedTags ?? [])
        requests.push({ target: node, rank: "new", names: [name] });
    } else if (node.type === "anchor" && node.data?.formerHeading) {
      requests.push({ target: node, rank: "whenLinked", names: [] });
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
