/** GitHub's additions to Markdown, from remark-gfm. A text gets only the constructs that it may use. */

import type { Extension as TreeExtension } from "mdast-util-from-markdown";
import type { Construct, ConstructRecord, Extension } from "micromark-util-types";
import { unified } from "unified";
import { memoize } from "../../support/memoize.js";
import { remarkGfm } from "../../support/packages.js";
import { guarded, matchAt } from "./construct.js";

interface Gfm {
  tokens: Extension;
  nodes: TreeExtension[];
}

let loaded: Gfm | undefined;

/** remark-gfm is some 80 files, which a text without its constructs does not need. */
function stockGfm(): Gfm {
  if (loaded) return loaded;
  const data = unified().use(remarkGfm().default).freeze().data();
  loaded = { tokens: data.micromarkExtensions?.[0] ?? {}, nodes: data.fromMarkdownExtensions?.flat() ?? [] };
  return loaded;
}

/** What a text must hold for a construct to match. The one for e-mail would else be tried at every word. */
const signs: Record<string, RegExp> = {
  protocolAutolink: /(?<!\]\()https?:\/\/|:\/\/[^\s)]{0,500}[_*]/i,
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
  const { document, flow, text, insideSpan, attentionMarkers } = stockGfm().tokens;
  return {
    document: mapConstructs(document, keep),
    flow: mapConstructs(flow, keep),
    text: mapConstructs(text, keep),
    ...(!unused.includes("strikethrough") && { insideSpan, attentionMarkers }),
  };
});

function tokensFor(source: string, unused: readonly string[]): Extension {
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

export function gfmFor(source: string): Gfm {
  const names = Object.keys(signs);
  const unused = names.filter((name) => !signs[name]?.test(source));
  if (unused.length === names.length) return { tokens: {}, nodes: [] };
  return { tokens: tokensFor(source, unused), nodes: stockGfm().nodes };
}

/**
 * remark-gfm searches the finished tree once more, for addresses in brackets and the like. The help shows those as
 * typed in any case, and the search would cost the text around them its position, which messages need.
 */
export function withoutAddressSearch(extension: TreeExtension): TreeExtension {
  return extension.enter?.literalAutolink ? { ...extension, transforms: [] } : extension;
}
