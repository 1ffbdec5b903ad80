// Builds the page once and serves it to every test file. It loads much faster than from the development server.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type InlineConfig, build, preview } from "vite";
import type { TestProject } from "vitest/node";

declare module "vitest" {
  interface ProvidedContext {
    address: string;
  }
}

export default async function serve(project: TestProject) {
  const outDir = mkdtempSync(join(tmpdir(), "playground-"));
  const config: InlineConfig = {
    root: join(import.meta.dirname, ".."),
    logLevel: "error",
    build: { outDir, minify: false },
    preview: { host: "127.0.0.1", port: 0 },
  };
  await build(config);
  const server = await preview(config);
  project.provide("address", server.resolvedUrls?.local[0] ?? "");
  return async () => {
    await server.close();
    rmSync(outDir, { recursive: true });
  };
}
