// Publishes each package whose version the registry lacks, and tags it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import spawn from "cross-spawn";
import { packages, root } from "../workspace.js";
import { refusal } from "./placeholder.js";

const reason = packages
  .map(({ name, folder }) =>
    refusal(name, process.env.npm_config_registry, readFileSync(join(folder, "README.md"), "utf8")),
  )
  .find(Boolean);
if (reason !== undefined) {
  console.error(`Nothing was published: ${reason}.`);
  process.exit(1);
}

// The packages are built already. Their `prepare` scripts would rebuild them side by side, and matrix would then miss
// constraint's declarations.
const env = { ...process.env, npm_config_ignore_scripts: "true" };
process.exitCode = spawn.sync("changeset", ["publish"], { cwd: root, env, stdio: "inherit" }).status ?? 1;
