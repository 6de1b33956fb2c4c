/**
 * Stops work that would not end in any useful time. `node:vm` interrupts it, by the wall clock. If the processor time
 * is not spent by then, the machine was busy or asleep, and the work starts again with twice as long.
 */

import { type Context, createContext, Script } from "node:vm";
import { overLimit } from "./limits.js";
import { codeOf, failure, type Subject } from "./messages.js";

const call = new Script("work()");
let context: Context | undefined;

function clockTime(): number {
  return process.uptime() * 1000;
}

function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

export class TimeBudget {
  readonly #complaint: string;
  #seconds: number;
  #spent = 0;

  /** `complaint` ends the error, and says what took the time. */
  constructor(seconds: number, complaint: string) {
    this.#seconds = seconds;
    this.#complaint = complaint;
  }

  extend(seconds: number): void {
    this.#seconds += seconds;
  }

  /**
   * `work` must be safe to start again. If it `isBrief`, it is only timed, which costs much less.
   * `subject` tells where the error points.
   */
  run<Result>(work: () => Result, subject: () => Subject, isBrief = false): Result {
    const left = 1000 * this.#seconds - this.#spent;
    context ??= createContext();
    for (let timeout = Math.ceil(left); timeout > 0; timeout *= 2) {
      const [clock, processor] = [clockTime(), processorTime()];
      // Other threads, such as the garbage collector's, add to the processor time, and other programs to the clock's.
      const used = (): number => Math.min(clockTime() - clock, processorTime() - processor);
      try {
        context.work = work;
        const result = isBrief ? work() : (call.runInContext(context, { timeout }) as Result);
        this.#spent += used();
        return result;
      } catch (error) {
        if (error instanceof RangeError && /call stack/.test(error.message))
          throw overLimit("nesting", subject());
        if (codeOf(error) !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
        if (used() >= 0.9 * left) break;
      } finally {
        context.work = undefined;
      }
    }
    throw failure(
      subject(),
      `over the time limit of ${Math.round(this.#seconds)} s: ${this.#complaint}`,
      "limit",
    );
  }
}

/** For a user's regular expressions and globs. A sound one takes microseconds, and one that backtracks takes years. */
export function patternBudget(complaint: string): TimeBudget {
  return new TimeBudget(2, complaint);
}
