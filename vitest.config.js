import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.js"],
    // The command's tests run dist/, so it must match the source.
    globalSetup: "test/support/bundle.js",
    testTimeout: 60_000,
  },
});
