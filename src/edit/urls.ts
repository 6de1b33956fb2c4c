/** Answers where a URL leads. */

export function isWebUrl(url: string): boolean {
  return /^https?:/.test(url);
}

/** A URL's host, in lower case and without `www.`, and what follows it. Both are empty for a relative URL. */
export function splitUrl(url: string): { host: string; rest: string } {
  const [start, host = ""] = /^(?:https?:)?\/\/(?:www\.)?([^/?#]+)/i.exec(url) ?? [];
  return { host: host.toLowerCase(), rest: start ? url.slice(start.length) : "" };
}

/** Whether a URL's host holds one of some names between dots: `img.shields.io` holds `shields.io` and `shields`. */
export function isOnHost(url: string, names: readonly string[]): boolean {
  const dotted = `.${splitUrl(url).host}.`;
  return names.some((name) => dotted.includes(`.${name}.`));
}
