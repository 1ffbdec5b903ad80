// Publishes the tarballs that prepare.ts wrote, in its order, and stops at the first failure. So a package never
// reaches the registry before the packages that it depends on.
//
// This is all that runs in the job that may publish, so it must need nothing but Node and npm.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const folder = fileURLToPath(new URL("../../tarballs/npm", import.meta.url));
// On Windows, npm is a .cmd file, which only a shell can start.
const options = { cwd: folder, shell: process.platform === "win32" };

/** @type {(message: string) => never} */
const stop = (message) => {
  console.error(`${message}\nNo later package was published. Fix the cause, and run this again.`);
  process.exit(1);
};

/** @type {(release: string) => boolean} */
const isPublished = (release) => {
  const args = ["view", release, "version", "--prefer-online", "--loglevel=error"];
  const { status, stdout, stderr, error } = spawnSync("npm", args, { ...options, encoding: "utf8" });
  if (status === 0) return stdout.trim() !== "";
  if (!error && stderr.includes("E404")) return false;
  return stop(`${error?.message ?? stderr}\nCould not ask the registry about ${release}.`);
};

/** @type {unknown} */
const json = JSON.parse(readFileSync(join(folder, "plan.json"), "utf8"));
const plan = /** @type {{ name: string, version: string, tarball: string }[]} */ (json);

for (const { name, version, tarball } of plan) {
  const release = `${name}@${version}`;
  if (isPublished(release)) {
    console.log(`${release} is already published.`);
    continue;
  }
  // A prerelease such as 2.0.0-beta.1 gets the tag "beta", so that it does not become the latest version.
  const prerelease = /-([a-z][\w-]*)/i.exec(version)?.[1];
  const args = ["publish", `./${tarball}`, "--ignore-scripts", ...(prerelease ? ["--tag", prerelease] : [])];
  // npm keeps the terminal, where it may ask for a second factor.
  if (spawnSync("npm", args, { ...options, stdio: "inherit" }).status !== 0)
    stop(`Could not publish ${release}.`);
}
