import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // The command's tests run dist/, so it must match the source.
    globalSetup: "test/support/bundle.js",
    projects: [
      { test: { name: "main", include: ["test/*.test.js"], testTimeout: 60_000 } },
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
