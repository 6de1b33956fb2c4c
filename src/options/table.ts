/** The one table of options. Flags, Action inputs, document settings and the options page come from it. */

import type { Encoding } from "iconv-lite";
import { iconv } from "../support/packages.js";

interface Common {
  flag: string;
  alias?: string;
  /** The name as an Action input and, for a setting, in a document. */
  input?: string;
  group: "Files" | "Title" | "Headings and tags" | "Text" | "Checks";
  describe: string;
  /** The default in words, where it is not a constant. */
  defaultText?: string;
  /** Says what is wrong with a text value, if anything. */
  check?: (value: string) => string | undefined;
}

export type OptionSpec = Common &
  (
    | { kind: "boolean"; default: boolean }
    | { kind: "string"; default: string; choices?: readonly string[] }
    | { kind: "integer"; default: number; min: number; max: number }
    | { kind: "list"; default: readonly string[] }
  );

/** An option as the table spells it. `group` fills in the rest. */
type Row = Partial<OptionSpec> & Pick<OptionSpec, "kind" | "describe"> & { flagOnly?: true };

type Specs<Rows> = {
  [Key in keyof Rows]: Rows[Key] &
    OptionSpec &
    (Rows[Key] extends { flagOnly: true } ? unknown : { input: string });
};

const emptyValues = { boolean: false, string: "", integer: 0, list: [] };

/**
 * Unless its row says otherwise, the option `tocDepth` has the flag `toc-depth`, the input `tocdepth` and the empty value
 * of its kind as its default. Those names are public, so a row whose key changes must spell them out.
 */
function group<const Rows extends Record<string, Row>>(name: Common["group"], rows: Rows): Specs<Rows> {
  const specs = Object.entries(rows).map(([key, row]) => {
    const flag = key.replace(/[A-Z]/g, "-$&").toLowerCase();
    const input = row.flagOnly ? undefined : key.toLowerCase();
    return [key, { flag, input, group: name, default: emptyValues[row.kind], ...row }];
  });
  return Object.fromEntries(specs);
}

function checkProjectName(name: string): string | undefined {
  if (!/[\s\p{Cc}/\\*|"]|^\./u.test(name)) return undefined;
  return 'a name with no blank, slash, star, bar or " and no leading dot';
}

function checkPageName(pattern: string): string | undefined {
  const rest = pattern.replace(/\{(page|project)\}/g, "x");
  if (!pattern.includes("{page}") || /[{}]/.test(rest))
    return 'a name with {page} in it, such as "demo.{page}"';
  return checkProjectName(rest);
}

function checkModeline(line: string): string | undefined {
  const isModeline = /(^| )(vi|[vV]im[<=>]?\d*|ex):/.test(line) && !/[\p{Cc}*]|[>~]\w*$/u.test(line);
  return isModeline || line === "none" ? undefined : 'one line such as "vim:tw=78:ft=help:", or "none"';
}

function checkUrl(url: string): string | undefined {
  return /^https?:\/\/[^\s#?]+$/.test(url) && URL.canParse(url)
    ? undefined
    : "a URL such as https://github.com/owner/plugin";
}

function checkEncoding(name: string): string | undefined {
  try {
    iconv().getDecoder(new TextDecoder(name).encoding as Encoding);
    return undefined;
  } catch {
    return "an encoding such as gbk, shift_jis or windows-1251";
  }
}

export function checkPattern(pattern: string): string | undefined {
  try {
    new RegExp(pattern);
    return undefined;
  } catch {
    return "a regular expression";
  }
}

/** What shapes the help file. A document may hold these. */
export const settingTable = {
  ...group("Title", {
    projectName: {
      input: "vimdoc",
      kind: "string",
      defaultText: "the output's base name, else the working directory's",
      check: checkProjectName,
      describe: "Name of the help file and prefix of its tags",
    },
    description: {
      kind: "string",
      describe: "Text at the right of the first line",
    },
    vimVersion: {
      input: "version",
      kind: "string",
      defaultText: "the one that the document requires, if it states one",
      describe: "Editor version named in the title",
    },
    titleDatePattern: {
      kind: "string",
      default: "%Y %B %d",
      describe: "strftime pattern of the date, in English and UTC",
    },
    noDate: {
      kind: "boolean",
      describe: "Leave the date out of the title",
    },
    noVimVersion: {
      kind: "boolean",
      describe: "Leave the editor version out of the title",
    },
  }),
  ...group("Headings and tags", {
    toc: {
      kind: "boolean",
      default: true,
      describe: "Write a table of contents",
    },
    tocDepth: {
      kind: "integer",
      min: 1,
      max: 6,
      defaultText: "2, or 3 if the contents would have three lines or fewer",
      describe: "Deepest heading level in the contents",
    },
    dedupSubheadings: {
      kind: "boolean",
      defaultText: "true only if shorttags is false",
      describe: "Include the parent H1's name in the tag of each H2",
    },
    shortTags: {
      kind: "boolean",
      default: true,
      describe: "Make the document's title the first line, and tidy the tags; false gives panvimdoc's layout",
    },
    autoTags: {
      kind: "boolean",
      default: true,
      describe:
        "Add tags for the project's name and for the commands, options and other names that the document describes",
    },
    names: {
      kind: "list",
      describe: "Name in the text that is to get a tag, such as on_open or ]c",
    },
    noTags: {
      flag: "skip-tag",
      kind: "list",
      describe: "Automatic tag to leave out; a trailing * matches any suffix",
    },
    docMapping: {
      kind: "boolean",
      describe: "Tag each H4 as a mapping and keep its case",
    },
    docMappingProjectName: {
      kind: "boolean",
      default: true,
      describe: "Start the tags of mappings with the project name",
    },
    noHeadingNumbers: {
      kind: "boolean",
      describe: "Do not number the sections",
    },
    shiftHeadingLevelBy: {
      kind: "integer",
      min: -6,
      max: 6,
      describe: "Add this to each heading's level; an H1 shifted to 0 is the title",
    },
    incrementHeadingLevelBy: {
      kind: "integer",
      min: -1,
      max: 9999,
      describe: "Add this to each section's number",
    },
  }),
  ...group("Text", {
    width: {
      kind: "integer",
      default: 78,
      min: 30,
      max: 500,
      describe: "Line width in display cells",
    },
    treesitter: {
      kind: "boolean",
      default: true,
      describe: "Write each code block's language, as in >lua, for syntax highlighting",
    },
    demojify: {
      kind: "boolean",
      describe: "Remove emoji and their shortcodes from prose",
    },
    demojifyHeadings: {
      kind: "boolean",
      describe: "Remove emoji and their shortcodes from headings only",
    },
    pictures: {
      kind: "string",
      default: "list",
      choices: ["list", "drop"],
      describe: "List the addresses of pictures and videos, or drop them with their lead-ins",
    },
    ignoreRawblocks: {
      kind: "boolean",
      default: true,
      describe: "Convert HTML blocks to help text; false copies them as typed",
    },
    notes: {
      kind: "string",
      default: "document",
      choices: ["document", "section"],
      describe: "Where footnotes go: at the end of the document or of each section",
    },
    linksAsNotes: {
      kind: "boolean",
      describe: "Move URLs out of the prose into footnotes",
    },
    noNoteUrl: {
      kind: "list",
      check: checkPattern,
      describe: "Regular expression for URLs that stay in the prose when links become footnotes",
    },
    repoUrl: {
      kind: "string",
      check: checkUrl,
      describe: "URL of the repository, used to turn relative links to its files into full URLs",
    },
    siteUrl: {
      kind: "string",
      check: checkUrl,
      describe: "URL of the documentation site, used to turn links to its pages into help links",
    },
    disable: {
      kind: "list",
      describe: "Id of a rule, a warning or a notice to turn off",
    },
    noFooter: {
      kind: "boolean",
      describe: "Leave out the line that names the generator",
    },
    modeline: {
      kind: "string",
      defaultText: "vim:tw=WIDTH:ts=8:noet:ft=help:norl:",
      check: checkModeline,
      describe: 'Last line of the file, or "none"',
    },
  }),
};

/** What a run reads, writes and checks. A document may hold only those that `fileKeys` in read/settings.ts lists. */
export const runTable = {
  ...group("Files", {
    inputFiles: {
      flag: "input-file",
      input: "pandoc",
      kind: "list",
      defaultText: "README.md",
      describe: "Markdown file, folder or glob to read, !glob to leave out, or - for standard input",
    },
    output: {
      alias: "o",
      kind: "string",
      defaultText: "doc/PROJECT.txt",
      describe: "Help file or folder to write, or - for standard output",
    },
    each: {
      kind: "boolean",
      describe: "Write a help file for each input; the output is then a folder",
    },
    pageName: {
      kind: "string",
      defaultText: "{project}-{page}, with the page in lower case",
      check: checkPageName,
      describe: "With --each, the name of each page's help file and the prefix of its tags",
    },
    to: {
      kind: "string",
      default: "vimdoc",
      choices: ["vimdoc", "markdown"],
      describe: "What to write: help, or Markdown for GitHub",
    },
    sync: {
      kind: "boolean",
      describe: "Also update the panvimdoc-sync regions in the input files",
    },
    includeRoot: {
      kind: "string",
      defaultText: "the working directory",
      describe: "Folder that included files and API sources must be in",
    },
    encoding: {
      kind: "string",
      defaultText: "UTF-8",
      check: checkEncoding,
      describe: "Encoding of every file that is read, unless it has a byte order mark",
    },
    use: {
      kind: "list",
      describe: "File or package with a remark plugin or preset, to run before tags are assigned",
    },
    helptags: {
      kind: "boolean",
      describe: "Write the tags file beside the help file",
    },
    init: {
      flagOnly: true,
      kind: "boolean",
      describe: "Write the plugin's settings into its README, without building the help",
    },
    watch: {
      flagOnly: true,
      kind: "boolean",
      describe: "Build again whenever a file that was read changes",
    },
    preview: {
      flagOnly: true,
      kind: "boolean",
      describe: "Write nothing; open the help in Neovim, or else Vim",
    },
    scriptsDir: {
      flagOnly: true,
      kind: "string",
      describe: "Ignored; accepted for compatibility with panvimdoc",
    },
  }),
  ...group("Checks", {
    check: {
      kind: "boolean",
      describe: "Write nothing; fail if the help is missing or stale, with a diff if it is stale",
    },
    listTags: {
      flagOnly: true,
      kind: "boolean",
      describe: "Write nothing; print each tag with its source line and the rule that gave it",
    },
    explain: {
      flagOnly: true,
      kind: "boolean",
      describe: "Write nothing; print what was dropped, rewritten, tagged or left untagged, and why",
    },
    strict: {
      kind: "boolean",
      describe: "Fail on any warning",
    },
    timeLimit: {
      kind: "integer",
      min: 1,
      max: 86_400,
      defaultText: "the sum of 60 and another 60 for each MB",
      describe: "Seconds of processor time that parsing may take",
    },
    failOnChange: {
      flagOnly: true,
      kind: "boolean",
      describe: "Write the help, then fail if it changed, as a commit hook should",
    },
  }),
};

export const optionTable: Readonly<Record<string, OptionSpec>> = { ...runTable, ...settingTable };

interface ValueOfKind {
  boolean: boolean;
  string: string;
  integer: number;
  list: readonly string[];
}

export type OptionValue = ValueOfKind[keyof ValueOfKind];

type ValuesOf<Table extends Record<string, OptionSpec>> = {
  -readonly [Key in keyof Table]: Table[Key] extends { choices: readonly string[] }
    ? Table[Key]["choices"][number]
    : ValueOfKind[Table[Key]["kind"]];
};

export type SettingValues = ValuesOf<typeof settingTable>;
export type RunValues = ValuesOf<typeof runTable>;
