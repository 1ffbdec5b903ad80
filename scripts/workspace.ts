import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

export interface Manifest {
  name: string;
  version: string;
  exports: Record<string, unknown>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  bundleDependencies?: string[];
  repository?: { url: string };
  scripts?: Record<string, string>;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Manifest;
}

/** One thing that users can import. */
export interface Entry {
  /** Such as `@scope/matrix/game`. */
  readonly specifier: string;
  readonly source: string;
  readonly declarations: string;
}

export interface Package {
  /** The name of its folder, such as `matrix`. */
  readonly id: string;
  readonly name: string;
  readonly folder: string;
  /** The main entry, then the subpaths. */
  readonly entries: readonly Entry[];
}

/** The packages of a checkout of this repository. */
export function packagesIn(checkout: string): Package[] {
  return readdirSync(join(checkout, "packages"))
    .filter((id) => !id.startsWith("."))
    .sort()
    .map((id) => {
      const folder = join(checkout, "packages", id);
      const { name, exports } = readManifest(folder);
      const entries = Object.keys(exports)
        .filter((path) => path !== "./package.json")
        .map((path) => ({
          specifier: name + path.slice(1),
          source: join(folder, "src", path, "index.ts"),
          declarations: join(folder, "dist", `${path.slice(2) || "index"}.d.ts`),
        }));
      return { id, name, folder, entries };
    });
}

export const packages: readonly Package[] = packagesIn(root);

/** The packages of this workspace that one depends on. */
export function dependenciesOf({ folder }: Package): Package[] {
  const { dependencies = {} } = readManifest(folder);
  return packages.filter(({ name }) => name in dependencies);
}
