/** Tells HTML from the `<leader>`, `<C-w>` and `<path>` of Vim's prose: only a real element used as one is markup. */

const names = (list: string): Set<string> => new Set(list.split(" "));

/** Elements that have no content. Bare, the others are likelier a placeholder than a tag. */
const bareVoid = names("br hr wbr");
export const voidElements = names("br hr wbr img source track input col area embed link meta param base");

/** Elements whose end tag authors leave out. */
const structural = names(
  "p div center details summary table thead tbody tr td th ul ol li dl dt dd h1 h2 h3 h4 h5 h6 blockquote",
);

const paired = names(
  "a abbr address article aside audio b bdo big button caption cite code colgroup del dfn em figcaption figure font " +
    "footer header i iframe ins kbd label main mark nav noscript object picture pre q rp rt ruby s samp script " +
    "section small span strike strong style sub sup svg tfoot time tt u var video html head body",
);

const tagStart =
  /<(\/?)([A-Za-z][A-Za-z0-9-]*)(?:(\s+(?:[\w:@.-]+\s+){0,9}[\w:@.-]+\s*=\s*(["']?))|(?=[\s/>]|$))/y;

export type IsElement = (offset: number) => boolean;

/** Returns the test of whether the `<` at an offset in `source` starts HTML. */
export function elementTest(source: string): IsElement {
  let lastEndTags: Map<string, number> | undefined;
  let withAttributes: Set<string> | undefined;
  const isClosedAfter = (name: string, offset: number): boolean => {
    lastEndTags ??= new Map(
      [...source.matchAll(/<\/([A-Za-z][\w-]*)\s*>/g)].map((match) => [match[1] as string, match.index]),
    );
    return (lastEndTags.get(name) ?? -1) > offset;
  };
  const isComponent = (name: string): boolean => {
    withAttributes ??= new Set(
      [...source.matchAll(/<([A-Z][a-z]\w*(?=[\s>])|[A-Za-z][\w-]*(?=\s+[\w:@.-]+=["']))/g)].map(
        (match) => match[1] as string,
      ),
    );
    return withAttributes.has(name);
  };

  return (offset) => {
    if (/^<!(--|doctype)/i.test(source.slice(offset, offset + 9))) return true;
    tagStart.lastIndex = offset;
    const [, slash, typed = "", attributes, quote] = tagStart.exec(source) ?? [];
    const name = typed.toLowerCase();
    const isKnown = paired.has(name) || structural.has(name) || voidElements.has(name);
    // A site generator's component, such as `<Badge type="info" />` or a pair of `<Tabs>`.
    if (slash) return isKnown || isComponent(typed);
    if (!isKnown) {
      const isNamedSo = /^[A-Z][a-z]/.test(typed);
      const rest = source.slice(offset + 1, offset + 500);
      return (
        (Boolean(quote) || isNamedSo) &&
        (isClosedAfter(typed, offset) || (quote || attributes ? /^[^<>]*\/>/ : /^\w+ \/>/).test(rest))
      );
    }
    if (attributes || bareVoid.has(name) || isClosedAfter(typed, offset)) return true;
    const standsApart = /(^|[\n>])[ \t]*$/.test(source.slice(Math.max(0, offset - 40), offset));
    return structural.has(typed) && (standsApart || /^(li|d[dt]|t[dhr])$/.test(typed));
  };
}

/** Whether an element that is bare and never closed is still to be read as one. */
export function mayStayOpen(name: string): boolean {
  return structural.has(name) || bareVoid.has(name);
}
