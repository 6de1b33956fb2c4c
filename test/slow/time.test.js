import { expect, test } from "vitest";
import { TimeBudget } from "../../src/support/time.ts";

const place = () => ({ path: "a.md", line: 7, column: 1 });

test("work that never ends is refused at its place", () => {
  const spin = () => {
    for (;;);
  };
  expect(() => new TimeBudget(1, "too slow").run(spin, place)).toThrow(
    expect.objectContaining({ line: 7, reason: expect.stringMatching(/^over the time limit.*too slow$/) }),
  );
});

test("time in which the process does not run is not counted", () => {
  let tries = 0;
  const sleepOnce = () => {
    if (++tries === 1) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
    return "done";
  };
  expect([new TimeBudget(1, "too slow").run(sleepOnce, place), tries]).toEqual(["done", 2]);
});
