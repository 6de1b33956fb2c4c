/** GitHub's additions to Markdown, from remark-gfm. A text gets only the constructs that it may use. */

import type { Extension as TreeExtension } from "mdast-util-from-markdown";
import type { Construct, ConstructRecord, Extension } from "micromark-util-types";
import remarkGfm from "remark-gfm";
import { unified } from "unified";
import { memoize } from "../../support/memoize.js";
import { guarded, matchAt } from "./construct.js";

const gfm = unified().use(remarkGfm).freeze().data();
const tokens: Extension = gfm.micromarkExtensions?.[0] ?? {};

/** What a text must hold for a construct to match. The one for e-mail would else be tried at every word. */
const signs: Record<string, RegExp> = {
  protocolAutolink: /(?<!\]\(|=")https?:\/\//i,
  wwwAutolink: /(?<!\/)www\./i,
  emailAutolink: /[\w.+-]@[\w-]+\.\w/,
  gfmFootnoteDefinition: /\[\^/,
  gfmFootnoteCall: /\[\^/,
  gfmPotentialFootnoteCall: /\[\^/,
  strikethrough: /~~|~[^\s~](?:[^~]*[^\s~])?~/,
  table: /-[ \t:]*\||\|[ \t:]*-|^[ \t>]*(:-+:?|-+:)[ \t]*$/m,
  tasklistCheck: /\[[ \tx]\]/i,
};

const urlConstructs = ["protocolAutolink", "wwwAutolink"];

function mapConstructs(
  record: ConstructRecord = {},
  change: (construct: Construct) => Construct[],
): ConstructRecord {
  const entries = Object.entries(record).map(
    ([code, list = []]) => [code, [list].flat().flatMap(change)] as const,
  );
  return Object.fromEntries(entries.filter(([, list]) => list.length > 0));
}

/** `names` are joined by blanks. */
const without = memoize((names: string): Extension => {
  const unused = names.split(" ");
  const keep = (construct: Construct): Construct[] =>
    construct.name && unused.includes(construct.name) ? [] : [construct];
  const { document, flow, text, insideSpan, attentionMarkers } = tokens;
  return {
    document: mapConstructs(document, keep),
    flow: mapConstructs(flow, keep),
    text: mapConstructs(text, keep),
    ...(!unused.includes("strikethrough") && { insideSpan, attentionMarkers }),
  };
});

export function gfmTokensFor(source: string): Extension {
  const unused = Object.keys(signs).filter((name) => !signs[name]?.test(source));
  const extension = without(unused.join(" "));
  if (!/[^\w\s]{32}/.test(source)) return extension;
  // A long run of punctuation in a URL would be read again from each of its characters.
  const isShort = (offset: number): boolean =>
    !matchAt(/(?:https?:|www\.)[^\s<]*?[^\w\s]{32}/iy, source, offset);
  const guard = (construct: Construct): Construct[] => [
    urlConstructs.includes(construct.name ?? "") ? guarded(construct, isShort) : construct,
  ];
  return { ...extension, text: mapConstructs(extension.text, guard), disable: { null: urlConstructs } };
}

export const gfmNodes: TreeExtension[] = gfm.fromMarkdownExtensions?.flat() ?? [];

/**
 * remark-gfm searches the finished tree once more, for addresses in brackets and the like. The help shows those as
 * typed in any case, and the search would cost the text around them its position, which messages need.
 */
export function withoutAddressSearch(extension: TreeExtension): TreeExtension {
  return extension.enter?.literalAutolink ? { ...extension, transforms: [] } : extension;
}
