// Rehearses releases of the last commit, in a scratch clone, against a registry of its own on 127.0.0.1.
import assert from "node:assert/strict";
import { cpSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { packagesIn, readManifest } from "../workspace.js";
import { CLIENTS, checkStackTraces, exercise, install } from "./consumer.js";
import { PLACEHOLDER } from "./placeholder.js";
import { clientEnv, startRegistry } from "./registry.js";
import { startScanner } from "./scanner.js";
import { type Env, run, runAsync, scratch, scratchClone, write } from "./shell.js";

const clone = scratchClone();
const registry = await startRegistry();
const scanner = await startScanner(registry.url);
const loggedIn = { ...clientEnv(scanner.address, "rehearsal"), RELEASE_WAIT_MINUTES: "2" };
const impatient = { ...loggedIn, RELEASE_WAIT_MINUTES: "0" };

if (packagesIn(clone)[0].name.startsWith(`${PLACEHOLDER}/`)) {
  const guard = ["tsx", "scripts/release/prepare.ts"];
  assert.throws(() => run(clone, guard), /README.md still says "placeholder"/);
  run(clone, ["npm", "run", "release:rename", "--", "@acme", "acme/grids"]);
  commit("Rename the packages");
  assert.equal(run(clone, ["git", "grep", "-l", PLACEHOLDER]), "docs/releasing.md");
  assert.throws(() => run(clone, guard), /no changelog for its version/);
  console.log("ok   one command renames the packages; until that and versioning, nothing is packed");
}

const packages = packagesIn(clone);
const [constraint, matrix, these] = packages;

const versions = (): string[] => packages.map(({ id }) => readManifest(join(clone, "packages", id)).version);
const published = (): Promise<string[][]> =>
  Promise.all(packages.map(({ name }) => registry.versionsOf(name)));
const publish = (env: Env = loggedIn): Promise<string> =>
  runAsync(clone, ["npm", "run", "--silent", "release:publish"], env);

function commit(message: string): void {
  run(clone, ["git", "add", "--all"]);
  run(clone, ["git", "commit", "--quiet", "--message", message]);
}

type Bumps = Record<string, "none" | "patch" | "minor" | "major">;

function addChangeset(bumps: Bumps): void {
  const lines = Object.entries(bumps).map(([name, bump]) => `"${name}": ${bump}\n`);
  write(join(clone, ".changeset/rehearsal.md"), `---\n${lines.join("")}---\n\nA rehearsal.\n`);
}

/** Takes new versions from the changesets, with one more for `bumps`. */
function version(bumps: Bumps): void {
  addChangeset(bumps);
  commit("Add a changeset");
  run(clone, ["npm", "run", "release:version"], registry.env);
  commit("Version packages");
}

/** What the workflow's publishing job does: it has the tarballs and a checkout, and has installed nothing. */
function upload(env: Env = loggedIn): Promise<string> {
  const job = scratch();
  for (const path of ["package.json", "scripts/release", "tarballs/npm"])
    cpSync(join(clone, path), join(job, path), { recursive: true });
  return runAsync(job, ["node", "scripts/release/upload.js"], env);
}

/** Every package in a project, at any depth. */
function installedIn(project: string): string[] {
  const manifests = readdirSync(join(project, "node_modules"), { recursive: true, encoding: "utf8" }).filter(
    (file) => file.endsWith("package.json"),
  );
  return [
    ...new Set(manifests.map((file) => readManifest(join(project, "node_modules", file, "..")).name)),
  ].sort();
}

version({ [constraint.name]: "patch", [matrix.name]: "patch", [these.name]: "patch" });
const first = versions();

scanner.refusal = { name: constraint.name, status: 403, error: "You may not publish this package." };
await assert.rejects(publish(), new RegExp(`Could not publish ${constraint.name}`));
assert.deepEqual([scanner.events, run(clone, ["git", "tag"])], [[], ""]);
console.log(`ok   when the registry refuses ${constraint.name}, nothing is published or tagged`);

scanner.refusal = { name: matrix.name, status: 409, error: "Failed to save packument." };
scanner.stalled = constraint.name;
await assert.rejects(upload(impatient), new RegExp(`accepted ${constraint.name}@.*still hides it`));
assert.deepEqual(scanner.events.splice(0), [`accepted ${constraint.name}`]);
console.log(`ok   while ${constraint.name} is being scanned, ${matrix.name} waits, up to a limit`);

await assert.rejects(upload(), new RegExp(`Could not publish ${matrix.name}`));
assert.deepEqual(scanner.events.splice(0), [`repeated ${constraint.name}`, `scanned ${constraint.name}`]);
assert.deepEqual(await published(), [[first[0]], [], []]);
console.log("ok   a second run goes on after the scan's E409, and stops at any other E409");

delete scanner.refusal;
scanner.stalled = these.name;
await assert.rejects(publish(impatient), /still hides it[^]*Do not push yet/);
assert.equal(run(clone, ["git", "tag"]), "");
console.log("ok   while any version is being scanned, nothing is tagged, and the owner is told not to push");

assert.match(await publish(), /Now push/);
assert.ok(scanner.events.splice(0).includes(`repeated ${these.name}`));
const tags = packages.map(({ name }, i) => `${name}@${first[i]}`);
assert.equal(run(clone, ["git", "tag"]), tags.join("\n"));
assert.deepEqual(
  await published(),
  first.map((version) => [version]),
);
console.log(`ok   running it again finishes, tags ${tags.join(", ")}, and says to push`);

await upload(clientEnv(scanner.address));
assert.deepEqual(scanner.events, []);
console.log(
  "ok   after that push, the workflow passes and publishes nothing, though npm does not trust it yet",
);

for (const each of packages) {
  for (const client of CLIENTS) {
    const project = install(client, each.name, registry.env);
    const brought = each === matrix ? [constraint.name, matrix.name] : [each.name];
    assert.deepEqual(installedIn(project), brought);
    const { dependencies } = readManifest(join(project, "node_modules", each.name));
    assert.deepEqual(dependencies, each === matrix ? { [constraint.name]: `^${first[0]}` } : undefined);
    const changelog = readFileSync(join(project, "node_modules", each.name, "CHANGELOG.md"), "utf8");
    assert.match(changelog, /A rehearsal/);
    exercise(project, each);
    checkStackTraces(project);
    console.log(
      `ok   ${client} installs ${each.name}, gets ${brought.join(", ")}, and traces reach the source`,
    );
  }
}

version({ [these.name]: "minor" });
run(clone, ["npm", "run", "release:prepare"], registry.env);
await upload();
assert.deepEqual(await published(), [[first[0]], [first[1]], [first[2], versions()[2]]]);
const notes = readFileSync(join(clone, "tarballs/npm/these.md"), "utf8");
assert.match(notes.trim(), /^### Minor Changes\s+- .*A rehearsal\.$/);
console.log(`ok   a changeset for ${these.name} releases it alone`);

version({ [constraint.name]: "minor" });
await publish();
const upgraded = install("npm", matrix.name, registry.env);
assert.deepEqual(
  [constraint, matrix].map(({ name }) => readManifest(join(upgraded, "node_modules", name)).version),
  [versions()[0], first[1]],
);
exercise(upgraded, matrix);
console.log(`ok   ${matrix.name}@${first[1]} works with the next minor of ${constraint.name}`);

/** Runs the check on a new pull request, which adds one file, and a changeset if there are `bumps`. */
function checkPullRequest(file: string, bumps?: Bumps): void {
  run(clone, ["git", "switch", "--quiet", "--detach", "main"]);
  write(join(clone, file), "export {};\n");
  if (bumps) addChangeset(bumps);
  commit("Change a package");
  run(clone, ["npm", "run", "check:changesets", "--", "--since=main"]);
}

const unnamed = new RegExp(`${matrix.name} has changed`);
assert.throws(() => checkPullRequest("packages/matrix/src/new.ts"), unnamed);
assert.throws(() => checkPullRequest("packages/matrix/src/new.ts", { [constraint.name]: "patch" }), unnamed);
checkPullRequest("packages/matrix/src/new.ts", { [matrix.name]: "patch" });
checkPullRequest("packages/matrix/src/new.ts", { [matrix.name]: "none" });
console.log(
  `ok   a change to ${matrix.name} fails the check with no changeset, or one for ${constraint.name} only`,
);

checkPullRequest("packages/matrix/test/new.test.ts");
console.log("ok   a change to tests alone needs no changeset");

const tooSmall = new RegExp(`${matrix.name} needs a major changeset`);
assert.throws(
  () => checkPullRequest("packages/constraint/src/new.ts", { [constraint.name]: "major" }),
  tooSmall,
);
assert.throws(() => run(clone, ["npm", "run", "release:version"]), tooSmall);
checkPullRequest("packages/constraint/src/new.ts", { [constraint.name]: "major", [matrix.name]: "major" });
console.log(
  `ok   a major of ${constraint.name} fails the check, and versioning, without one of ${matrix.name}`,
);

// Installing from the lockfile must still work after versioning, and so must the check on formatting.
run(clone, ["pnpm", "install", "--frozen-lockfile", "--ignore-scripts", "--offline"]);
run(clone, ["prettier", "--check", "packages/*/package.json"]);
registry.stop();
