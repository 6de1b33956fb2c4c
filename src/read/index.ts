/** The first stage: from text to one plain tree. passes/index.ts lists what is done to each file. */

import { basename } from "node:path";
import type { Root } from "mdast";
import type { VFile } from "vfile";
import type { Options } from "../options/public.js";
import type { Settings } from "../options/settings.js";
import { checkedSettings, nameFrom, resolveSettings } from "../options/settings.js";
import type { SettingValues } from "../options/table.js";
import { Decisions, noticesOfUnknownIds } from "../rules/decisions.js";
import { warnTo } from "../rules/warnings.js";
import type { Place } from "../support/messages.js";
import { pathFrom } from "../support/paths.js";
import type { Page } from "../tree/page.js";
import { isApiDirective } from "../tree/query.js";
import { append, collect } from "../tree/walk.js";
import { convertHtml } from "./html/index.js";
import { assembleFiles } from "./includes/index.js";
import { type Files, filesOf, Sources } from "./includes/sources.js";
import { keysToText } from "./markdown/as-typed.js";
import type { Syntax } from "./markdown/extensions.js";
import { locateNodes, MarkdownParser } from "./markdown/parser.js";
import { readMarkers } from "./passes/index.js";
import { resolveReferences } from "./passes/references.js";
import type { Assembly, Reader } from "./reader.js";
import { placeOfDisable, readDocumentSettings, readFrontMatter } from "./settings.js";

/** One document to compile. */
export interface Job {
  file: VFile;
  /** Files that follow the first. */
  moreFiles?: readonly VFile[];
  options: Options;
  /** In place of the functions in the options. */
  files?: Files;
  /** The project's name if nothing else gives one. */
  fallbackName?: string | undefined;
  /** For a page other than the main one: makes its name from the plugin's. */
  pageName?: ((plugin: string) => string) | undefined;
  /** The first page, once it is read. It has settled the plugin's name. */
  main?: Page | undefined;
  /** The settings of another document, which names this one as an input. Its own beat them. */
  inherited?: Partial<SettingValues>;
  /** Where `inherited.disable` stands. */
  disablePlace?: Place | undefined;
  /** The footer names the first file. */
  showsSource?: boolean;
  /** It is read for Markdown out: GitHub's parts stay, and those for the help go. */
  isForGithub?: boolean;
}

function pathOf(file: VFile): string {
  return file.path ? pathFrom(file.cwd, file.path) : "";
}

/** `syntax` is what the user's plugins add to Markdown. */
export function parse(file: VFile, syntax: Partial<Syntax>, options: Options, text = String(file)): Root {
  return new MarkdownParser(syntax, options).parseFile(text, pathOf(file));
}

/** Where there are several pages, the name that the caller gives is the plugin's, and a page's own settings name the page. */
function settle(
  { file, options, fallbackName, pageName, main, inherited = {} }: Job,
  own: Partial<Settings>,
): Pick<Page, "settings" | "plugin"> {
  const { projectName: inheritedName, ...shared } = inherited;
  const { projectName = inheritedName, ...given } = checkedSettings(options);
  const stored = { ...shared, ...own };
  const name = main?.plugin ?? projectName ?? nameFrom(fallbackName ?? basename(file.cwd));
  const now = options.now ?? new Date();
  if (pageName !== undefined)
    return { settings: resolveSettings(given, stored, pageName(name), now), plugin: name };
  const settings = resolveSettings({ ...given, ...(projectName && { projectName }) }, stored, name, now);
  return { settings, plugin: settings.projectName };
}

/** What the main page turns off is off in every page. A run may have no main page, and then its first is like any other. */
export function disabledByMain(first: Page | undefined): readonly string[] {
  return first && first.settings.projectName === first.plugin ? first.settings.disable : [];
}

/** Reads all but `::api`. `tree` is the first file's, and becomes the page's. */
export function assemble(tree: Root, job: Job, syntax: Partial<Syntax>): Page & Assembly {
  const { file, moreFiles = [], options } = job;

  const parser = new MarkdownParser(syntax, options);
  const reader: Reader = {
    warn: warnTo(file.messages),
    parse: (...args) => parser.parse(...args),
    isForGithub: job.isForGithub === true,
  };
  // The tree may come from another parser.
  if (tree.position?.path === undefined) {
    locateNodes(tree, { path: pathOf(file), line: 1, column: 1 });
    keysToText(tree);
  }
  const inputs = [file, ...moreFiles].map((input) => {
    const [path, text] = [pathOf(input), String(input)];
    return { path, text, tree: input === file ? tree : parser.parseFile(text, path) };
  });
  // Settings stand in comments, and the passes that follow depend on them.
  const trees = inputs.map((input) => input.tree);
  for (const each of trees) readMarkers(each, reader);
  const own = readDocumentSettings(trees, reader.warn);
  const settled = settle(job, own);
  const rules = new Decisions([...settled.settings.disable, ...disabledByMain(job.main)]);
  const disablePlace = own.disable ? placeOfDisable(trees) : job.disablePlace;
  append(file.messages, [
    ...noticesOfUnknownIds(own.disable ?? job.inherited?.disable ?? [], disablePlace ?? { path: "" }),
    ...noticesOfUnknownIds(options.disable ?? [], { path: "" }),
  ]);
  const page = {
    ...reader,
    ...settled,
    rules,
    ownSettings: own,
    sidebarPosition: readFrontMatter(tree).sidebarPosition,
    webAnchors: new Set<string>(),
    source: job.showsSource ? pathOf(file) : undefined,
    tree,
    file,
    optionalTags: { top: [], contents: [] },
    definitions: new Map<string, string>(),
    parser,
    sources: new Sources(file.cwd, job.files ?? filesOf(options, file.cwd)),
    inputPaths: inputs.map(({ path }) => path),
  };
  tree.children = assembleFiles(inputs, page);
  return page;
}

/** A document without `::api` neither loads that code nor needs an asynchronous run. */
export function readApi(page: Page & Assembly): Promise<void> | undefined {
  if (!collect(page.tree, "leafDirective", "containerDirective").some(isApiDirective)) return undefined;
  return import("./comments/index.js").then(({ expandApi }) => expandApi(page.tree, page));
}

export async function read(job: Job, syntax: Partial<Syntax>): Promise<Page> {
  const page = assemble(parse(job.file, syntax, job.options), job, syntax);
  await readApi(page);
  return page;
}

/** Reads the reference links and, for the help, the HTML that a filter may have added. */
export function readAdded(page: Page, isForGithub = false): void {
  resolveReferences(page.tree, page.definitions);
  if (!isForGithub) convertHtml(page.tree, page, () => {});
}
