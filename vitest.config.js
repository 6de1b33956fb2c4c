import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // The command's tests run dist/, so it must match the source.
    globalSetup: "test/support/setup.js",
    maxWorkers: "100%",
    projects: [
      // A time-out only ends a test that hangs, so it is far above what a busy machine needs.
      {
        test: {
          name: "main",
          include: ["test/*/*.test.js"],
          exclude: ["test/{slow,install}/*"],
          testTimeout: 600_000,
          isolate: false,
        },
      },
      // These compile megabytes, or wait for a time limit.
      { test: { name: "limits", include: ["test/slow/*.test.js"], testTimeout: 600_000 } },
      // These install packages, so they need the network and take minutes.
      {
        test: {
          name: "install",
          include: ["test/install/*.test.js"],
          testTimeout: 600_000,
          hookTimeout: 600_000,
        },
      },
    ],
  },
});
