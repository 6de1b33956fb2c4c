/** The node kinds that we add to mdast, and the facts that passes leave on nodes. */

import type { Heading, Literal, Node, Parent, PhrasingContent } from "mdast";
import type {} from "mdast-util-directive";

/** A tag that the author named. */
export interface VimTag extends Node {
  type: "vimTag";
  name: string;
  /** It stands in place of its heading's usual tag. */
  isSole?: boolean;
}

/** A place that links can point to. It gets a tag when one does. */
export interface Anchor extends Node {
  type: "anchor";
  id: string;
}

/** A link to a help tag. */
export interface HelpLink extends Node {
  type: "helpLink";
  tag: string;
}

/** The first child of a `labelled` block. */
export interface Label extends Parent {
  type: "label";
  children: PhrasingContent[];
}

/** A `Label ~` line and a body: an alert, a `:::` block or `<details>`. */
export interface Labelled extends Parent {
  type: "labelled";
  indent: number;
}

/** What an `entry` defines. Terms are its first children. */
export interface Term extends Parent {
  type: "term";
  children: PhrasingContent[];
}

/** A mapping, or a definition from source code: terms, then their description. */
export interface Entry extends Parent {
  type: "entry";
  /** A `mapping` is tagged by its terms; a `reference` has only the tags that it names. */
  form: "mapping" | "reference";
}

/** The place of the table of contents. */
export interface Contents extends Node {
  type: "contents";
}

/** Lines of prose that are not filled. */
export interface Verbatim extends Literal {
  type: "verbatim";
}

/** Lines that were typed as help. They hold no code block. */
export interface HelpText extends Literal {
  type: "helpText";
}

/** What a `panvimdoc-sync` directive gives, in a tree for GitHub. Its copy stands between two lines of its file. */
export interface Region extends Parent {
  type: "region";
  after: number;
  before: number;
}

/** Text that the Markdown writer must not escape. */
export interface Unescaped extends Literal {
  type: "unescaped";
}

/** An HTML comment's text. Gone once a file is read. */
export interface Comment extends Literal {
  type: "comment";
}

/** One `:::` line. Gone once a file is read. */
export interface ColonFence extends Literal {
  type: "colonFence";
}

/** A block that starts with `: `. Gone once a file is read. */
export interface Description extends Parent {
  type: "description";
}

/** A node that can carry tags and be linked to. */
export type Target = Heading | Term | Anchor | Contents;

interface AddedPhrasing {
  vimTag: VimTag;
  anchor: Anchor;
  helpLink: HelpLink;
  unescaped: Unescaped;
}

interface AddedBlocks {
  labelled: Labelled;
  entry: Entry;
  contents: Contents;
  verbatim: Verbatim;
  helpText: HelpText;
  region: Region;
  colonFence: ColonFence;
  description: Description;
}

declare module "mdast" {
  interface PhrasingContentMap extends AddedPhrasing {}
  interface BlockContentMap extends AddedBlocks {}
  interface RootContentMap extends AddedPhrasing, AddedBlocks {
    label: Label;
    term: Term;
    comment: Comment;
  }

  interface Data {
    /** On a target: the tags that the tag table gave it. Links use the first. */
    tags?: string[];
    /** On a heading: its anchor on GitHub, then others that it answers to. On the contents: those of headings it replaced. */
    anchors?: string[];
    /** On a heading: the text that its tag is made from, if not all that it shows. */
    name?: string;
    /** On a heading or term: the text that panvimdoc would have made its tag from. */
    legacyText?: string;
    /** On a heading or term: the tag that panvimdoc gave it, where ours differs. */
    legacyTag?: string;
    /** On a heading or image: why panvimdoc never saw it. */
    origin?: "html" | "generated" | "comment";
    /** On a heading or term: `{doc=name}` follows it. */
    hasDocName?: boolean;
    /** On a heading or term from source code: its tags. Unlike those that an author names, a repeat is numbered. */
    wantedTags?: string[];
    /** On an anchor: a tag that it gets if nothing else wants that. */
    spareTag?: string;
    /** On a heading: it is shown as a numbered section. */
    isSection?: boolean;
    /** On a heading: the contents leave it out. */
    isUnlisted?: boolean;
    /** On an entry: its text is not indented. */
    isFlush?: boolean | undefined;
    /** On a heading: GitHub does not show it. */
    isHidden?: boolean;
    /** On an anchor: tag it even if nothing links to it. */
    isAlwaysTagged?: boolean;
    /** On a link or a help link: where it leads. Its tag is filled in once that has one. */
    target?: Target;
    /** On a link: the author asked for a note, or for none. */
    note?: boolean;
    /** On a link: it is shown as a URL, wherever it points. */
    isExternal?: boolean;
    /** On code: the block opens with a bare `>`. */
    hidesLanguage?: boolean;
    /** On a list item: what stands in place of its bullet. */
    marker?: string;
    /** On a directive: its source text. */
    typed?: string;
    /** On a root, until the dialects are read: its Markdown. */
    source?: string;
    /** On a node of a plugin's own kind: it stands among text. */
    isInline?: boolean;
    /** On a link: it leads to a file in the repository. */
    isPath?: boolean;
    /** On a heading: its section has no number. */
    isUnnumbered?: boolean;
    /** On an image: the larger of the width and the height that HTML gives it. */
    pixels?: number | undefined;
    /** On an image: the text leads up to it, so it stays whatever it shows. */
    isPromised?: boolean;
    /** On an image: it is a video. */
    isVideo?: boolean;
  }
}

declare module "unist" {
  interface Position {
    /** The file that the node was read from. */
    path?: string;
  }
}
