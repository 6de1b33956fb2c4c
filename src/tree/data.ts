/** What the passes record on each kind of node. None of it is public. */

import type { Data, Heading, PhrasingContent } from "mdast";
import type {} from "mdast-util-directive";
import type { Target } from "./nodes.js";

interface Tagged extends Data {
  /** The tags that the tag table gave it. Links use the first. */
  tags?: string[];
  /** Further tags, which only serve the links to an older help. */
  oldTags?: string[];
}

/** A heading or a term. */
interface Named extends Tagged {
  /** The text that its tag is made from, if not all that it shows. */
  name?: string;
  /** Its anchor on GitHub, then others that it answers to. */
  anchors?: string[];
  /** What `{#id}` after it names. */
  id?: string | undefined;
  /** The text that panvimdoc would make its tag from. */
  panvimdocText?: string;
  /** `{doc=name}` follows it. */
  hasDocName?: boolean;
  /** Its tags, if it comes from source code. Unlike those that an author names, a repeat is numbered. */
  wantedTags?: string[];
}

interface Linking extends Data {
  /** Where it leads. The tag is filled in once that has one. */
  target?: Target;
}

interface Directive {
  /** Its source text. */
  typed?: string;
}

declare module "mdast" {
  interface Data {
    /** On a node of a plugin's own kind: it stands among text. */
    isInline?: boolean;
    /** It is the first node of a `panvimdoc-include-comment`. */
    startsHelpOnly?: boolean;
  }
  interface TextData {
    /** It is a bar that the author escaped, so it makes no link. */
    isEscaped?: boolean;
  }
  interface RootData {
    /** Its Markdown, until the dialects are read. */
    source?: string;
  }
  interface HeadingData extends Named {
    /** Why panvimdoc never saw it. */
    origin?: "html" | "generated" | "comment" | "frontMatter";
    /** It is shown as a numbered section. */
    isSection?: boolean;
    /** Its depth before the layout's changes and, for an H2, the last H1 in Markdown, and the last that panvimdoc sees. */
    typed?: { depth: number; h1?: Heading | undefined; h1OfPanvimdoc?: Heading | undefined };
    /** It is an H4 that `docmapping` tags as a mapping. */
    isMapping?: boolean;
    /** It is shown as a name with indented text. */
    isEntry?: boolean;
    /** The level that it is shown at, if not its depth. Its tag goes by its depth. */
    level?: number;
    /** Its section had something in it as typed. */
    hadContent?: boolean;
    isUnnumbered?: boolean;
    /** The contents leave it out. */
    isUnlisted?: boolean;
    /** It is one of the questions of a FAQ, which have no tag unless a link leads there. */
    isQuestion?: boolean;
    /** It has an HTML comment, whose place panvimdoc marked with a hyphen in its tag. */
    hasComment?: boolean;
    /** Its anchor less the blanks beside a picture or a comment, which some links leave out. */
    trimmedAnchor?: string;
    /** GitHub does not show it. */
    isHidden?: boolean;
  }
  interface LinkData extends Linking {
    /** The author asked for a note, or for none. */
    note?: boolean;
    /** It is shown as a URL, wherever it points. */
    isExternal?: boolean;
    /** It leads to a file in the repository. */
    isPath?: boolean;
  }
  interface ImageData {
    /** panvimdoc never saw a picture in HTML. */
    origin?: "html";
    /** The larger of the width and the height that HTML gives it. */
    pixels?: number | undefined;
    /** The text introduces it, so it stays even if it is a badge or a decoration. */
    isPromised?: boolean;
    /** The text makes no sense without it, so it stays even with `pictures: drop`. */
    isNeeded?: boolean;
    isVideo?: boolean;
  }
  interface CodeData extends Tagged {
    /** The block opens with a bare `>`. */
    hidesLanguage?: boolean;
  }
  interface ListItemData {
    /** What stands in place of its bullet. */
    marker?: string;
  }
  interface ParagraphData extends Tagged {
    /** It only gives the name and the address of a picture. */
    isPicture?: boolean;
  }
  interface ListData extends Tagged {}
  interface TableData extends Tagged {}
  interface TableRowData extends Tagged {}
}

declare module "mdast-util-directive" {
  interface LeafDirectiveData extends Directive {
    /** It includes a file that MDX imports, as code in this language or, if that is empty, in the file's own. */
    codeLanguage?: string;
  }
  interface TextDirectiveData extends Directive {}
}

declare module "./nodes.js" {
  interface Term {
    data?: Named;
  }
  interface Label {
    data?: Tagged & {
      /** It was the `<summary>` of a `<details>`. */
      isSummary?: boolean;
    };
  }
  interface Anchor {
    data?: Tagged & {
      /** A tag that it gets if nothing else needs that. */
      optionalTag?: string;
      /** The heading that stood here and is left out. */
      formerHeading?: Heading;
      /** It gets a tag even if nothing links to it. */
      isAlwaysTagged?: boolean;
      /** It is the anchor of a hidden heading, in the help-only line that takes the heading's place. */
      isStandIn?: boolean;
      /** The tag of that line, which links use in place of one of the anchor's own. */
      leadsTo?: string | undefined;
    };
  }
  interface Contents {
    data?: Tagged & {
      /** Those of the headings that it replaced. */
      anchors?: string[];
    };
  }
  interface HelpLink {
    data?: Linking & {
      /** The nodes before it that were the text of its link. */
      words?: PhrasingContent[];
      /** The code `:help tag` that it was made from. */
      typed?: PhrasingContent;
    };
  }
  interface Entry {
    data?: Data & {
      /** Its text is not indented. */
      isFlush?: boolean | undefined;
      /** It is one line, and no empty line sets it apart from another such entry. */
      isPacked?: boolean;
    };
  }
}

declare module "unist" {
  interface Position {
    /** The file that the node was read from. */
    path?: string;
  }
}
