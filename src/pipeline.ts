/** Joins the two halves of the pipeline to a unified processor. */

import { basename } from "node:path";
import type { Root } from "mdast";
import type { Processor, Transformer } from "unified";
import type { VFile } from "vfile";
import { type Assembly, assembleFiles } from "./assemble.js";
import { generate } from "./generate.js";
import { sortByPlace, suggest, type Warn, warning } from "./messages.js";
import { type SettingValues, settingTable } from "./options.js";
import { keysToText } from "./parse/as-typed.js";
import { locateNodes, MarkdownParser } from "./parse/markdown.js";
import { readComments } from "./passes/comments.js";
import type { Reader } from "./passes/context.js";
import { convertHtml } from "./passes/html.js";
import type { Options } from "./public-options.js";
import { readDocumentSettings } from "./settings/document.js";
import { resolveSettings, type Settings } from "./settings/resolve.js";
import { parseValues, UsageError } from "./settings/values.js";
import { pathFrom, Sources } from "./sources.js";
import { isApiDirective } from "./tree/query.js";
import { collect } from "./tree/walk.js";

/** What our own callers can give beyond the public options. */
export interface Extras {
  /** Nothing else will read the tree, so it need not be copied. */
  ownsTree?: boolean;
  /** Files that follow the first. */
  moreInputs?: readonly VFile[];
  /** The project's name if nothing else gives one. */
  fallbackName?: string | undefined;
}

/** The settings of each assembled document, by its tree and by its file: a plugin may replace either. */
const assembled = new WeakMap<Root | VFile, Settings>();

export function settingsOf(file: VFile): Settings | undefined {
  return assembled.get(file);
}

function checkedSettings({ readFile, includeRoot, now, ...given }: Options): Partial<SettingValues> {
  const unknown = Object.keys(given).find((key) => !Object.hasOwn(settingTable, key));
  if (unknown)
    throw new UsageError(`unknown option "${unknown}"${suggest(unknown, Object.keys(settingTable))}`);
  return parseValues<SettingValues>(settingTable, (_, key) => [key, given[key as keyof SettingValues]]);
}

function warnTo(file: VFile): Warn {
  return (subject, reason, ruleId) => {
    const message = warning(subject, reason, ruleId);
    file.messages.push(message);
    return message;
  };
}

export function attachPipeline(
  processor: Processor,
  options: Options,
  extras: Extras = {},
): Transformer<Root> {
  const given = checkedSettings(options);
  const pathOf = (file: VFile): string => (file.path ? pathFrom(file.cwd, file.path) : "");
  const newParser = (): MarkdownParser => new MarkdownParser(processor.data());

  const assemble = (tree: Root, file: VFile): Assembly => {
    const parser = newParser();
    const reader: Reader = { warn: warnTo(file), parse: (...args) => parser.parse(...args) };
    // The tree may come from another parser.
    if (tree.position?.path === undefined) {
      locateNodes(tree, { path: pathOf(file), line: 1, column: 1 });
      keysToText(tree);
    }
    const inputs = [file, ...(extras.moreInputs ?? [])].map((input) => {
      const [path, text] = [pathOf(input), String(input)];
      return { path, text, tree: input === file ? tree : parser.parseFile(text, path) };
    });
    const trees = inputs.map((input) => input.tree);
    for (const each of trees) readComments(each, reader);
    const fallbackName = extras.fallbackName ?? basename(file.cwd);
    const settings = resolveSettings(
      given,
      readDocumentSettings(trees, reader.warn),
      fallbackName,
      options.now ?? new Date(),
    );
    const assembly = {
      ...reader,
      settings,
      parser,
      sources: new Sources(file.cwd, options.includeRoot ?? "", options.readFile),
      inputPaths: inputs.map(({ path }) => path),
    };
    tree.children = assembleFiles(inputs, assembly);
    assembled.set(tree, settings).set(file, settings);
    return assembly;
  };

  // Attached last, so that it holds wherever remark-parse stands in a user's pipeline.
  processor.use(function useOurParser() {
    this.parser = (text, file) => newParser().parseFile(text, pathOf(file));
  });
  processor.compiler = (node, file) => {
    const known = assembled.get(node as Root) ?? assembled.get(file);
    // The passes change the tree, which a caller of `stringify` may still want.
    const tree = extras.ownsTree ? (node as Root) : structuredClone(node as Root);
    const settings = known ?? assemble(tree, file).settings;
    const context = { settings, warn: warnTo(file) };
    // A user's plugin may have added HTML.
    convertHtml(tree, context, () => {});
    const help = generate(tree, context);
    sortByPlace(file.messages);
    return help;
  };
  return (tree, file) => {
    const assembly = assemble(tree, file);
    // A document without ::api neither loads that code nor needs an asynchronous run.
    if (!collect(tree, "leafDirective", "containerDirective").some(isApiDirective)) return undefined;
    return import("./api/index.js").then(({ expandApi }) => void expandApi(tree, assembly));
  };
}
