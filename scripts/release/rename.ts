// Gives the packages their real scope and repository, everywhere, and refreshes what is generated from them.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packages, root } from "../workspace.js";
import { type Names, PLACEHOLDER, parseNames, renamed } from "./placeholder.js";
import { run, stop } from "./shell.js";

function readArguments(): Names {
  try {
    return parseNames(process.argv.slice(2));
  } catch (error) {
    return stop(`${(error as Error).message}\nFor example: npm run release:rename -- @acme acme/grids`);
  }
}

const names = readArguments();
if (!packages.every(({ name }) => name.startsWith(`${PLACEHOLDER}/`)))
  stop("The packages have been renamed already. To use other names, first undo that rename with git.");
if (run(root, ["git", "status", "--porcelain"]) !== "")
  stop("Commit your changes first, so that `git restore .` can undo the rename and nothing else.");

const textFiles = run(root, ["git", "grep", "-zIl", ""]).split("\0").filter(Boolean);
const changed = textFiles.filter((path) => {
  const before = readFileSync(join(root, path), "utf8");
  const after = renamed(path, before, names);
  if (after !== before) writeFileSync(join(root, path), after);
  return after !== before;
});
console.log(`Renamed ${PLACEHOLDER} to ${names.scope} in ${changed.length} files. Formatting and building…`);

// A name of another length moves line breaks and the columns of tables.
run(root, ["npm", "run", "format"]);
run(root, ["npm", "run", "check:api", "--", "--write"]);
console.log("Done. Read the result with `git diff`, and commit it.");
