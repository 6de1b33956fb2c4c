/** The rules of thumb for what a picture is. test/edit/pictures.test.js has their table of examples. */

import type { Image, RootContent } from "mdast";
import { oneLine } from "../../support/text.js";
import { wordCount } from "../../tree/query.js";
import { isOnHost, splitUrl } from "../urls.js";

const badgeHosts =
  "shields.io badgen.net forthebadge.com codecov.io coveralls.io travis-ci circleci.com awesome.re buymeacoffee.com ko-fi.com liberapay.com paypalobjects.com".split(
    " ",
  );
const swatchHosts = ["placehold", "placeholder", "place-hold", "readme-swatches"];
const starHosts = ["star-history.com", "starchart.cc", "reporoster.com", "repobeats"];
const chartHosts =
  "contrib.rocks contributors-img opencollective.com repology.org trendshift.io github-readme-stats".split(
    " ",
  );
const videoHosts = ["youtube.com", "youtu.be", "vimeo.com", "asciinema.org", "bilibili.com", "loom.com"];

/** A badge, a colour swatch or a button. */
export function isBadge(image: Image): boolean {
  const { url } = image;
  const isNamedSo = /[/._-](badges?|shield)([/._?-]|$)/i.test(url.slice(0, 500));
  return (
    isNamedSo || isOnHost(url, badgeHosts) || isOnHost(url, swatchHosts) || colourOf(image) !== undefined
  );
}

export function isAvatar({ url }: Image): boolean {
  return /\bavatars?\d*[./]|gravatar\.com|github\.com\/[\w-]+\.png/i.test(url.slice(0, 500));
}

const ornament =
  /(?<![a-z])(logos?|logotype|mascot|favicon|donate|sponsor|divider|spacer|transparent\.png|stargazers|star history|buy.?me.?a.?coffee)(?![a-z])/i;

/** The colour of a swatch, as `#rrggbb`. */
export function colourOf(image: Image): string | undefined {
  const isSwatch =
    isOnHost(image.url, swatchHosts) || /swatch/i.test(image.url) || /^#[\da-f]{6}$/i.test(image.alt ?? "");
  const digits =
    isSwatch && /(?<![\da-z])[\da-f]{6}(?![\da-z])/i.exec(`${image.alt} ${image.url.slice(0, 500)}`)?.[0];
  return digits ? `#${digits}` : undefined;
}

export function isIcon({ data }: Image): boolean {
  return (data?.pixels ?? Number.POSITIVE_INFINITY) <= 64;
}

/** Why a picture tells a reader of the help nothing, if it is a logo, an icon, a face or a chart. */
export function whyDecoration(image: Image): string | undefined {
  const { url, alt } = image;
  if (!hasAddress(image)) return "it has no address to show";
  if (isIcon(image)) return "it has the size of an icon";
  if (isAvatar(image)) return "it is an avatar";
  if (isStarChart(image) || isOnHost(url, chartHosts)) return "it is a chart of the repository's statistics";
  const path = url.slice(0, 500).replace(/[?#].*/, "");
  const fileName = path.split("/").slice(-2).join("/");
  // A longer name describes a screenshot, which may show a logo among other things.
  const word = wordCount(alt ?? "") > 6 ? undefined : ornament.exec(`${fileName} ${alt ?? ""}`)?.[0];
  return word && `its name says "${word}"`;
}

export function hasAddress({ url }: Image): boolean {
  return url !== "" && !url.startsWith("data:");
}

/** Alt text that names nothing: a stock word, a file name, a date or an id. */
const noName =
  /^(image|img|imgur|giphy|asciicast|picture|pic|photo|gif|video|alt( text)?|untitled|(screen ?(shot|recording|cast)|cleanshot|kapture|peek)\b.*\d.*|\S+\.(png|jpe?g|gif|webp|svg|mp4|mov|webm)|[\d\W_]*|[\da-f-]{20,})$/i;

/** The picture's own name, if it has one that says something. */
export function nameOfPicture({ alt }: Image): string {
  const name = oneLine(alt ?? "");
  const start = name.slice(0, 200);
  return noName.test(start) || noName.test(start.replace(/[\s_-]*\d+$/, "")) ? "" : name;
}

export function isStarChart({ url }: Image): boolean {
  return isOnHost(url, starHosts);
}

export function isVideoUrl(url: string): boolean {
  const isOnVideoSite = isOnHost(url, videoHosts) && splitUrl(url).rest.length > 1;
  return isOnVideoSite || /\.(mp4|mov|webm)$/i.test(url);
}

/** Whether the picture at an index stands for a word: a word or a colon leads up to it, or the sentence goes on after it. */
export function isInSentence(siblings: readonly RootContent[], index: number): boolean {
  const [before, after] = [siblings[index - 1], siblings[index + 1]];
  return (
    (before?.type === "text" && /[\p{L}:] $/u.test(before.value.slice(-3))) ||
    (after?.type === "text" && /^ \p{Ll}/u.test(after.value))
  );
}
