import type { Heading, Root } from "mdast";
import type { VFile } from "vfile";
import type { Settings } from "../options/settings.js";
import type { Decisions } from "../rules/decisions.js";
import type { Warn } from "../rules/warnings.js";

/** What the stages hand on: one document, which becomes one help file. */
export interface Page {
  tree: Root;
  settings: Settings;
  /** The settings that the document itself holds. */
  ownSettings: Partial<Settings>;
  /** The first input, which collects the warnings. */
  file: VFile;
  warn: Warn;
  rules: Decisions;
  /** The URLs of its link definitions, by name. */
  definitions: Map<string, string>;
  /** The name of the plugin that it is a page of. */
  plugin: string;
  /** Its place among the pages of its folder, from its front matter. */
  sidebarPosition?: number | undefined;
  /** Its anchors on the web, with those of the parts that the help leaves out. */
  webAnchors: Set<string>;
  /** The path that its footer names. */
  source?: string | undefined;
  /** Tags that doc comments give the whole file, and its contents, if they are free. */
  optionalTags: { top: string[]; contents: string[] };
  /** Its first line must not be ASCII, since that of no other help file in its folder is. */
  startsWithUtf8?: boolean;
  /** How many notes it has. Those under a table are numbered on from there. */
  noteCount?: number;
  /** Tags for the file as a whole, which stand under its title. */
  topTags?: string[];
  /** The tags of the help file that it replaces. */
  tagsOfOldHelp?: ReadonlySet<string>;
  /** The tags that its description defines. */
  descriptionTags?: string[];
  /** The heading that the file's first line stands for, once it has left the tree. */
  title?: Heading | undefined;
}

/** One change to a page's tree. `pages` are all those of the run. */
export type Pass = (tree: Root, page: Page, pages: readonly Page[]) => void;

/** Computes a result once for the pages of a run, which each of them would otherwise do again. */
export function oncePerRun<Result>(
  compute: (pages: readonly Page[]) => Result,
): (pages: readonly Page[]) => Result {
  const results = new WeakMap<readonly Page[], Result>();
  return (pages) => results.get(pages) ?? (results.set(pages, compute(pages)).get(pages) as Result);
}
