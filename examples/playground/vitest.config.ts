import { defineConfig } from "vitest/config";

// Apart from the workspace's tests, because these need Chromium and the built packages.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ["test/*.test.ts"],
    globalSetup: "test/serve.ts",
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 10_000 } },
  },
});
