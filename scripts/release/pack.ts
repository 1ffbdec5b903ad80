// Writes tarballs/<package>.tgz, each of which installs by itself.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { packages, root } from "../workspace.js";
import { run, scratch } from "./shell.js";
import { unpackStandalone } from "./tarballs.js";

mkdirSync(join(root, "tarballs"), { recursive: true });
for (const each of packages) {
  const folder = scratch();
  const tarball = join(root, "tarballs", `${each.id}.tgz`);
  unpackStandalone(each, join(folder, "package"));
  run(folder, ["tar", "-czf", tarball, "package"]);
  console.log(tarball);
}
