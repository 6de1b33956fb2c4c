// src/options/table.ts
import { iconv } from "./packages.cjs";
function checkProjectName(name) {
  if (!/[\s\p{Cc}/\\*|"]|^\./u.test(name)) return void 0;
  return 'a name with no blank, slash, star, bar or " and no leading dot';
}
function checkPageName(pattern) {
  const rest = pattern.replace(/\{(page|project)\}/g, "x");
  if (!pattern.includes("{page}") || /[{}]/.test(rest))
    return 'a name with {page} in it, such as "demo.{page}"';
  return checkProjectName(rest);
}
function checkModeline(line) {
  const isModeline = /(^| )(vi|[vV]im[<=>]?\d*|ex):/.test(line) && !/[\p{Cc}*]|[>~]\w*$/u.test(line);
  return isModeline || line === "none" ? void 0 : 'one line such as "vim:tw=78:ft=help:", or "none"';
}
function checkUrl(url) {
  return /^https?:\/\/[^\s#?]+$/.test(url) && URL.canParse(url) ? void 0 : "a URL such as https://github.com/owner/plugin";
}
function checkEncoding(name) {
  try {
    iconv().getDecoder(new TextDecoder(name).encoding);
    return void 0;
  } catch {
    return "an encoding such as gbk, shift_jis or windows-1251";
  }
}
function checkPattern(pattern) {
  try {
    new RegExp(pattern);
    return void 0;
  } catch {
    return "a regular expression";
  }
}
var settingTable = {
  projectName: {
    flag: "project-name",
    input: "vimdoc",
    group: "Title",
    kind: "string",
    default: "",
    defaultText: "the output's base name, else the working directory's",
    check: checkProjectName,
    describe: "Name of the help file and prefix of its tags"
  },
  description: {
    flag: "description",
    input: "description",
    group: "Title",
    kind: "string",
    default: "",
    describe: "Text at the right of the first line"
  },
  vimVersion: {
    flag: "vim-version",
    input: "version",
    group: "Title",
    kind: "string",
    default: "",
    defaultText: "the one that the document requires, if it states one",
    describe: "Editor version named in the title"
  },
  titleDatePattern: {
    flag: "title-date-pattern",
    input: "titledatepattern",
    group: "Title",
    kind: "string",
    default: "%Y %B %d",
    describe: "strftime pattern of the date, in English and UTC"
  },
  noDate: {
    flag: "no-date",
    input: "nodate",
    group: "Title",
    kind: "boolean",
    default: false,
    describe: "Leave the date out of the title"
  },
  noVimVersion: {
    flag: "no-vim-version",
    input: "novimversion",
    group: "Title",
    kind: "boolean",
    default: false,
    describe: "Leave the editor version out of the title"
  },
  toc: {
    flag: "toc",
    input: "toc",
    group: "Headings and tags",
    kind: "boolean",
    default: true,
    describe: "Write a table of contents"
  },
  tocDepth: {
    flag: "toc-depth",
    input: "tocdepth",
    group: "Headings and tags",
    kind: "integer",
    default: 0,
    min: 1,
    max: 6,
    defaultText: "2, or 3 if the contents would have three lines or fewer",
    describe: "Deepest heading level in the contents"
  },
  dedupSubheadings: {
    flag: "dedup-subheadings",
    input: "dedupsubheadings",
    group: "Headings and tags",
    kind: "boolean",
    default: false,
    defaultText: "true only if shorttags is false",
    describe: "Include the parent H1's name in the tag of each H2"
  },
  shortTags: {
    flag: "short-tags",
    input: "shorttags",
    group: "Headings and tags",
    kind: "boolean",
    default: true,
    describe: "Make the document's title the first line, and tidy the tags; false gives panvimdoc's layout"
  },
  autoTags: {
    flag: "auto-tags",
    input: "autotags",
    group: "Headings and tags",
    kind: "boolean",
    default: true,
    describe: "Add tags for the project's name and for the commands, options and other names that the document describes"
  },
  names: {
    flag: "names",
    input: "names",
    group: "Headings and tags",
    kind: "list",
    default: [],
    describe: "Name in the text that is to get a tag, such as on_open or ]c"
  },
  noTags: {
    flag: "skip-tag",
    input: "notags",
    group: "Headings and tags",
    kind: "list",
    default: [],
    describe: "Automatic tag to leave out; a trailing * matches any suffix"
  },
  docMapping: {
    flag: "doc-mapping",
    input: "docmapping",
    group: "Headings and tags",
    kind: "boolean",
    default: false,
    describe: "Tag each H4 as a mapping and keep its case"
  },
  docMappingProjectName: {
    flag: "doc-mapping-project-name",
    input: "docmappingprojectname",
    group: "Headings and tags",
    kind: "boolean",
    default: true,
    describe: "Start the tags of mappings with the project name"
  },
  noHeadingNumbers: {
    flag: "no-heading-numbers",
    input: "noheadingnumbers",
    group: "Headings and tags",
    kind: "boolean",
    default: false,
    describe: "Do not number the sections"
  },
  shiftHeadingLevelBy: {
    flag: "shift-heading-level-by",
    input: "shiftheadinglevelby",
    group: "Headings and tags",
    kind: "integer",
    default: 0,
    min: -6,
    max: 6,
    describe: "Add this to each heading's level; an H1 shifted to 0 is the title"
  },
  incrementHeadingLevelBy: {
    flag: "increment-heading-level-by",
    input: "incrementheadinglevelby",
    group: "Headings and tags",
    kind: "integer",
    default: 0,
    min: -1,
    max: 9999,
    describe: "Add this to each section's number"
  },
  width: {
    flag: "width",
    input: "width",
    group: "Text",
    kind: "integer",
    default: 78,
    min: 30,
    max: 500,
    describe: "Line width in display cells"
  },
  treesitter: {
    flag: "treesitter",
    input: "treesitter",
    group: "Text",
    kind: "boolean",
    default: true,
    describe: "Write each code block's language, as in >lua, for syntax highlighting"
  },
  demojify: {
    flag: "demojify",
    input: "demojify",
    group: "Text",
    kind: "boolean",
    default: false,
    describe: "Remove emoji and their shortcodes from prose"
  },
  demojifyHeadings: {
    flag: "demojify-headings",
    input: "demojifyheadings",
    group: "Text",
    kind: "boolean",
    default: false,
    describe: "Remove emoji and their shortcodes from headings only"
  },
  pictures: {
    flag: "pictures",
    input: "pictures",
    group: "Text",
    kind: "string",
    default: "list",
    choices: ["list", "drop"],
    describe: "List the addresses of pictures and videos, or drop them with their lead-ins"
  },
  ignoreRawblocks: {
    flag: "ignore-rawblocks",
    input: "ignorerawblocks",
    group: "Text",
    kind: "boolean",
    default: true,
    describe: "Convert HTML blocks to help text; false copies them as typed"
  },
  notes: {
    flag: "notes",
    input: "notes",
    group: "Text",
    kind: "string",
    default: "document",
    choices: ["document", "section"],
    describe: "Where footnotes go: at the end of the document or of each section"
  },
  linksAsNotes: {
    flag: "links-as-notes",
    input: "linksasnotes",
    group: "Text",
    kind: "boolean",
    default: false,
    describe: "Move URLs out of the prose into footnotes"
  },
  noNoteUrl: {
    flag: "no-note-url",
    input: "nonoteurl",
    group: "Text",
    kind: "list",
    default: [],
    check: checkPattern,
    describe: "Regular expression for URLs that stay in the prose when links become footnotes"
  },
  repoUrl: {
    flag: "repo-url",
    input: "repourl",
    group: "Text",
    kind: "string",
    default: "",
    check: checkUrl,
    describe: "URL of the repository, used to turn relative links to its files into full URLs"
  },
  siteUrl: {
    flag: "site-url",
    input: "siteurl",
    group: "Text",
    kind: "string",
    default: "",
    check: checkUrl,
    describe: "URL of the documentation site, used to turn links to its pages into help links"
  },
  disable: {
    flag: "disable",
    input: "disable",
    group: "Text",
    kind: "list",
    default: [],
    describe: "Id of a rule, a warning or a notice to turn off"
  },
  noFooter: {
    flag: "no-footer",
    input: "nofooter",
    group: "Text",
    kind: "boolean",
    default: false,
    describe: "Leave out the line that names the generator"
  },
  modeline: {
    flag: "modeline",
    input: "modeline",
    group: "Text",
    kind: "string",
    default: "",
    defaultText: "vim:tw=WIDTH:ts=8:noet:ft=help:norl:",
    check: checkModeline,
    describe: 'Last line of the file, or "none"'
  }
};
var runTable = {
  inputFiles: {
    flag: "input-file",
    input: "pandoc",
    group: "Files",
    kind: "list",
    default: [],
    defaultText: "README.md",
    describe: "Markdown file, folder or glob to read, !glob to leave out, or - for standard input"
  },
  output: {
    flag: "output",
    alias: "o",
    input: "output",
    group: "Files",
    kind: "string",
    default: "",
    defaultText: "doc/PROJECT.txt",
    describe: "Help file or folder to write, or - for standard output"
  },
  each: {
    flag: "each",
    input: "each",
    group: "Files",
    kind: "boolean",
    default: false,
    describe: "Write a help file for each input; the output is then a folder"
  },
  pageName: {
    flag: "page-name",
    input: "pagename",
    group: "Files",
    kind: "string",
    default: "",
    defaultText: "{project}-{page}, with the page in lower case",
    check: checkPageName,
    describe: "With --each, the name of each page's help file and the prefix of its tags"
  },
  to: {
    flag: "to",
    input: "to",
    group: "Files",
    kind: "string",
    default: "vimdoc",
    choices: ["vimdoc", "markdown"],
    describe: "What to write: help, or Markdown for GitHub"
  },
  sync: {
    flag: "sync",
    input: "sync",
    group: "Files",
    kind: "boolean",
    default: false,
    describe: "Also update the panvimdoc-sync regions in the input files"
  },
  includeRoot: {
    flag: "include-root",
    input: "includeroot",
    group: "Files",
    kind: "string",
    default: "",
    defaultText: "the working directory",
    describe: "Folder that included files and API sources must be in"
  },
  encoding: {
    flag: "encoding",
    input: "encoding",
    group: "Files",
    kind: "string",
    default: "",
    defaultText: "UTF-8",
    check: checkEncoding,
    describe: "Encoding of every file that is read, unless it has a byte order mark"
  },
  use: {
    flag: "use",
    input: "use",
    group: "Files",
    kind: "list",
    default: [],
    describe: "File or package with a remark plugin or preset, to run before tags are assigned"
  },
  helptags: {
    flag: "helptags",
    input: "helptags",
    group: "Files",
    kind: "boolean",
    default: false,
    describe: "Write the tags file beside the help file"
  },
  init: {
    flag: "init",
    group: "Files",
    kind: "boolean",
    default: false,
    describe: "Write the plugin's settings into its README, without building the help"
  },
  watch: {
    flag: "watch",
    group: "Files",
    kind: "boolean",
    default: false,
    describe: "Build again whenever a file that was read changes"
  },
  preview: {
    flag: "preview",
    group: "Files",
    kind: "boolean",
    default: false,
    describe: "Write nothing; open the help in Neovim, or else Vim"
  },
  scriptsDir: {
    flag: "scripts-dir",
    group: "Files",
    kind: "string",
    default: "",
    describe: "Ignored; accepted for compatibility with panvimdoc"
  },
  check: {
    flag: "check",
    input: "check",
    group: "Checks",
    kind: "boolean",
    default: false,
    describe: "Write nothing; fail if the help is missing or stale, with a diff if it is stale"
  },
  listTags: {
    flag: "list-tags",
    group: "Checks",
    kind: "boolean",
    default: false,
    describe: "Write nothing; print each tag with its source line and the rule that gave it"
  },
  explain: {
    flag: "explain",
    group: "Checks",
    kind: "boolean",
    default: false,
    describe: "Write nothing; print what was dropped, rewritten, tagged or left untagged, and why"
  },
  strict: {
    flag: "strict",
    input: "strict",
    group: "Checks",
    kind: "boolean",
    default: false,
    describe: "Fail on any warning"
  },
  timeLimit: {
    flag: "time-limit",
    input: "timelimit",
    group: "Checks",
    kind: "integer",
    default: 0,
    min: 1,
    max: 86400,
    defaultText: "the sum of 60 and another 60 for each MB",
    describe: "Seconds of processor time that parsing may take"
  },
  failOnChange: {
    flag: "fail-on-change",
    group: "Checks",
    kind: "boolean",
    default: false,
    describe: "Write the help, then fail if it changed, as a commit hook should"
  }
};
var optionTable = { ...runTable, ...settingTable };

export {
  checkPattern,
  settingTable,
  runTable,
  optionTable
};
