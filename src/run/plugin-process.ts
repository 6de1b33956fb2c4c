/** Lets the command or the Action end when its work is done and all output is written, whatever a `--use` plugin has left running. */

import { AsyncLocalStorage, createHook } from "node:async_hooks";

/** A timer, a socket, a watcher, a worker or a child process. */
interface Handle {
  unref?: () => void;
}

interface Run {
  handles: Handle[];
  isOver: boolean;
}

const current = new AsyncLocalStorage<Run>();

const tracker = createHook({
  init(_id, type, _trigger, handle: Handle) {
    const run = type === "PROMISE" || type === "Immediate" ? undefined : current.getStore();
    if (!run || !("unref" in handle)) return;
    // A timer may start another as it fires. A new handle is not ready for use until this call has returned.
    if (run.isOver) queueMicrotask(() => handle.unref?.());
    else run.handles.push(handle);
  },
});

/** Resolves once all that was printed so far is out. */
export async function flushOutput(): Promise<void> {
  for (const stream of [process.stdout, process.stderr])
    if (stream.writableLength > 0) await new Promise((resolve) => stream.write("", resolve));
}

/**
 * Does work that runs plugins. The handles that it opened then no longer keep the process alive, though a write that
 * has begun still does. Fails if the work waits for something that can never come, where Node would exit with 0.
 */
export async function withPlugins<Result>(work: () => Promise<Result>): Promise<Result> {
  const run: Run = { handles: [], isOver: false };
  // A reader that closes the pipe must not crash a plugin that prints.
  for (const stream of [process.stdout, process.stderr])
    if (stream.listenerCount("error") === 0) stream.on("error", () => {});
  let giveUp = (): void => {};
  const stalled = new Promise<never>((_, reject) => {
    giveUp = () => reject(new Error("a plugin never finished, so nothing was written"));
  });
  process.once("beforeExit", giveUp);
  tracker.enable();
  try {
    return await Promise.race([current.run(run, work), stalled]);
  } finally {
    process.off("beforeExit", giveUp);
    run.isOver = true;
    for (const handle of run.handles.splice(0)) handle.unref?.();
  }
}
