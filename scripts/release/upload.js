// Publishes the tarballs that prepare.ts wrote, in its order, and stops at the first failure.
//
// npm scans each new version, and hides it until the scan ends. So this waits for a package's dependencies before it
// publishes the package, and succeeds only when every version can be installed.
//
// This is all that runs in the job that may publish, so it must need nothing but Node and npm.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";

/**
 * An entry of plan.json. A release, as in `needs`, is a name and a version, joined by `@`.
 * @typedef {{ release: string, version: string, needs: string[], tarball: string }} Upload
 */

const folder = fileURLToPath(new URL("../../tarballs/npm", import.meta.url));
// On Windows, npm is a .cmd file, which only a shell can start.
const options = { cwd: folder, shell: process.platform === "win32" };

/** @type {(message: string) => never} */
const stop = (message) => {
  console.error(`${message}\nThe release is not finished. It is safe to run this again.`);
  process.exit(1);
};

const minutes = Number(process.env.RELEASE_WAIT_MINUTES || 60);
if (!(minutes >= 0))
  stop(`RELEASE_WAIT_MINUTES must be a number of minutes, not "${process.env.RELEASE_WAIT_MINUTES}".`);

/** @type {Set<string>} */
const seen = new Set();

/** @type {(release: string) => boolean} */
const isVisible = (release) => {
  if (seen.has(release)) return true;
  const args = ["view", release, "version", "--prefer-online", "--loglevel=error"];
  const { status, stdout, stderr, error } = spawnSync("npm", args, { ...options, encoding: "utf8" });
  if (error || (status !== 0 && !stderr.includes("E404")))
    stop(`${error?.message ?? stderr}\nCould not ask the registry about ${release}.`);
  if (status === 0 && stdout.trim() !== "") seen.add(release);
  return seen.has(release);
};

/** @type {(releases: string[]) => Promise<void>} */
const waitFor = async (releases) => {
  const deadline = Date.now() + minutes * 60_000;
  for (const release of releases.filter((each) => !seen.has(each))) {
    console.log(`Waiting for npm to scan ${release}, which often takes five minutes or more…`);
    for (let pause = 500; !isVisible(release); pause = Math.min(2 * pause, 30_000)) {
      if (Date.now() >= deadline)
        stop(
          `npm has accepted ${release}, but still hides it after ${minutes} minutes. See "npm's scan" in docs/releasing.md.`,
        );
      await setTimeout(pause);
    }
    console.log(`${release} can be installed.`);
  }
};

/** @type {(upload: Upload) => Promise<void>} */
const publish = async ({ release, version, tarball }) => {
  // A prerelease such as 2.0.0-beta.1 gets the tag "beta", so that it does not become the latest version.
  const prerelease = /-([a-z][\w-]*)/i.exec(version)?.[1];
  // The level is set because `npm run --silent` would pass its own on, and hide the error that is read below.
  const args = ["publish", `./${tarball}`, "--ignore-scripts", "--loglevel=notice"];
  if (prerelease) args.push("--tag", prerelease);
  // npm asks for a second factor only if its input and its output are the terminal.
  const npm = spawn("npm", args, { ...options, stdio: ["inherit", "inherit", "pipe"] });
  let log = "";
  npm.stderr.setEncoding("utf8").on("data", (/** @type {string} */ text) => {
    log += text;
    process.stderr.write(text);
  });
  await once(npm, "close");
  if (npm.exitCode === 0) return;
  // Other conflicts are E409 too, so the words decide. An earlier run's scan may also have ended just now.
  if (!log.includes(`previously staged version "${version}"`) && !isVisible(release))
    stop(`Could not publish ${release}, so no later package was published.`);
  console.log(`That error does no harm: npm already has ${release} from an earlier run.`);
};

/** @type {unknown} */
const json = JSON.parse(readFileSync(join(folder, "plan.json"), "utf8"));
const plan = /** @type {Upload[]} */ (json);

for (const upload of plan) {
  if (isVisible(upload.release)) {
    console.log(`${upload.release} is already published.`);
    continue;
  }
  await waitFor(upload.needs);
  await publish(upload);
}
await waitFor(plan.map(({ release }) => release));
