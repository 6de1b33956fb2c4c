import { suggest } from "../support/messages.js";
import { oneLine } from "../support/text.js";
import { formatDate } from "./dates.js";
import type { Options } from "./public.js";
import { runTable, type SettingValues, settingTable } from "./table.js";
import { defaultsOf, parseValue, parseValues, UsageError } from "./values.js";

export interface Settings extends SettingValues {
  /** The tag on the first line. Only a document can set this, `date` and `includeAuto`. */
  fileTag: string;
  /** The date as the title shows it. */
  date: string;
  includeAuto: boolean;
  /** Whether the date comes from the clock rather than from the document. */
  isDateAutomatic: boolean;
  /** Whether `treesitter` was set, and is not only on by default. */
  keepsEveryLanguage: boolean;
}

/** Makes a project name of a file's or folder's name. */
export function nameFrom(base: string): string {
  return base.replace(/[\s\p{Cc}/\\*|"]+/gu, "-").replace(/^[.-]+|-$/g, "") || "help";
}

/** What the caller gave beats the document, which beats the defaults. Their lists of `disable` add up. */
export function resolveSettings(
  given: Partial<SettingValues>,
  document: Partial<Settings>,
  fallbackName: string,
  now: Date,
): Settings {
  const values = { ...defaultsOf<SettingValues>(settingTable), includeAuto: false, ...document, ...given };
  const projectName = values.projectName || nameFrom(fallbackName);
  return {
    ...values,
    projectName,
    description: oneLine(values.description),
    dedupSubheadings: given.dedupSubheadings ?? document.dedupSubheadings ?? !values.shortTags,
    disable: [...(document.disable ?? []), ...(given.disable ?? [])],
    keepsEveryLanguage: (given.treesitter ?? document.treesitter) === true,
    fileTag: document.fileTag ? nameFrom(document.fileTag) : `${projectName}.txt`,
    date: values.noDate ? "" : (document.date ?? formatDate(values.titleDatePattern, now)),
    isDateAutomatic: !values.noDate && document.date === undefined,
    modeline: values.modeline || `vim:tw=${values.width}:ts=8:noet:ft=help:norl:`,
  };
}

/** The settings among the library's options. */
export function checkedSettings({
  readFile,
  findFiles,
  includeRoot,
  now,
  timeLimit,
  ...given
}: Options): Partial<SettingValues> {
  parseValue(runTable.timeLimit, timeLimit || undefined, "timeLimit");
  const unknown = Object.keys(given).find((key) => !Object.hasOwn(settingTable, key));
  if (unknown)
    throw new UsageError(`unknown option "${unknown}"${suggest(unknown, Object.keys(settingTable))}`);
  return parseValues<SettingValues>(settingTable, (_, key) => [key, given[key as keyof SettingValues]]);
}
