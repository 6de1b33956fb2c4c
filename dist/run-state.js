import {
  Disk,
  Inputs,
  plainReason
} from "./run-build.js";
import {
  Decisions,
  UsageError,
  failure,
  noticeTo,
  warnTo
} from "./pipeline.js";

// src/run/state.ts
import { VFileMessage } from "vfile-message";
var Run = class {
  /** Once the document is read, this has its values for the options that were not given. */
  request;
  disk;
  inputs;
  /** Notices and warnings, and at the end the errors of a run that failed. */
  messages = [];
  warn = warnTo(this.messages);
  notice = noticeTo(this.messages);
  /** Whether a message is wanted, by what is known of `disable` so far. */
  shows;
  /** The file of each page, the main one first, once they are known. */
  paths = [];
  /** The files that were written or, in a check, would be. */
  changed = [];
  /** For standard output: a report, such as a check's diff. */
  printed = "";
  /** For standard output: the help or the Markdown, with `-o -`. */
  result = "";
  /** For a preview: all the help files that the folder would hold. */
  folder = /* @__PURE__ */ new Map();
  constructor(request) {
    this.request = request;
    this.disk = new Disk(request.includeRoot, request.isAction);
    this.inputs = new Inputs(this.disk, this.warn);
    this.inputs.encoding = request.encoding;
    this.shows = new Decisions(request.settings.disable ?? []).shows;
  }
  get shownMessages() {
    return this.messages.filter(this.shows);
  }
  get hasFailed() {
    return this.messages.some((message) => message.fatal);
  }
  /** Bad input ends up among the messages. Only a wrong call is thrown. */
  async perform(work) {
    await work(this).catch((error) => {
      if (error instanceof UsageError) throw error;
      const message = error instanceof VFileMessage ? error : failure({ path: "" }, plainReason(error), "failure");
      this.messages.push(Object.assign(message, { fatal: true }));
    });
    return this;
  }
};
function reasonWithId({ reason, fatal, ruleId }) {
  return fatal || !ruleId ? reason : `${reason} [${ruleId}]`;
}

export {
  Run,
  reasonWithId
};
