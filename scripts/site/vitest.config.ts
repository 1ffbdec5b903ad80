import { defineConfig } from "vitest/config";

// Apart from the workspace's tests, because these need Chromium and the built site.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ["test/*.test.ts"],
    // One browser at a time is quicker on a small machine.
    fileParallelism: false,
    testTimeout: 180_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 20_000 } },
  },
});
