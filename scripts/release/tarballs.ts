import { mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { type Package, dependenciesOf, readManifest } from "../workspace.js";
import { run, scratch, write } from "./shell.js";

/** The tarball that would go to npm, from the build that is there. */
export function registryTarball({ folder }: Package): string {
  const out = scratch();
  run(folder, ["pnpm", "pack", "--config.ignore-scripts=true", "--pack-destination", out]);
  return join(out, readdirSync(out)[0]);
}

/**
 * Unpacks a package so that it installs with no registry and no build: without scripts, and with the packages that it
 * depends on bundled inside it.
 */
export function unpackStandalone(target: Package, into: string): void {
  mkdirSync(into, { recursive: true });
  run(into, ["tar", "-xzf", registryTarball(target), "--strip-components=1"]);
  const manifest = readManifest(into);
  delete manifest.scripts;
  delete manifest.devDependencies;
  for (const dependency of dependenciesOf(target)) {
    unpackStandalone(dependency, join(into, "node_modules", dependency.name));
    (manifest.bundleDependencies ??= []).push(dependency.name);
  }
  write(join(into, "package.json"), manifest);
}
