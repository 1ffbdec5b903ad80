// Commits each built package to a local branch dist/<package>, which npm and pnpm can install from. It pushes nothing,
// and touches neither the working tree nor the index.
import { join } from "node:path";
import { packages, readManifest, root } from "../workspace.js";
import { run, scratch } from "./shell.js";
import { unpackStandalone } from "./tarballs.js";

const git = (...args: string[]): string => run(root, ["git", ...args]);
const gitDir = git("rev-parse", "--absolute-git-dir");

for (const each of packages) {
  const branch = `dist/${each.id}`;
  const folder = scratch();
  unpackStandalone(each, folder);
  const env = {
    ...process.env,
    GIT_DIR: gitDir,
    GIT_WORK_TREE: folder,
    GIT_INDEX_FILE: join(scratch(), "index"),
  };
  run(folder, ["git", "add", "--all", "--force"], env);
  const tree = run(folder, ["git", "write-tree"], env);

  // Each build goes on top of the last, so that the commits in users' lockfiles stay reachable.
  const refs = [`refs/heads/${branch}`, `refs/remotes/origin/${branch}`];
  const last = git("for-each-ref", "--count=1", "--sort=-committerdate", "--format=%(objectname)", ...refs);
  const unchanged = last !== "" && git("rev-parse", `${last}^{tree}`) === tree;
  const message = `Build ${each.name}@${readManifest(folder).version} from ${git("rev-parse", "--short", "HEAD")}`;
  git(
    "update-ref",
    refs[0],
    unchanged ? last : git("commit-tree", tree, "-m", message, ...(last === "" ? [] : ["-p", last])),
  );
  console.log(`${branch}: ${unchanged ? "unchanged" : message}`);
}
