import { setFlagsFromString } from "node:v8";

/** Input beyond this makes a run long enough to repay V8's defaults. */
const shortRunBytes = 60_000;

/** V8 complains on standard error of a flag that it does not know, so newer versions are left alone. */
const lastTestedNode = 24;

/**
 * A README is done before V8's optimizing compilers or a larger young heap can repay their cost, so they are
 * held back. Returns the function to tell the size of each file that is read, which releases them for a long run.
 */
export function tuneForShortRun(): (size: number) => void {
  const node = Number.parseInt(process.versions.node, 10);
  if (node > lastTestedNode) return () => {};
  setFlagsFromString(
    "--no-opt --regexp-tier-up-ticks=200 --semi-space-growth-factor=1 --no-parallel-scavenge",
  );
  let bytes = 0;
  return (size) => {
    if (bytes > shortRunBytes) return;
    // Each file also costs a pass through the pipeline.
    bytes += size + 1000;
    if (bytes > shortRunBytes)
      setFlagsFromString(
        `--opt ${node === 20 ? "--interrupt-budget=1000000 " : ""}--semi-space-growth-factor=2 --parallel-scavenge`,
      );
  };
}
