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
    width: {
        readonly kind: "integer";
        readonly default: 78;
        readonly min: 30;
        readonly max: 500;
        readonly describe: "Line width in display cells";
    } & Common & {
        kind: "integer";
        default: number;
        min: number;
        max: number;
    } & {
        input: string;
    };
    treesitter: {
        readonly kind: "boolean";
        readonly default: true;
        readonly describe: "Write each code block's language, as in >lua, for syntax highlighting";
    } & Common & {
        kind: "boolean";
        default: boolean;
    } & {
        input: string;
    };
    demojify: {
        readonly kind: "boolean";
        readonly describe: "Remove emoji and their shortcodes from prose";
    } & Common & {
        kind: "boolean";
        default: boolean;
    } & {
        input: string;
    };
    demojifyHeadings: {
        readonly kind: "boolean";
        readonly describe: "Remove emoji and their shortcodes from headings only";
    } & Common & {
        kind: "boolean";
        default: boolean;
    } & {
        input: string;
    };
    pictures: {
        readonly kind: "string";
        readonly default: "list";
        readonly choices: readonly ["list", "drop"];
        readonly describe: "List the addresses of pictures and videos, or drop them with their lead-ins";
    } & Common & {
        kind: "string";
        default: string;
        choices?: readonly string[];
    } & {
        input: string;
    };
    ignoreRawblocks: {
        readonly kind: "boolean";
        readonly default: true;
        readonly describe: "Convert HTML blocks to help text; false copies them as typed";
    } & Common & {
        kind: "boolean";
        default: boolean;
    } & {
        input: string;
    };
    notes: {
        readonly kind: "string";
        readonly default: "document";
        readonly choices: readonly ["document", "section"];
        readonly describe: "Where footnotes go: at the end of the document or of each section";
    } & Common & {
        kind: "string";
        default: string;
        choices?: readonly string[];
    } & {
        input: string;
    };
    linksAsNotes: {
        readonly kind: "boolean";
        readonly describe: "Move URLs out of the prose into footnotes";
    } & Common & {
        kind: "boolean";
        default: boolean;
    } & {
        input: string;
    };
    noNoteUrl: {
        readonly kind: "list";
        readonly check: typeof checkPattern;
        readonly describe: "Regular expression for URLs that stay in the prose when links become footnotes";
    } & Common & {
        kind: "list";
        default: readonly string[];
    } & {
        input: string;
    };
    repoUrl: {
        readonly kind: "string";
        readonly check: typeof checkUrl;
        readonly describe: "URL of the repository, used to turn relative links to its files into full URLs";
    } & Common & {
        kind: "string";
        default: string;
        choices?: readonly string[];
    } & {
        input: string;
    };
    siteUrl: {
        readonly kind: "string";
        readonly check: typeof checkUrl;
        readonly describe: "URL of the documentation site, used to turn links to its pages into help links";
    } & Common & {
        kind: "string";
        default: string;
        choices?: readonly string[];
    } & {
        input: string;
    };
    disable: {
        readonly kind: "list";
        readonly describe: "Id of a rule, a warning or a notice to turn off";
    } & Common & {
        kind: "list";
        default: readonly string[];
    } & {
        input: string;
    };
    noFooter: {
        readonly kind: "boolean";
        readonly describe: "Leave out the line that names the generator";
    } & Common & {
        kind: "boolean";
        default: boolean;
    } & {
        input: string;
    };
    modeline: {
        readonly kind: "string";
        readonly defaultText: "vim:tw=WIDTH:ts=8:noet:ft=help:norl:";
        readonly check: typeof checkModeline;
        readonly describe: "Last line of the file, or \"none\"";
    } & Common & {
        kind: "string";
        default: string;
        choices?: readonly string[];
    } & {
        input: string;
    };
    toc: {
        readonly kind: "boolean";
        readonly default: true;
        readonly describe: "Write a table of contents";
    } & Common & {
        kind: "boolean";
        default: boolean;
    } & {
        input: string;
    };
    tocDepth: {
        readonly kind: "integer";
        readonly min: 1;
        readonly max: 6;
        readonly defaultText: "2, or 3 if the contents would have three lines or fewer";
        readonly describe: "Deepest heading level in the contents";
    } & Common & {
        kind: "integer";
        default: number;
        min: number;
        max: number;
    } & {
        input: string;
    };
    dedupSubheadings: {
        readonly kind: "boolean";
        readonly defaultText: "true only if shorttags is false";
        readonly describe: "Include the parent H1's name in the tag of each H2";
    } & Common & {
        kind: "boolean";
        default: boolean;
    } & {
        input: string;
    };
    shortTags: {
        readonly kind: "boolean";
        readonly default: true;
        readonly describe: "Make the document's title the first line, and tidy the tags; false gives panvimdoc's layout";
    } & Common & {
        kind: "boolean";
        default: boolean;
    } & {
        input: string;
    };
    autoTags: {
        readonly kind: "boolean";
        readonly default: true;
        readonly describe: "Add tags for the project's name and for the commands, options and other names that the document describes";
    } & Common & {
        kind: "boolean";
        default: boolean;
    } & {
        input: string;
    };
    names: {
        readonly kind: "list";
        readonly describe: "Name in the text that is to get a tag, such as on_open or ]c";
    } & Common & {
        kind: "list";
        default: readonly string[];
    } & {
        input: string;
    };
    noTags: {
        readonly flag: "skip-tag";
        readonly kind: "list";
        readonly describe: "Automatic tag to leave out; a trailing * matches any suffix";
    } & Common & {
        kind: "list";
        default: readonly string[];
    } & {
        input: string;
    };
    docMapping: {
        readonly kind: "boolean";
        readonly describe: "Tag each H4 as a mapping and keep its case";
    } & Common & {
        kind: "boolean";
        default: boolean;
    } & {
        input: string;
    };
    docMappingProjectName: {
        readonly kind: "boolean";
        readonly default: true;
        readonly describe: "Start the tags of mappings with the project name";
    } & Common & {
        kind: "boolean";
        default: boolean;
    } & {
        input: string;
    };
    noHeadingNumbers: {
        readonly kind: "boolean";
        readonly describe: "Do not number the sections";
    } & Common & {
        kind: "boolean";
        default: boolean;
    } & {
        input: string;
    };
    shiftHeadingLevelBy: {
        readonly kind: "integer";
        readonly min: -6;
        readonly max: 6;
        readonly describe: "Add this to each heading's level; an H1 shifted to 0 is the title";
    } & Common & {
        kind: "integer";
        default: number;
        min: number;
        max: number;
    } & {
        input: string;
    };
    incrementHeadingLevelBy: {
        readonly kind: "integer";
        readonly min: -1;
        readonly max: 9999;
        readonly describe: "Add this to each section's number";
    } & Common & {
        kind: "integer";
        default: number;
        min: number;
        max: number;
    } & {
        input: string;
    };
    projectName: {
        readonly input: "vimdoc";
        readonly kind: "string";
        readonly defaultText: "the output's base name, else the working directory's";
        readonly check: typeof checkProjectName;
        readonly describe: "Name of the help file and prefix of its tags";
    } & Common & {
        kind: "string";
        default: string;
        choices?: readonly string[];
    } & {
        input: string;
    };
    description: {
        readonly kind: "string";
        readonly describe: "Text at the right of the first line";
    } & Common & {
        kind: "string";
        default: string;
        choices?: readonly string[];
    } & {
        input: string;
    };
    vimVersion: {
        readonly input: "version";
        readonly kind: "string";
        readonly defaultText: "the one that the document requires, if it states one";
        readonly describe: "Editor version named in the title";
    } & Common & {
        kind: "string";
        default: string;
        choices?: readonly string[];
    } & {
        input: string;
    };
    titleDatePattern: {
        readonly kind: "string";
        readonly default: "%Y %B %d";
        readonly describe: "strftime pattern of the date, in English and UTC";
    } & Common & {
        kind: "string";
        default: string;
        choices?: readonly string[];
    } & {
        input: string;
    };
    noDate: {
        readonly kind: "boolean";
        readonly describe: "Leave the date out of the title";
    } & Common & {
        kind: "boolean";
        default: boolean;
    } & {
        input: string;
    };
    noVimVersion: {
        readonly kind: "boolean";
        readonly describe: "Leave the editor version out of the title";
    } & Common & {
        kind: "boolean";
        default: boolean;
    } & {
        input: string;
    };
};
/** What a run reads, writes and checks. A document may hold only those that `fileKeys` in read/settings.ts lists. */
export declare const runTable: {
    check: {
        readonly kind: "boolean";
        readonly describe: "Write nothing; fail if the help is missing or stale, with a diff if it is stale";
    } & Common & {
        kind: "boolean";
        default: boolean;
    } & {
        input: string;
    };
    listTags: {
        readonly flagOnly: true;
        readonly kind: "boolean";
        readonly describe: "Write nothing; print each tag with its source line and the rule that gave it";
    } & Common & {
        kind: "boolean";
        default: boolean;
    };
    explain: {
        readonly flagOnly: true;
        readonly kind: "boolean";
        readonly describe: "Write nothing; print what was dropped, rewritten, tagged or left untagged, and why";
    } & Common & {
        kind: "boolean";
        default: boolean;
    };
    strict: {
        readonly kind: "boolean";
        readonly describe: "Fail on any warning";
    } & Common & {
        kind: "boolean";
        default: boolean;
    } & {
        input: string;
    };
    timeLimit: {
        readonly kind: "integer";
        readonly min: 1;
        readonly max: 86400;
        readonly defaultText: "the sum of 60 and another 60 for each MB";
        readonly describe: "Seconds of processor time that parsing may take";
    } & Common & {
        kind: "integer";
        default: number;
        min: number;
        max: number;
    } & {
        input: string;
    };
    failOnChange: {
        readonly flagOnly: true;
        readonly kind: "boolean";
        readonly describe: "Write the help, then fail if it changed, as a commit hook should";
    } & Common & {
        kind: "boolean";
        default: boolean;
    };
    inputFiles: {
        readonly flag: "input-file";
        readonly input: "pandoc";
        readonly kind: "list";
        readonly defaultText: "README.md";
        readonly describe: "Markdown file, folder or glob to read, !glob to leave out, or - for standard input";
    } & Common & {
        kind: "list";
        default: readonly string[];
    } & {
        input: string;
    };
    output: {
        readonly alias: "o";
        readonly kind: "string";
        readonly defaultText: "doc/PROJECT.txt";
        readonly describe: "Help file or folder to write, or - for standard output";
    } & Common & {
        kind: "string";
        default: string;
        choices?: readonly string[];
    } & {
        input: string;
    };
    each: {
        readonly kind: "boolean";
        readonly describe: "Write a help file for each input; the output is then a folder";
    } & Common & {
        kind: "boolean";
        default: boolean;
    } & {
        input: string;
    };
    pageName: {
        readonly kind: "string";
        readonly defaultText: "{project}-{page}, with the page in lower case";
        readonly check: typeof checkPageName;
        readonly describe: "With --each, the name of each page's help file and the prefix of its tags";
    } & Common & {
        kind: "string";
        default: string;
        choices?: readonly string[];
    } & {
        input: string;
    };
    to: {
        readonly kind: "string";
        readonly default: "vimdoc";
        readonly choices: readonly ["vimdoc", "markdown"];
        readonly describe: "What to write: help, or Markdown for GitHub";
    } & Common & {
        kind: "string";
        default: string;
        choices?: readonly string[];
    } & {
        input: string;
    };
    sync: {
        readonly kind: "boolean";
        readonly describe: "Also update the panvimdoc-sync regions in the input files";
    } & Common & {
        kind: "boolean";
        default: boolean;
    } & {
        input: string;
    };
    includeRoot: {
        readonly kind: "string";
        readonly defaultText: "the working directory";
        readonly describe: "Folder that included files and API sources must be in";
    } & Common & {
        kind: "string";
        default: string;
        choices?: readonly string[];
    } & {
        input: string;
    };
    encoding: {
        readonly kind: "string";
        readonly defaultText: "UTF-8";
        readonly check: typeof checkEncoding;
        readonly describe: "Encoding of every file that is read, unless it has a byte order mark";
    } & Common & {
        kind: "string";
        default: string;
        choices?: readonly string[];
    } & {
        input: string;
    };
    use: {
        readonly kind: "list";
        readonly describe: "File or package with a remark plugin or preset, to run before tags are assigned";
    } & Common & {
        kind: "list";
        default: readonly string[];
    } & {
        input: string;
    };
    helptags: {
        readonly kind: "boolean";
        readonly describe: "Write the tags file beside the help file";
    } & Common & {
        kind: "boolean";
        default: boolean;
    } & {
        input: string;
    };
    init: {
        readonly flagOnly: true;
        readonly kind: "boolean";
        readonly describe: "Write the plugin's settings into its README, without building the help";
    } & Common & {
        kind: "boolean";
        default: boolean;
    };
    watch: {
        readonly flagOnly: true;
        readonly kind: "boolean";
        readonly describe: "Build again whenever a file that was read changes";
    } & Common & {
        kind: "boolean";
        default: boolean;
    };
    preview: {
        readonly flagOnly: true;
        readonly kind: "boolean";
        readonly describe: "Write nothing; open the help in Neovim, or else Vim";
    } & Common & {
        kind: "boolean";
        default: boolean;
    };
    scriptsDir: {
        readonly flagOnly: true;
        readonly kind: "string";
        readonly describe: "Ignored; accepted for compatibility with panvimdoc";
    } & Common & {
        kind: "string";
        default: string;
        choices?: readonly string[];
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
        choices: readonly string[];
    } ? Table[Key]["choices"][number] : ValueOfKind[Table[Key]["kind"]];
};
export type SettingValues = ValuesOf<typeof settingTable>;
export type RunValues = ValuesOf<typeof runTable>;
export {};
