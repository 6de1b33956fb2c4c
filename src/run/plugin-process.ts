/** Ends the command or the Action when its work is done and all output is written, whatever a `--use` plugin has left running. */

/** Resolves once all that was printed so far is out. */
export async function flushOutput(): Promise<void> {
  for (const stream of [process.stdout, process.stderr])
    if (stream.writableLength > 0) await new Promise((resolve) => stream.write("", resolve));
}

/** Fails if the work waits for something that can never come, where Node would exit with 0. */
export async function exitAfter(work: () => Promise<number>): Promise<never> {
  // A reader that closes the pipe must not crash a plugin that prints.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  const stalled = new Promise<never>((_, reject) =>
    process.once("beforeExit", () => reject(new Error("a plugin never finished, so nothing was written"))),
  );
  const status = await Promise.race([work(), stalled]);
  await flushOutput();
  process.exit(status);
}
