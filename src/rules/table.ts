/** The ids that `disable` takes and `--explain` prints. They are public, so each must last. docs/rules.md is written from them. */

/** The rules of thumb, each with what it does and why. */
export const ruleTable = {
  badges: "Drops badges, buttons and colour swatches, which mean nothing as text.",
  decorations:
    "Drops logos, icons, pictures in headings and star-history charts, and replaces a group of avatars with the people's names.",
  "picture-list":
    "Moves all pictures to a last section, Links, unless the text depends on one of them staying in place. With `pictures: drop`, it leaves them out, with their lead-ins and captions.",
  "contents-by-hand": "Drops a hand-written table of contents, since the help has its own.",
  summaries:
    'Drops words such as "Click to expand" from a `<summary>`, and makes a paragraph of a long one, since nothing folds in help.',
  labels:
    "Turns a bold line into a label that ends in ` ~`, and sets a bold question apart from its answer, since help has no bold.",
  headings:
    "Tidies headings that were made for a web page: those that are a logo, a slogan or a sentence, have nothing left under them, or skip a level below the title. It also drops a slogan that repeats the description.",
  entries:
    "Shows a run of headings that are each only a name as entries with indented text, and leaves them out of the contents.",
  "horizontal-rules":
    "Drops a horizontal rule next to a heading, since the heading already separates the sections.",
  "word-columns": "Sets a long list of single words in columns, so that it takes fewer screens.",
  "help-links":
    "Turns `:help tag` in a code span, and a URL of the editor's online help, into a link that CTRL-] follows.",
  "guessed-links":
    "Turns `[[Heading]]` and `[Heading]` into help links, and also a URL of the document in a GitHub repository that has the plugin's name.",
  "editor-version":
    "Puts the editor version in the title, if the document says which one the plugin requires.",
  "old-tags":
    "Keeps a heading's longer tags for as long as the help that is replaced has them, so that old links still work.",
  "heading-tags": "Tags the project's name, and each heading of the third level that has a name of its own.",
  "name-tags":
    "Tags the plugin's commands, functions, variables, `<Plug>` mappings, highlight groups and events.",
  "option-tags": "Tags the options that a list, a table or the block of defaults explains.",
  "key-tags": "Tags the keys that a list or a table of mappings explains.",
  reference:
    "Puts an entry for each option or other name of a long code block below that block, since a code block cannot hold tags.",
  "mention-links": "Turns a code span into a link if it names something that has an automatic tag.",
} as const;

export type RuleId = keyof typeof ruleTable;

/** The warnings and notices, each with what it is about. An error cannot be turned off. */
export const messageTable = {
  annotation: "A doc comment has an annotation that is malformed.",
  api: "An `::api` shows nothing, or has an attribute that changes nothing.",
  backup: "The old file was kept as `.orig`. Turning the notice off does not stop the backup.",
  "dead-anchor": "A link leads to an anchor that the document lacks.",
  "duplicate-tag": "Another help file defines one of the same tags, in a folder that is not named doc.",
  empty: "An input is empty.",
  encoding: "Accepted, but turns nothing off: a file in the wrong encoding is an error.",
  "hides-editor-tag": "A tag has the same name as one in the editor's own help.",
  "ignored-help-text": "Text that is only for the help stands in a part that the help leaves out.",
  include: "A file that MDX imports is missing, or an include has an unknown attribute or leaves no line.",
  init: "`--init` could not take or store a setting.",
  "mixed-encodings":
    "The first lines of the folder's other help files differ in encoding, which stops `:helptags`.",
  orphan: "The Markdown source of a generated page is gone, or no longer produces that help file.",
  "other-markup": "An input is named as Org, reStructuredText or AsciiDoc, but is read as Markdown.",
  "removed-tag": "The run removes a tag that the old file had.",
  "repeated-toc": "There is more than one `::toc`.",
  "second-help": "The run writes a second help file beside a generated one.",
  settings: "A setting is unknown or is ignored.",
  "stale-tags-file": "The folder's `tags` file no longer matches the help.",
  table: "The delimiter row under a table's header has the wrong number of cells.",
  "tag-in-code": "Old editors would index a `*word*` in a code block as a duplicate tag.",
  "unclosed-comment": "A comment has no end.",
  "unknown-comment": "A `panvimdoc-` comment has a keyword that is not known.",
  "unknown-id": "`disable` names an id that is not on this page.",
  "unknown-name": "`names` has a name that the text lacks.",
  "unknown-tag": "A `|link|` to the plugin's own help names a tag that does not exist.",
  "unpaired-fence": "A `:::` block has no start or no end.",
  "unpaired-ignore": "A `panvimdoc-ignore-end` has no start.",
  "unused-footnote": "Nothing cites a footnote.",
} as const;

export type MessageId = keyof typeof messageTable;
