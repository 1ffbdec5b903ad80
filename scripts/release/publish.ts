// A release by hand: the three steps that the Release workflow runs as separate jobs.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { packages, readManifest, root } from "../workspace.js";
import { run, stop } from "./shell.js";

if (process.argv.length > 2 || process.env.npm_config_dry_run)
  stop("This command takes no options. To check and pack without publishing, use `npm run release:prepare`.");
if (run(root, ["git", "status", "--porcelain"]) !== "")
  stop("Nothing was published. Commit your changes first, so that the tags point to what is published.");

await import("./prepare.js");

const upload = spawnSync(process.execPath, [join(root, "scripts/release/upload.js")], { stdio: "inherit" });
// A push starts the Release workflow, which would try to publish any version that npm still hides.
if (upload.status !== 0) stop("Do not push yet. Run `npm run release:publish` again, until it tells you to.");

for (const { name, folder } of packages) {
  const tag = `${name}@${readManifest(folder).version}`;
  if (run(root, ["git", "tag", "--list", tag]) === "") run(root, ["git", "tag", "--message", tag, tag]);
}
console.log("Every version can be installed, and has a tag. Now push: git push --follow-tags origin main");
