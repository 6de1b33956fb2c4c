/** `--init`: writes a plugin's settings into its README, so that a bare run, a hook and CI all give the same help. */

import type { Root } from "mdast";
import { VFile } from "vfile";
import { nameFrom } from "../../options/settings.js";
import { optionTable } from "../../options/table.js";
import { readPages } from "../../pipeline.js";
import { failure } from "../../support/messages.js";
import { oneLine } from "../../support/text.js";
import type { Page } from "../../tree/page.js";
import { applyChanges } from "../changes.js";
import { findReadme } from "../find-inputs.js";
import { nameOfOutput } from "../jobs.js";
import { planEdit } from "../line-edits.js";
import { checkPageName, type Request } from "../request.js";
import type { Run } from "../state.js";
import { readStored, settingsIn } from "../stored.js";
import { outputRefusal } from "../stored-limits.js";
import { adviceFor, adviceOnOther } from "./advice.js";
import { type Caller, findCallers, type ReadArguments } from "./callers.js";
import { type Chosen, commentFor, entriesOf, withComment } from "./comment.js";
import { chooseHome, filesToStore, isAdopted } from "./files.js";
import { guessSettings } from "./guess.js";

/** The call that compiles the file which was asked for. If none was named, any call will do. */
function chooseCaller(callers: readonly Caller[], { request, disk }: Run): Caller | undefined {
  const firstInput = ({ inputFiles: [name] }: Request): string => disk.identityOf(name ?? findReadme(disk));
  const ofHelp = callers.filter((caller) => caller.request.to === "vimdoc");
  const same = ofHelp.find((caller) => firstInput(caller.request) === firstInput(request));
  return same ?? (request.inputFiles.length === 0 ? ofHelp[0] : undefined);
}

/** A call's settings, with the name that its output gives the project. A document holds each text as one line. */
function settingsOf(request: Request, { disk }: Run): Chosen {
  const name = nameOfOutput(request, disk);
  const entries = Object.entries({ ...(name && { projectName: nameFrom(name) }), ...request.settings });
  const stored = entries.map(([key, value]) => [key, typeof value === "string" ? oneLine(value) : value]);
  return Object.fromEntries(stored.filter(([, value]) => value !== ""));
}

/** A document's tree and its own settings, as a later run will find them. */
async function readDocument(path: string, value: string, run: Run): Promise<{ tree: Root; own: Chosen }> {
  const file = new VFile({ path, value });
  const [{ tree, ownSettings }] = (await readPages([{ file, options: {}, files: run.inputs }], [])) as [Page];
  return { tree, own: { ...ownSettings, ...readStored(file, run).values } };
}

export async function init(run: Run, readArguments: ReadArguments): Promise<void> {
  const { request, disk, warn, notice } = run;
  const callers = findCallers(disk, readArguments, warn);
  const caller = chooseCaller(callers, run);
  for (const other of callers)
    if (other !== caller) notice({ path: other.path }, adviceOnOther(other), "init");
  const asked = { ...caller?.request.given, ...request.given };
  run.inputs.encoding = asked.encoding ?? "";
  const { file, first, holdsInputs } = await chooseHome(asked.inputFiles ?? [], callers, run);
  const { path } = file;
  const { tree, own } = await readDocument(path, String(file), run);
  const each = asked.each ?? own.each ?? false;
  checkPageName({ ...request, each });
  // The settings of the first input beat those of a README that names it.
  if (!each && first !== file) Object.assign(own, settingsIn([first], run));
  const settings = {
    ...(caller && settingsOf(caller.request, run)),
    ...settingsOf({ ...request, each }, run),
  };
  // A description that is given beats the abstract.
  if ("abstract" in own && settings.description) delete own.description;

  // Beside a caller's settings, a guess would change the help that is out already.
  const mayGuess = !caller && ![file, first].some(isAdopted);
  const guessed = mayGuess ? guessSettings(tree, String(file), { ...own, ...settings }, disk) : {};
  const { projectName, description } = { ...guessed, ...settings, ...own };
  const noDescription = "no tagline or first sentence says what the plugin is";
  if (mayGuess && !description)
    notice({ path }, `${noDescription}; set description for the help's first line`, "init");
  const { inputFiles, output } = asked;
  const refusal = output && outputRefusal(output, each, disk);
  if (refusal)
    notice({ path }, `the output ${output} is not stored, so give it with each run: ${refusal}`, "init");
  const files = { inputFiles: holdsInputs ? inputFiles : [], output: refusal ? "" : output, each };
  const given: Chosen = {
    ...settings,
    ...filesToStore({ ...asked, ...files }, projectName, own, path, disk),
  };

  const wanted: Chosen = { ...guessed, ...given };
  const isSame = (key: keyof Chosen, held: Chosen): boolean => String(held[key]) === String(wanted[key]);
  const conflicts = entriesOf(given).filter(([key]) => key in own && !isSame(key, own));
  for (const [key, value] of conflicts)
    warn({ path }, `this file sets ${optionTable[key]?.input} already, and not to "${value}"`, "init");
  const needsNames = !holdsInputs || conflicts.some(([key]) => key === "inputFiles");
  const left = { ...asked, inputFiles: needsNames ? inputFiles : [], output: refusal ? output : "" };
  const advice = adviceFor(left, caller);
  const added = entriesOf(wanted).filter(([key]) => !(key in own));
  if (added.length === 0) {
    run.printed = `${path} needs no more settings, and is unchanged.\n\n${advice}`;
    return;
  }

  const comment = commentFor(added);
  const change = planEdit(path, withComment(file, comment), run);
  const after = await readDocument(path, change.text, run);
  const isReadBack = added.every(([key]) => isSame(key, after.own));
  const reason = `the settings cannot go at the top of this file; add them by hand:\n${comment}`;
  if (!isReadBack || after.tree.children.length !== tree.children.length)
    throw failure({ path }, reason, "init");
  applyChanges([change], run);
  run.printed = `Wrote these settings${caller ? `, those of ${caller.path},` : ""} into ${path}:\n\n${comment}\n${advice}`;
}
