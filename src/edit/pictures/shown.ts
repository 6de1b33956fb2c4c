/** The words and the links that stand for a picture in the help. */

import type { Image, Link, ListItem, Paragraph, PhrasingContent, RootContent } from "mdast";
import { letters } from "../../support/text.js";
import { list, listItem, paragraph, text } from "../../tree/build.js";
import { hasAddress, nameOfPicture } from "./kinds.js";

/** An image that the help shows, the page that it linked to, and the heading that it stood under. */
export interface Listed {
  image: Image;
  target: string | undefined;
  section: string;
}

function linkTo(url: string, { position }: Image, children: PhrasingContent[] = []): Link {
  return { type: "link", url, children, position, data: { isExternal: true } };
}

function kindOf(image: Image): string {
  return image.data?.isVideo ? "Video" : "Picture";
}

function described({ image, target }: Listed, name: string): PhrasingContent[] {
  return [
    hasAddress(image) ? linkTo(image.url, image, name ? [text(name)] : []) : text(name),
    ...(target ? [text(" links to "), linkTo(target, image)] : []),
  ];
}

/** Where it stands, a picture needs no name that repeats its heading. */
function announced(picture: Listed): Paragraph {
  const own = nameOfPicture(picture.image);
  const name = letters(own) === letters(picture.section) ? "" : own;
  const words = [text(`${kindOf(picture.image)}: `), ...described(picture, name)];
  return { ...paragraph(words), data: { isPicture: true } };
}

export function inPlace(pictures: readonly Listed[]): RootContent[] {
  const lines = pictures.map(announced);
  return lines.length > 1 ? [list(lines.map((line) => listItem([line])))] : lines;
}

/** A name of one word, or one that another picture has too, needs its section as well. */
export function itemOf(picture: Listed, index: number, all: readonly Listed[]): ListItem {
  const { image, section } = picture;
  const own = nameOfPicture(image);
  const where = section ? `under "${section}"` : "at the top";
  const isRepeated = [all[index - 1], all[index + 1]].some((other) => other?.image.alt === image.alt);
  const isPlaced =
    (own.includes(" ") && !isRepeated) || (section !== "" && letters(own) === letters(section));
  const name = isPlaced ? `${kindOf(image)}: ${own}` : `${kindOf(image)} ${where}${own && `: ${own}`}`;
  return listItem([paragraph(described(picture, name))]);
}

/** Among words, the bare URL of a picture with no name would read as a link. */
export function inSentence(picture: Listed, isAmongWords: boolean): PhrasingContent[] {
  const name = nameOfPicture(picture.image);
  const shown = described(picture, name);
  return name || !isAmongWords
    ? shown
    : [text(`(${kindOf(picture.image).toLowerCase()}: `), ...shown, text(")")];
}
