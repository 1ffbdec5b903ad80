// Checks what changesets itself lets through. With --since=REF, each package changed since then needs a changeset.
import { parseArgs } from "node:util";
import getReleasePlan from "@changesets/get-release-plan";
import { dependenciesOf, packages, root } from "../workspace.js";
import { run } from "./shell.js";

/** A package's types expose those of its dependencies, so their major releases break its users too. */
async function missingMajors(): Promise<string[]> {
  const { releases } = await getReleasePlan(root);
  const majors = new Set(releases.filter(({ type }) => type === "major").map(({ name }) => name));
  return packages.flatMap((each) =>
    dependenciesOf(each)
      .filter(({ name }) => majors.has(name) && !majors.has(each.name))
      .map(
        ({ name }) => `${each.name} needs a major changeset, because it depends on ${name}, which has one.`,
      ),
  );
}

async function missingChangesets(since: string): Promise<string[]> {
  const base = run(root, ["git", "merge-base", since, "HEAD"]);
  const hasChanged = (folder: string): boolean =>
    run(folder, ["git", "diff", "--name-only", base, "--", ".", ":!test"]) !== "";
  const { changesets } = await getReleasePlan(root, since);
  const named = new Set(changesets.flatMap(({ releases }) => releases.map(({ name }) => name)));
  return packages
    .filter(({ name, folder }) => !named.has(name) && hasChanged(folder))
    .map(
      ({ name }) =>
        `${name} has changed since ${since}, but no new changeset names it. Commit one from \`npm run changeset\`; ` +
        `if nothing needs releasing, give it the bump "none".`,
    );
}

const { since } = parseArgs({ options: { since: { type: "string" } } }).values;
const problems = [...(await missingMajors()), ...(since === undefined ? [] : await missingChangesets(since))];
for (const problem of problems) console.error(`FAIL ${problem}`);
if (problems.length > 0) process.exitCode = 1;
else console.log("ok   changesets");
