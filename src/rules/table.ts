/** The ids that `disable` takes and `--explain` prints. They are public, so each must last. docs/rules.md is written from them. */

/** The rules of thumb, each with what it does and why. */
export const ruleTable = {
  badges: "Drops badges, buttons and colour swatches, which only say something as pictures.",
  decorations:
    "Drops logos, icons, pictures in headings and charts of stars, and replaces a run of avatars with their names.",
  "picture-list":
    "Moves all pictures to a last section, Links, unless the text needs one of them where it stands.",
  "contents-by-hand": "Drops contents that you wrote, since the help has its own.",
  summaries: 'Drops words such as "Click to expand" from a `<summary>`, since nothing folds in help.',
  labels: "Makes a label of a line in bold, since help has no bold.",
  headings:
    "Tidies headings that were made for a web page: a logo, a slogan, a sentence, or one over nothing but a dropped picture.",
  "horizontal-rules": "Drops a horizontal rule beside a heading, which has a rule of its own.",
  "word-columns": "Sets a long list of single words in columns, so that it takes fewer screens.",
  "help-links": "Makes a link of `:help tag` in code and of a URL on a help site, so that CTRL-] follows it.",
  "guessed-links":
    "Makes a link in the help of `[[Heading]]`, of `[Heading]`, and of a URL into a repository on GitHub that has the plugin's name.",
  "editor-version": "Names in the title the editor version that the document requires.",
  "old-tags": "Keeps the tags that panvimdoc or a release before 1.0 wrote, so that old links still work.",
  "heading-tags": "Tags the project's name, and headings that `:help` would not find by theirs.",
  "name-tags":
    "Tags the plugin's commands, functions, variables, `<Plug>` mappings, highlight groups and events.",
  "option-tags": "Tags the options that a list, a table or the block of defaults explains.",
  "key-tags": "Tags the keys that a list or a table of mappings explains.",
  reference: "Lists the names of a long code block in a last section, since a tag cannot stand inside code.",
  "mention-links": "Makes a link of a code span that is an automatic tag.",
} as const;

export type RuleId = keyof typeof ruleTable;

/** The warnings and notices, each with what it is about. An error cannot be turned off. */
export const messageTable = {
  annotation: "A doc comment has an annotation that is malformed.",
  api: "An `::api` shows nothing, or has an attribute that changes nothing.",
  backup: "The old file was kept as `.orig`. The copy is made even without the notice.",
  "dead-anchor": "A link leads to an anchor that the document lacks.",
  "duplicate-tag": "Another help file in the folder has one of the tags.",
  empty: "An input is empty.",
  encoding: "A file is not UTF-8, and its encoding was guessed.",
  "hides-editor-tag": "A tag hides one of the editor's own.",
  include: "A file that MDX imports is missing, or an include has an unknown attribute or leaves no line.",
  init: "`--init` could not take or store a setting.",
  "mixed-encodings":
    "The first lines of the folder's help files differ in encoding, which stops `:helptags`.",
  orphan: "A generated page has lost its source.",
  "removed-tag": "The run removes a tag that the old file had.",
  "repeated-toc": "There is more than one `::toc`.",
  "second-help": "The run writes a second help file beside a generated one.",
  settings: "A setting is unknown or is ignored, or `--no-tags` was given the name of a file.",
  "stale-tags-file": "The folder's `tags` file no longer fits the help.",
  table: "The rule under the header of a table has the wrong number of cells.",
  "tag-in-code": "A starred word in code would be a second tag in old editors.",
  "unclosed-comment": "A comment has no end.",
  "unknown-comment": "A `panvimdoc-` comment has a keyword that is not known.",
  "unknown-id": "`disable` names an id that is not on this page.",
  "unknown-tag": "A typed link to the plugin's own help leads nowhere.",
  "unpaired-fence": "A `:::` block has no start or no end.",
  "unpaired-ignore": "An ignored part has no start or no end.",
  "unused-footnote": "Nothing cites a footnote.",
} as const;

export type MessageId = keyof typeof messageTable;
