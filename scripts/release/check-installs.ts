// Proves the installs that need no registry, on the last commit: tarballs, the dist/ branches, and pnpm's #path: route.
import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { dependenciesOf, packages, root } from "../workspace.js";
import { CLIENTS, checkForBundlers, checkStackTraces, emptyProject, exercise, install } from "./consumer.js";
import { startRegistry } from "./registry.js";
import { run, scratchClone, write } from "./shell.js";

const OLDEST_COMPILER = join(root, "node_modules/typescript-5.4/bin/tsc");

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

const npm12 = ["node", join(install("npm", "npm@12.2.3", process.env), "node_modules/npm/bin/npm-cli.js")];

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
      exercise(project, each, OLDEST_COMPILER);
      checkForBundlers(project, OLDEST_COMPILER);
      console.log(`ok   ${each.name} from its ${route}, with ${client}`);
    }
  }

  // npm 12 takes nothing from git unless it is told to, in each command or in the project's .npmrc.
  const project = emptyProject();
  const npm = (...args: string[]): string => run(project, [...npm12, ...args, "--no-audit"], registry.env);
  assert.throws(() => npm("install", routes["git branch"]), /EALLOWGIT/);
  npm("install", "--allow-git=root", routes["git branch"]);
  assert.throws(() => npm("ci"), /EALLOWGIT/);
  write(join(project, ".npmrc"), "allow-git=root\n");
  npm("ci");
  exercise(project, each);
  checkStackTraces(project);
  console.log(`ok   ${each.name} from its git branch, with npm 12 and --allow-git=root`);
}
registry.stop();

// Straight from main, pnpm builds the package itself, with tools from the usual registry.
const commit = run(clone, ["git", "rev-parse", "HEAD"]);
for (const each of packages) {
  const needed = dependenciesOf(each);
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
