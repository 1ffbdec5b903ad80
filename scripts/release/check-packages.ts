// Checks the tarballs that would go to npm: their manifests, their types, their source maps, and that they hold nothing else.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { packages, root } from "../workspace.js";
import { run, scratch } from "./shell.js";
import { registryTarball } from "./tarballs.js";

const ESSENTIALS = ["LICENSE", "README.md", "package.json"];
const EXPECTED = /^dist\/[\w-]+\.(c?js(\.map)?|d\.c?ts)$|^src\/.+\.ts$/;

for (const each of packages) {
  const tarball = registryTarball(each);
  run(root, ["publint", "run", "--strict", tarball]);
  run(root, ["attw", "--no-definitely-typed", tarball]);
  const folder = scratch();
  run(folder, ["tar", "-xzf", tarball, "--strip-components=1"]);
  const files = run(root, ["tar", "-tzf", tarball])
    .split(/\r?\n/)
    .map((file) => file.replace(/^package\//, ""));
  const changelog = existsSync(join(each.folder, "CHANGELOG.md")) ? ["CHANGELOG.md"] : [];
  assert.deepEqual(files.filter((file) => !EXPECTED.test(file)).sort(), [...changelog, ...ESSENTIALS]);
  for (const script of files.filter((file) => /\.c?js$/.test(file))) {
    const { sources } = JSON.parse(readFileSync(join(folder, `${script}.map`), "utf8")) as {
      sources: string[];
    };
    const lost = sources.filter((source) => !files.includes(posix.join("dist", source)));
    assert.deepEqual(lost, [], `${script}.map leads out of the package`);
  }
  console.log(`ok   ${each.name}: publint, attw, and ${files.length} files`);
}
