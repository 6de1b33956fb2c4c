import { VFileMessage } from "vfile-message";
import { UsageError } from "../options/values.js";
import { Decisions } from "../rules/decisions.js";
import { noticeTo, warnTo } from "../rules/warnings.js";
import { failure } from "../support/messages.js";
import type { HelpFiles } from "../vim/helptags.js";
import { plainReason } from "./disk/errors.js";
import { Disk } from "./disk/index.js";
import { Inputs } from "./inputs.js";
import type { Request } from "./request.js";

/** What the steps of one run share, and what the command or the Action then reports. */
export class Run {
  /** Once the document is read, this has its values for the options that were not given. */
  request: Request;
  readonly disk: Disk;
  readonly inputs: Inputs;
  /** Notices and warnings, and at the end the errors of a run that failed. */
  readonly messages: VFileMessage[] = [];
  readonly warn = warnTo(this.messages);
  readonly notice = noticeTo(this.messages);
  /** Whether a message is wanted, by what is known of `disable` so far. */
  shows: (message: VFileMessage) => boolean;
  /** The file of each page, the main one first, once they are known. */
  paths: string[] = [];
  /** The files that were written or, in a check, would be. */
  changed: string[] = [];
  /** For standard output: a report, such as a check's diff. */
  printed = "";
  /** For standard output: the help or the Markdown, with `-o -`. */
  result = "";
  /** For a preview: all the help files that the folder would hold. */
  folder: HelpFiles = new Map();

  constructor(request: Request) {
    this.request = request;
    this.disk = new Disk(request.includeRoot, request.isAction);
    this.inputs = new Inputs(this.disk, this.warn);
    this.inputs.encoding = request.encoding;
    this.shows = new Decisions(request.settings.disable ?? []).shows;
  }

  get shownMessages(): VFileMessage[] {
    return this.messages.filter(this.shows);
  }

  get hasFailed(): boolean {
    return this.messages.some((message) => message.fatal);
  }

  /** Bad input ends up among the messages. Only a wrong call is thrown. */
  async perform(work: (run: Run) => Promise<void>): Promise<Run> {
    await work(this).catch((error) => {
      if (error instanceof UsageError) throw error;
      const message =
        error instanceof VFileMessage ? error : failure({ path: "" }, plainReason(error), "failure");
      this.messages.push(Object.assign(message, { fatal: true }));
    });
    return this;
  }
}

/** A message's reason, with the id that turns it off if anything can. */
export function reasonWithId({ reason, fatal, ruleId }: VFileMessage): string {
  return fatal || !ruleId ? reason : `${reason} [${ruleId}]`;
}
