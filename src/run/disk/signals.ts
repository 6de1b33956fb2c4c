/** Keeps CTRL-C, and other requests to stop, from cutting short a step that has temporary files to remove. */

const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

let isHeld = false;

function release(): void {
  isHeld = false;
  for (const signal of signals) process.off(signal, stop);
}

/** Ends the process as the signal would have, unless another listener has a use for it. */
function stop(signal: NodeJS.Signals): void {
  release();
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

/** Runs a synchronous step to its end. A signal that came meanwhile then stops a process that has more to wait for. */
export function uninterrupted(step: () => void): void {
  if (!isHeld) for (const signal of signals) process.on(signal, stop);
  isHeld = true;
  try {
    step();
  } finally {
    // Node delivers a signal between two turns of its loop, and forgets one whose listener is gone by then.
    setImmediate(() => setImmediate(release));
  }
}
