// Makes a checkout ready with nothing but Node and npm. It is JavaScript because it runs before anything is installed.
//
//   (no flag)   install, if the lockfile has changed
//   --build     also build the packages whose sources have changed
//   --rebuild   also build them all
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const stamps = join(root, "node_modules", ".cache", "setup");

/**
 * A hash of the names and contents of files and folders.
 * @param {readonly string[]} paths
 * @returns {string}
 */
function fingerprint(paths) {
  const hash = createHash("sha256");
  for (const path of paths) {
    const full = join(root, path);
    if (!existsSync(full)) continue;
    hash.update(path);
    hash.update(
      statSync(full).isDirectory()
        ? fingerprint(readdirSync(full).map((name) => `${path}/${name}`))
        : readFileSync(full),
    );
  }
  return hash.digest("hex");
}

/**
 * Runs a command, unless the files it reads and writes are as it last left them. Its output shows only on failure.
 * @param {{ name: string, command: string, files: readonly string[], folder?: string, force?: boolean }} task
 * @returns {void}
 */
function ensure({ name, command, files, folder = ".", force = false }) {
  const stamp = join(stamps, name.replaceAll(" ", "-"));
  if (!force && existsSync(stamp) && readFileSync(stamp, "utf8") === fingerprint(files)) return;
  rmSync(stamp, { force: true });
  console.error(`${name}…`);
  const result = spawnSync(command, { cwd: join(root, folder), shell: true, encoding: "utf8" });
  if (result.status !== 0) {
    console.error(`${result.stdout}${result.stderr}\nSet-up stopped: \`${command}\` failed in ${folder}.`);
    process.exit(1);
  }
  mkdirSync(stamps, { recursive: true });
  writeFileSync(stamp, fingerprint(files));
}

const pnpm = /pnpm@[\d.]+/.exec(readFileSync(join(root, "package.json"), "utf8"))?.[0] ?? "pnpm";
ensure({
  name: "Installing dependencies",
  // --prod=false, because NODE_ENV=production would leave out the build tools.
  command: `npx -y ${pnpm} install --frozen-lockfile --prod=false --ignore-scripts --config.confirmModulesPurge=false`,
  files: ["pnpm-lock.yaml", "pnpm-workspace.yaml"],
});

const force = process.argv.includes("--rebuild");
if (force || process.argv.includes("--build")) {
  // Constraint comes first: matrix is built against its declarations.
  for (const name of ["constraint", "matrix", "these"]) {
    const folder = `packages/${name}`;
    const own = ["src", "dist", "package.json", "tsconfig.json", "tsup.config.ts"];
    ensure({
      name: `Building ${name}`,
      command: "npm run build",
      files: [
        "pnpm-lock.yaml",
        "tsconfig.base.json",
        "tsup.base.ts",
        ...own.map((file) => `${folder}/${file}`),
      ],
      folder,
      force,
    });
  }
}
