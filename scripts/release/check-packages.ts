// Checks the tarballs that would go to npm: their manifests, their types, and that they hold nothing else.
import assert from "node:assert/strict";
import { packages, root } from "../workspace.js";
import { run } from "./shell.js";
import { registryTarball } from "./tarballs.js";

const ESSENTIALS = ["LICENSE", "README.md", "package.json"];

for (const each of packages) {
  const tarball = registryTarball(each);
  run(root, ["publint", "run", "--strict", tarball]);
  run(root, ["attw", "--no-definitely-typed", tarball]);
  const files = run(root, ["tar", "-tzf", tarball])
    .split("\n")
    .map((file) => file.replace(/^package\//, ""));
  const others = files.filter((file) => !/^dist\/[\w-]+\.(c?js|d\.c?ts)$|^CHANGELOG\.md$/.test(file));
  assert.deepEqual(others.sort(), ESSENTIALS);
  console.log(`ok   ${each.name}: publint, attw, and ${files.length} files`);
}
