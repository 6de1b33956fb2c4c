/** `--init`: writes a plugin's settings into its README, so that a bare run, a hook and CI all give the same help. */

import { basename, extname } from "node:path";
import { VFile } from "vfile";
import { stringify } from "yaml";
import { nameFrom } from "../../options/settings.js";
import { runTable, type SettingValues, settingTable } from "../../options/table.js";
import { readPages } from "../../pipeline.js";
import { parse } from "../../read/index.js";
import { type FileKey, fileKeys } from "../../read/settings.js";
import { Decisions } from "../../rules/decisions.js";
import { notice, warnTo } from "../../rules/warnings.js";
import { failure } from "../../support/messages.js";
import { countLines, oneLine } from "../../support/text.js";
import type { Page } from "../../tree/page.js";
import { applyChanges } from "../changes.js";
import type { Disk } from "../disk/index.js";
import { findInputs } from "../find-inputs.js";
import { Inputs } from "../inputs.js";
import { namesFolder } from "../jobs.js";
import { editLines, planEdit } from "../line-edits.js";
import type { Outcome } from "../outcome.js";
import { checkPageName, type Request } from "../request.js";
import { type FileValues, readStored, settingsIn } from "../stored.js";
import { adviceFor, adviceOnOther } from "./advice.js";
import { type Caller, findCallers, type ReadArguments } from "./callers.js";
import { chooseHome, filesToStore, isAdopted } from "./files.js";
import { guessSettings } from "./guess.js";

type Chosen = Partial<SettingValues> & FileValues;

/** In the order in which they are written. */
const keys = [...(Object.keys(settingTable) as (keyof SettingValues)[]), ...fileKeys];

function inputOf(key: keyof SettingValues | FileKey): string {
  return { ...settingTable, ...runTable }[key].input;
}

/** The call that compiles the file which was asked for. If none was named, any call will do. */
function chooseCaller(callers: readonly Caller[], request: Request, disk: Disk): Caller | undefined {
  const firstInput = ({ inputFiles: [name] }: Request): string =>
    disk.identityOf(name ?? findInputs([], disk)[0] ?? "");
  const ofHelp = callers.filter((caller) => caller.request.to === "vimdoc");
  const same = ofHelp.find((caller) => firstInput(caller.request) === firstInput(request));
  return same ?? (request.inputFiles.length === 0 ? ofHelp[0] : undefined);
}

/** A document holds each text as one line, and an empty one not at all. */
function asStored(settings: Chosen): Chosen {
  const entries = Object.entries(settings).map(([key, value]) => [
    key,
    typeof value === "string" ? oneLine(value) : value,
  ]);
  return Object.fromEntries(entries.filter(([, value]) => value !== ""));
}

/** A call's settings, with the name that its output gives the project. */
function settingsOf(request: Request, disk: Disk): Chosen {
  const { output, settings } = request;
  if (output === "-" || namesFolder(request, disk)) return settings;
  return { projectName: nameFrom(basename(output, extname(output))), ...settings };
}

function entriesOf(settings: Chosen): [keyof Chosen, unknown][] {
  return keys.flatMap((key) => (key in settings ? [[key, settings[key]]] : []));
}

function commentFor(settings: Chosen): string {
  const lines = entriesOf(settings).map(([key, value]) => {
    const plain = stringify(value, { lineWidth: 0 }).trimEnd();
    // Two hyphens could end the comment.
    const text = /--|\n|^- /.test(plain) ? JSON.stringify(value).replace(/(?<=-)-/g, "\\x2d") : plain;
    return `${inputOf(key)}: ${text}\n`;
  });
  return `<!-- panvimdoc-config\n${lines.join("")}-->\n`;
}

/** How many lines must stay first: front matter, or pandoc's title block. */
function headerLength(text: string, { type, value }: { type?: string; value?: unknown }): number {
  if (type === "yaml") return countLines(String(value)) + 2;
  return text.match(/^\ufeff?(?:% .*(?:\r\n?|\n))+/)?.[0].match(/\r\n?|\n/g)?.length ?? 0;
}

export async function init(
  request: Request,
  disk: Disk,
  outcome: Outcome,
  readArguments: ReadArguments,
): Promise<void> {
  const warn = warnTo(outcome.messages);
  outcome.shows = new Decisions(request.settings.disable ?? []).shows;
  const callers = findCallers(disk, readArguments, warn);
  const caller = chooseCaller(callers, request, disk);
  for (const other of callers)
    if (other !== caller) outcome.messages.push(notice({ path: other.path }, adviceOnOther(other), "init"));
  const asked = { ...caller?.request.given, ...request.given };
  const names = asked.inputFiles ?? [];
  const inputs = new Inputs(disk, asked.encoding ?? "", warn);
  const { file, first, holdsInputs } = await chooseHome(names, callers, inputs, disk);
  const { path } = file;
  const read = async (value: string): Promise<{ tree: Page["tree"]; own: Page["ownSettings"] & Chosen }> => {
    const copy = new VFile({ path, value });
    const [{ tree, ownSettings }] = (await readPages([{ file: copy, options: {}, files: inputs }], [])) as [
      Page,
    ];
    return { tree, own: { ...ownSettings, ...readStored(copy, disk).values } };
  };

  const { tree, own: ownOfHome } = await read(String(file));
  const each = asked.each ?? ownOfHome.each ?? false;
  checkPageName({ ...request, each });
  // The settings of the first input beat those of a README that names it.
  const own = { ...ownOfHome, ...(!each && first !== file && settingsIn([first])) };
  const settings = asStored({
    ...(caller && settingsOf(caller.request, disk)),
    ...settingsOf({ ...request, each }, disk),
  });
  // A description that is given beats the abstract.
  if ("abstract" in own && settings.description) delete own.description;
  // Beside a caller's settings, a guess would change the help that is out already.
  const guessed: Chosen =
    caller || [file, first].some(isAdopted)
      ? {}
      : guessSettings(tree, String(file), { ...own, ...settings }, disk);
  if (guessed.projectName && !{ ...own, ...guessed, ...settings }.description)
    outcome.messages.push(
      notice(
        { path },
        "no tagline or first sentence says what the plugin is; set description for the help's first line",
        "init",
      ),
    );
  const name = own.projectName ?? { ...guessed, ...settings }.projectName;
  const unstored: "output"[] = [];
  const cannotStore = (reason: string): void => {
    unstored.push("output");
    outcome.messages.push(notice({ path }, reason, "init"));
  };
  const given: Chosen = {
    ...settings,
    ...filesToStore(
      { ...asked, each, inputFiles: holdsInputs ? names : [] },
      name,
      own,
      path,
      disk,
      cannotStore,
    ),
  };
  const wanted: Chosen = { ...guessed, ...given };
  const isSame = (key: keyof Chosen, held: Chosen): boolean => String(held[key]) === String(wanted[key]);
  for (const [key, value] of entriesOf(given))
    if (key in own && !isSame(key, own))
      warn({ path }, `this file sets ${inputOf(key)} already, and not to "${value}"`, "init");
  const added: Chosen = Object.fromEntries(entriesOf(wanted).filter(([key]) => !(key in own)));

  const needsNames =
    !holdsInputs || ("inputFiles" in own && "inputFiles" in given && !isSame("inputFiles", own));
  const advice = adviceFor(needsNames ? names : [], caller, request, unstored);
  if (entriesOf(added).length === 0) {
    outcome.printed = `${path} needs no more settings, and is unchanged.\n\n${advice}`;
    return;
  }
  const original = inputs.originalOf(path);
  const start = headerLength(original.text, parse(file, {}, {}).children[0] ?? {});
  const comment = commentFor(added);
  const edit = { start, end: start, text: `${start > 0 ? "\n" : ""}${comment}\n` };
  const change = planEdit(path, original, editLines(original.text, [edit]), disk);
  const after = await read(change.text);
  if (
    !entriesOf(added).every(([key]) => isSame(key, after.own)) ||
    after.tree.children.length !== tree.children.length
  )
    throw failure(
      { path },
      `the settings cannot go at the top of this file; add them by hand:\n${comment}`,
      "init",
    );
  applyChanges([change], request, disk, outcome);
  outcome.printed = `Wrote these settings${caller ? `, those of ${caller.path},` : ""} into ${path}:\n\n${comment}\n${advice}`;
}
