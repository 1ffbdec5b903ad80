// Proves the installs that need no registry, on the last commit: tarballs, the dist/ branches, and pnpm's #path: route.
import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packages, readManifest } from "../workspace.js";
import { CLIENTS, checkForBundlers, exercise, install } from "./consumer.js";
import { startRegistry } from "./registry.js";
import { run, scratchClone } from "./shell.js";

const OLDEST_TYPESCRIPT = "typescript@5.4.5";

const clone = scratchClone();
const url = `git+${pathToFileURL(clone).href}`;
run(clone, ["npm", "run", "release:pack"]);
run(clone, ["npm", "run", "release:git"]);
const branches = run(clone, ["git", "show-ref"]);
run(clone, ["npm", "run", "release:git"]);
assert.equal(run(clone, ["git", "show-ref"]), branches, "a second release:git moved a branch");
assert.equal(
  run(clone, ["git", "status", "--porcelain"]),
  "",
  "the release scripts changed the working tree",
);

const oldCompiler = join(install("npm", OLDEST_TYPESCRIPT, process.env), "node_modules/typescript/bin/tsc");

// The registry stays empty, so an install that needed one would fail.
const registry = await startRegistry();
for (const each of packages) {
  const routes = {
    tarball: join(clone, "tarballs", `${each.id}.tgz`),
    "git branch": `${url}#dist/${each.id}`,
  };
  for (const [route, spec] of Object.entries(routes)) {
    for (const client of CLIENTS) {
      const project = install(client, spec, registry.env);
      exercise(project, each);
      checkForBundlers(project);
      exercise(project, each, oldCompiler);
      checkForBundlers(project, oldCompiler);
      console.log(`ok   ${each.name} from its ${route}, with ${client}`);
    }
  }
}
registry.stop();

// Straight from main, pnpm builds the package itself, with tools from the usual registry.
const commit = run(clone, ["git", "rev-parse", "HEAD"]);
for (const each of packages) {
  const needed = packages.filter(({ name }) => name in (readManifest(each.folder).dependencies ?? {}));
  const settings = {
    onlyBuiltDependencies: [each, ...needed].map(
      ({ name, id }) => `${name}@${url}#${commit}&path:packages/${id}`,
    ),
    overrides: Object.fromEntries(
      needed.map(({ name, id }) => [name, `${url}#${commit}&path:packages/${id}`]),
    ),
  };
  exercise(install("pnpm", `${url}#${commit}&path:packages/${each.id}`, process.env, settings), each);
  console.log(`ok   ${each.name} from main, with pnpm's #path:`);
}
