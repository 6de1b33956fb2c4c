/** The one table of options. Flags, Action inputs, document settings and the options page come from it. */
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
export type OptionSpec = Common & ({
    kind: "boolean";
    default: boolean;
} | {
    kind: "string";
    default: string;
    choices?: readonly string[];
} | {
    kind: "integer";
    default: number;
    min: number;
    max: number;
} | {
    kind: "list";
    default: readonly string[];
});
declare function checkProjectName(name: string): string | undefined;
declare function checkPageName(pattern: string): string | undefined;
declare function checkModeline(line: string): string | undefined;
declare function checkUrl(url: string): string | undefined;
declare function checkEncoding(name: string): string | undefined;
export declare function checkPattern(pattern: string): string | undefined;
/** What shapes the help file. A document may hold these. */
export declare const settingTable: {
    readonly projectName: {
        readonly flag: "project-name";
        readonly input: "vimdoc";
        readonly group: "Title";
        readonly kind: "string";
        readonly default: "";
        readonly defaultText: "the output's base name, else the working directory's";
        readonly check: typeof checkProjectName;
        readonly describe: "Name of the help file and prefix of its tags";
    };
    readonly description: {
        readonly flag: "description";
        readonly input: "description";
        readonly group: "Title";
        readonly kind: "string";
        readonly default: "";
        readonly describe: "Text at the right of the first line";
    };
    readonly vimVersion: {
        readonly flag: "vim-version";
        readonly input: "version";
        readonly group: "Title";
        readonly kind: "string";
        readonly default: "";
        readonly defaultText: "the one that the document requires, if it states one";
        readonly describe: "Editor version named in the title";
    };
    readonly titleDatePattern: {
        readonly flag: "title-date-pattern";
        readonly input: "titledatepattern";
        readonly group: "Title";
        readonly kind: "string";
        readonly default: "%Y %B %d";
        readonly describe: "strftime pattern of the date, in English and UTC";
    };
    readonly noDate: {
        readonly flag: "no-date";
        readonly input: "nodate";
        readonly group: "Title";
        readonly kind: "boolean";
        readonly default: false;
        readonly describe: "Leave the date out of the title";
    };
    readonly noVimVersion: {
        readonly flag: "no-vim-version";
        readonly input: "novimversion";
        readonly group: "Title";
        readonly kind: "boolean";
        readonly default: false;
        readonly describe: "Leave the editor version out of the title";
    };
    readonly toc: {
        readonly flag: "toc";
        readonly input: "toc";
        readonly group: "Headings and tags";
        readonly kind: "boolean";
        readonly default: true;
        readonly describe: "Write a table of contents";
    };
    readonly tocDepth: {
        readonly flag: "toc-depth";
        readonly input: "tocdepth";
        readonly group: "Headings and tags";
        readonly kind: "integer";
        readonly default: 0;
        readonly min: 1;
        readonly max: 6;
        readonly defaultText: "2, or 3 if the contents would have three lines or fewer";
        readonly describe: "Deepest heading level in the contents";
    };
    readonly dedupSubheadings: {
        readonly flag: "dedup-subheadings";
        readonly input: "dedupsubheadings";
        readonly group: "Headings and tags";
        readonly kind: "boolean";
        readonly default: false;
        readonly defaultText: "true only if shorttags is false";
        readonly describe: "Include the parent H1's name in the tag of each H2";
    };
    readonly shortTags: {
        readonly flag: "short-tags";
        readonly input: "shorttags";
        readonly group: "Headings and tags";
        readonly kind: "boolean";
        readonly default: true;
        readonly describe: "Make the document's title the first line, and tidy the tags; false gives panvimdoc's layout";
    };
    readonly autoTags: {
        readonly flag: "auto-tags";
        readonly input: "autotags";
        readonly group: "Headings and tags";
        readonly kind: "boolean";
        readonly default: true;
        readonly describe: "Add tags for the project's name and for the commands, options and other names that the document describes";
    };
    readonly names: {
        readonly flag: "names";
        readonly input: "names";
        readonly group: "Headings and tags";
        readonly kind: "list";
        readonly default: readonly [];
        readonly describe: "Name in the text that is to get a tag, such as on_open or ]c";
    };
    readonly noTags: {
        readonly flag: "skip-tag";
        readonly input: "notags";
        readonly group: "Headings and tags";
        readonly kind: "list";
        readonly default: readonly [];
        readonly describe: "Automatic tag to leave out; a trailing * matches any suffix";
    };
    readonly docMapping: {
        readonly flag: "doc-mapping";
        readonly input: "docmapping";
        readonly group: "Headings and tags";
        readonly kind: "boolean";
        readonly default: false;
        readonly describe: "Tag each H4 as a mapping and keep its case";
    };
    readonly docMappingProjectName: {
        readonly flag: "doc-mapping-project-name";
        readonly input: "docmappingprojectname";
        readonly group: "Headings and tags";
        readonly kind: "boolean";
        readonly default: true;
        readonly describe: "Start the tags of mappings with the project name";
    };
    readonly noHeadingNumbers: {
        readonly flag: "no-heading-numbers";
        readonly input: "noheadingnumbers";
        readonly group: "Headings and tags";
        readonly kind: "boolean";
        readonly default: false;
        readonly describe: "Do not number the sections";
    };
    readonly shiftHeadingLevelBy: {
        readonly flag: "shift-heading-level-by";
        readonly input: "shiftheadinglevelby";
        readonly group: "Headings and tags";
        readonly kind: "integer";
        readonly default: 0;
        readonly min: -6;
        readonly max: 6;
        readonly describe: "Add this to each heading's level; an H1 shifted to 0 is the title";
    };
    readonly incrementHeadingLevelBy: {
        readonly flag: "increment-heading-level-by";
        readonly input: "incrementheadinglevelby";
        readonly group: "Headings and tags";
        readonly kind: "integer";
        readonly default: 0;
        readonly min: -1;
        readonly max: 9999;
        readonly describe: "Add this to each section's number";
    };
    readonly width: {
        readonly flag: "width";
        readonly input: "width";
        readonly group: "Text";
        readonly kind: "integer";
        readonly default: 78;
        readonly min: 30;
        readonly max: 500;
        readonly describe: "Line width in display cells";
    };
    readonly treesitter: {
        readonly flag: "treesitter";
        readonly input: "treesitter";
        readonly group: "Text";
        readonly kind: "boolean";
        readonly default: true;
        readonly describe: "Write each code block's language, as in >lua, for syntax highlighting";
    };
    readonly demojify: {
        readonly flag: "demojify";
        readonly input: "demojify";
        readonly group: "Text";
        readonly kind: "boolean";
        readonly default: false;
        readonly describe: "Remove emoji and their shortcodes from prose";
    };
    readonly demojifyHeadings: {
        readonly flag: "demojify-headings";
        readonly input: "demojifyheadings";
        readonly group: "Text";
        readonly kind: "boolean";
        readonly default: false;
        readonly describe: "Remove emoji and their shortcodes from headings only";
    };
    readonly pictures: {
        readonly flag: "pictures";
        readonly input: "pictures";
        readonly group: "Text";
        readonly kind: "string";
        readonly default: "list";
        readonly choices: readonly ["list", "drop"];
        readonly describe: "List the addresses of pictures and videos, or drop them with their lead-ins";
    };
    readonly ignoreRawblocks: {
        readonly flag: "ignore-rawblocks";
        readonly input: "ignorerawblocks";
        readonly group: "Text";
        readonly kind: "boolean";
        readonly default: true;
        readonly describe: "Convert HTML blocks to help text; false copies them as typed";
    };
    readonly notes: {
        readonly flag: "notes";
        readonly input: "notes";
        readonly group: "Text";
        readonly kind: "string";
        readonly default: "document";
        readonly choices: readonly ["document", "section"];
        readonly describe: "Where footnotes go: at the end of the document or of each section";
    };
    readonly linksAsNotes: {
        readonly flag: "links-as-notes";
        readonly input: "linksasnotes";
        readonly group: "Text";
        readonly kind: "boolean";
        readonly default: false;
        readonly describe: "Move URLs out of the prose into footnotes";
    };
    readonly noNoteUrl: {
        readonly flag: "no-note-url";
        readonly input: "nonoteurl";
        readonly group: "Text";
        readonly kind: "list";
        readonly default: readonly [];
        readonly check: typeof checkPattern;
        readonly describe: "Regular expression for URLs that stay in the prose when links become footnotes";
    };
    readonly repoUrl: {
        readonly flag: "repo-url";
        readonly input: "repourl";
        readonly group: "Text";
        readonly kind: "string";
        readonly default: "";
        readonly check: typeof checkUrl;
        readonly describe: "URL of the repository, used to turn relative links to its files into full URLs";
    };
    readonly siteUrl: {
        readonly flag: "site-url";
        readonly input: "siteurl";
        readonly group: "Text";
        readonly kind: "string";
        readonly default: "";
        readonly check: typeof checkUrl;
        readonly describe: "URL of the documentation site, used to turn links to its pages into help links";
    };
    readonly disable: {
        readonly flag: "disable";
        readonly input: "disable";
        readonly group: "Text";
        readonly kind: "list";
        readonly default: readonly [];
        readonly describe: "Id of a rule, a warning or a notice to turn off";
    };
    readonly noFooter: {
        readonly flag: "no-footer";
        readonly input: "nofooter";
        readonly group: "Text";
        readonly kind: "boolean";
        readonly default: false;
        readonly describe: "Leave out the line that names the generator";
    };
    readonly modeline: {
        readonly flag: "modeline";
        readonly input: "modeline";
        readonly group: "Text";
        readonly kind: "string";
        readonly default: "";
        readonly defaultText: "vim:tw=WIDTH:ts=8:noet:ft=help:norl:";
        readonly check: typeof checkModeline;
        readonly describe: "Last line of the file, or \"none\"";
    };
};
/** What a run reads, writes and checks. A document may hold only those that `fileKeys` in read/settings.ts lists. */
export declare const runTable: {
    readonly inputFiles: {
        readonly flag: "input-file";
        readonly input: "pandoc";
        readonly group: "Files";
        readonly kind: "list";
        readonly default: readonly [];
        readonly defaultText: "README.md";
        readonly describe: "Markdown file, folder or glob to read, !glob to leave out, or - for standard input";
    };
    readonly output: {
        readonly flag: "output";
        readonly alias: "o";
        readonly input: "output";
        readonly group: "Files";
        readonly kind: "string";
        readonly default: "";
        readonly defaultText: "doc/PROJECT.txt";
        readonly describe: "Help file or folder to write, or - for standard output";
    };
    readonly each: {
        readonly flag: "each";
        readonly input: "each";
        readonly group: "Files";
        readonly kind: "boolean";
        readonly default: false;
        readonly describe: "Write a help file for each input; the output is then a folder";
    };
    readonly pageName: {
        readonly flag: "page-name";
        readonly input: "pagename";
        readonly group: "Files";
        readonly kind: "string";
        readonly default: "";
        readonly defaultText: "{project}-{page}, with the page in lower case";
        readonly check: typeof checkPageName;
        readonly describe: "With --each, the name of each page's help file and the prefix of its tags";
    };
    readonly to: {
        readonly flag: "to";
        readonly input: "to";
        readonly group: "Files";
        readonly kind: "string";
        readonly default: "vimdoc";
        readonly choices: readonly ["vimdoc", "markdown"];
        readonly describe: "What to write: help, or Markdown for GitHub";
    };
    readonly sync: {
        readonly flag: "sync";
        readonly input: "sync";
        readonly group: "Files";
        readonly kind: "boolean";
        readonly default: false;
        readonly describe: "Also update the panvimdoc-sync regions in the input files";
    };
    readonly includeRoot: {
        readonly flag: "include-root";
        readonly input: "includeroot";
        readonly group: "Files";
        readonly kind: "string";
        readonly default: "";
        readonly defaultText: "the working directory";
        readonly describe: "Folder that included files and API sources must be in";
    };
    readonly encoding: {
        readonly flag: "encoding";
        readonly input: "encoding";
        readonly group: "Files";
        readonly kind: "string";
        readonly default: "";
        readonly defaultText: "UTF-8";
        readonly check: typeof checkEncoding;
        readonly describe: "Encoding of every file that is read, unless it has a byte order mark";
    };
    readonly use: {
        readonly flag: "use";
        readonly input: "use";
        readonly group: "Files";
        readonly kind: "list";
        readonly default: readonly [];
        readonly describe: "File or package with a remark plugin or preset, to run before tags are assigned";
    };
    readonly helptags: {
        readonly flag: "helptags";
        readonly input: "helptags";
        readonly group: "Files";
        readonly kind: "boolean";
        readonly default: false;
        readonly describe: "Write the tags file beside the help file";
    };
    readonly init: {
        readonly flag: "init";
        readonly group: "Files";
        readonly kind: "boolean";
        readonly default: false;
        readonly describe: "Write the plugin's settings into its README, without building the help";
    };
    readonly watch: {
        readonly flag: "watch";
        readonly group: "Files";
        readonly kind: "boolean";
        readonly default: false;
        readonly describe: "Build again whenever a file that was read changes";
    };
    readonly preview: {
        readonly flag: "preview";
        readonly group: "Files";
        readonly kind: "boolean";
        readonly default: false;
        readonly describe: "Write nothing; open the help in Neovim, or else Vim";
    };
    readonly scriptsDir: {
        readonly flag: "scripts-dir";
        readonly group: "Files";
        readonly kind: "string";
        readonly default: "";
        readonly describe: "Ignored; accepted for compatibility with panvimdoc";
    };
    readonly check: {
        readonly flag: "check";
        readonly input: "check";
        readonly group: "Checks";
        readonly kind: "boolean";
        readonly default: false;
        readonly describe: "Write nothing; fail if the help is missing or stale, with a diff if it is stale";
    };
    readonly listTags: {
        readonly flag: "list-tags";
        readonly group: "Checks";
        readonly kind: "boolean";
        readonly default: false;
        readonly describe: "Write nothing; print each tag with its source line and the rule that gave it";
    };
    readonly explain: {
        readonly flag: "explain";
        readonly group: "Checks";
        readonly kind: "boolean";
        readonly default: false;
        readonly describe: "Write nothing; print what was dropped, rewritten, tagged or left untagged, and why";
    };
    readonly strict: {
        readonly flag: "strict";
        readonly input: "strict";
        readonly group: "Checks";
        readonly kind: "boolean";
        readonly default: false;
        readonly describe: "Fail on any warning";
    };
    readonly timeLimit: {
        readonly flag: "time-limit";
        readonly input: "timelimit";
        readonly group: "Checks";
        readonly kind: "integer";
        readonly default: 0;
        readonly min: 1;
        readonly max: 86400;
        readonly defaultText: "the sum of 60 and another 60 for each MB";
        readonly describe: "Seconds of processor time that parsing may take";
    };
    readonly failOnChange: {
        readonly flag: "fail-on-change";
        readonly group: "Checks";
        readonly kind: "boolean";
        readonly default: false;
        readonly describe: "Write the help, then fail if it changed, as a commit hook should";
    };
};
export declare const optionTable: Readonly<Record<string, OptionSpec>>;
interface ValueOfKind {
    boolean: boolean;
    string: string;
    integer: number;
    list: readonly string[];
}
export type OptionValue = ValueOfKind[keyof ValueOfKind];
type ValuesOf<Table extends Record<string, OptionSpec>> = {
    -readonly [Key in keyof Table]: Table[Key] extends {
        choices: readonly (infer Choice)[];
    } ? Choice : ValueOfKind[Table[Key]["kind"]];
};
export type SettingValues = ValuesOf<typeof settingTable>;
export type RunValues = ValuesOf<typeof runTable>;
export {};
