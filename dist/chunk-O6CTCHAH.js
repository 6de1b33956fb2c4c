// src/run/plugin-process.ts
import { AsyncLocalStorage, createHook } from "node:async_hooks";
var current = new AsyncLocalStorage();
var tracker = createHook({
  init(_id, type, _trigger, handle) {
    const run = type === "PROMISE" || type === "Immediate" ? void 0 : current.getStore();
    if (!run || !("unref" in handle)) return;
    if (run.isOver) queueMicrotask(() => handle.unref?.());
    else run.handles.push(handle);
  }
});
async function flushOutput() {
  for (const stream of [process.stdout, process.stderr])
    if (stream.writableLength > 0) await new Promise((resolve) => stream.write("", resolve));
}
async function withPlugins(work) {
  const run = { handles: [], isOver: false };
  for (const stream of [process.stdout, process.stderr])
    if (stream.listenerCount("error") === 0) stream.on("error", () => {
    });
  let giveUp = () => {
  };
  const stalled = new Promise((_, reject) => {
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
export {
  flushOutput,
  withPlugins
};
