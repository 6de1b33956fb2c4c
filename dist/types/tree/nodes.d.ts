/** The node kinds that we add to mdast. data.ts has what the passes record on each kind. */
import type { Heading, Literal, Node, Parent, PhrasingContent } from "mdast";
/** A tag that the author named. */
export interface VimTag extends Node {
    type: "vimTag";
    name: string;
    /** It stands in place of its heading's usual tag. */
    isSole?: boolean;
    /** A comment names it, so it is no word of its sentence. */
    isComment?: boolean;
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
    interface PhrasingContentMap extends AddedPhrasing {
    }
    interface BlockContentMap extends AddedBlocks {
    }
    interface RootContentMap extends AddedPhrasing, AddedBlocks {
        label: Label;
        term: Term;
        comment: Comment;
    }
}
export {};
