/**
 * Some markup keeps a parser busy for minutes, and nothing short of parsing it tells which. So parsing gets a
 * budget of processor time that grows with the input, and `node:vm` interrupts it when that is spent. The
 * interruption goes by the wall clock: if the processor time is not spent, the machine was busy or asleep,
 * and the work starts again with twice as long.
 */

import { type Context, createContext, Script } from "node:vm";
import { limits, overLimit } from "./limits.js";
import type { Subject } from "./messages.js";
import { codeOf } from "./messages.js";

/** Each character past the first of these earns the second, in milliseconds. */
const [freeCharacters, perCharacter] = [200_000, 0.02];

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
  #characters = 0;
  #spent = 0;

  /** `complaint` ends the error, and says what took the time. */
  constructor(complaint: string) {
    this.#complaint = complaint;
  }

  earn(characters: number): void {
    this.#characters += characters;
  }

  /**
   * `work` must be safe to start again. If it `isBrief`, it is only timed, which costs much less.
   * `subject` tells where the error points.
   */
  run<Result>(work: () => Result, subject: () => Subject, isBrief = false): Result {
    const left =
      limits.time.most + Math.max(0, this.#characters - freeCharacters) * perCharacter - this.#spent;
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
    throw overLimit("time", subject(), this.#complaint);
  }
}
