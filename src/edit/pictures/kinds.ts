/** The rules of thumb for what a picture is. test/pictures.test.js has their table of examples. */

import type { Image } from "mdast";
import { oneLine } from "../../support/text.js";

const badgeUrl = new RegExp(
  [
    String.raw`//[^/]*\b(shields\.io|badgen\.net|forthebadge\.com|codecov\.io|coveralls\.io|travis-ci\.\w+|circleci\.com|awesome\.re)/`,
    String.raw`//[^/]*\b(place-?hold(er)?\.\w+|readme-swatches\.[\w.]+|buymeacoffee\.com|ko-fi\.com|liberapay\.com|paypalobjects\.com)/`,
    "[/._-](badges?|shield)([/._?-]|$)",
  ].join("|"),
  "i",
);

/** A badge, a colour swatch or a button. */
export function isBadge({ url }: Image): boolean {
  return badgeUrl.test(url.slice(0, 500));
}

export function isAvatar({ url }: Image): boolean {
  return /\bavatars?\d*[./]|gravatar\.com|github\.com\/[\w-]+\.png/i.test(url.slice(0, 500));
}

const chartHost =
  /star-history\.com|starchart\.cc|contrib\.rocks|contributors-img|repobeats\.|opencollective\.com|reporoster\.com|repology\.org|trendshift\.io|github-readme-stats/i;
const ornament =
  /(?<![a-z])(logos?|logotype|banner|mascot|favicon|sponsors?|donate|footers?|divider|spacer|transparent\.png|stargazers|star history|contributors|buy.?me.?a.?coffee)(?![a-z])/i;

/** A picture that tells a reader of the help nothing: a logo, an icon, a face, or a chart of stars or sponsors. */
export function isDecoration(image: Image): boolean {
  const url = image.url.slice(0, 500);
  const fileName = url
    .replace(/[?#].*/, "")
    .split("/")
    .slice(-2)
    .join("/");
  const isIcon = (image.data?.pixels ?? Number.POSITIVE_INFINITY) <= 64;
  return (
    url === "" ||
    url.startsWith("data:") ||
    isIcon ||
    isAvatar(image) ||
    chartHost.test(url) ||
    ornament.test(`${fileName} ${image.alt ?? ""}`)
  );
}

/** Whether a name, if there is one, says only that something is shown. */
export function isGeneric(name: string): boolean {
  return /^(demo|preview|screenshot)?$/i.test(name);
}

/** What a camera, an upload or a hurry leaves as a picture's text. */
const noName =
  /^(image|img|imgur|giphy|asciicast|picture|pic|photo|gif|video|alt( text)?|untitled|(screen ?(shot|recording|cast)|cleanshot|kapture|peek)\b.*\d.*|\S+\.(png|jpe?g|gif|webp|svg|mp4|mov|webm)|[\d\W_]*|[\da-f-]{20,})$/i;

/** The picture's own name, if it has one that says something. */
export function nameOfPicture({ alt }: Image): string {
  const name = oneLine(alt ?? "");
  return noName.test(name.slice(0, 200).replace(/[\s_-]*\d+$/, "") || name) || noName.test(name.slice(0, 200))
    ? ""
    : name;
}

export function isStarChart({ url }: Image): boolean {
  return /star-history\.com|starchart\.cc|reporoster\.com|repobeats\./i.test(url.slice(0, 500));
}

export function isVideoUrl(url: string): boolean {
  return /^https?:\/\/([\w-]+\.)*(youtube\.com|youtu\.be|vimeo\.com|asciinema\.org|bilibili\.com|loom\.com)\/.|\.(mp4|mov|webm)$/i.test(
    url.slice(0, 500),
  );
}
