// Runs the script of the Release workflow's last job, against a mock of gh that keeps tags and releases in files.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { parse } from "yaml";
import { root } from "../workspace.js";

const workflow = parse(readFileSync(join(root, ".github/workflows/release.yml"), "utf8")) as {
  jobs: { tag: { steps: { run?: string }[] } };
};
const script = workflow.jobs.tag.steps.at(-1)?.run;

// It acts as GitHub does when the workflows on main have changed since the commit.
const gh = `gh() {
  case "$*" in
    *--target*) echo "HTTP 403" >&2; return 1 ;;
    "release view "*) grep -q "^$3 " releases ;;
    "release create "*) grep -q "^$3 " tags && echo "$3 \${*: -1}" >> releases &&
      if [[ "$* " =~ --prerelease(=true)?\\  ]]; then echo "$3" >> prereleases; fi ;;
    "api repos/acme/grids/git/ref/tags/"*) grep -q "^\${2#*/tags/} " tags ;;
    "api repos/acme/grids/git/refs "*)
      [ -z "$REFUSE_TAGS" ] && [[ "$*" =~ ref=refs/tags/([^ ]+).*sha=(.+) ]] &&
        ! grep -q "^\${BASH_REMATCH[1]} " tags && echo "\${BASH_REMATCH[*]:1}" >> tags ;;
    *) return 1 ;;
  esac
}`;

function runJob({ tags = "", releases = "", refuseTags = "", versions = ["1.0.0", "1.0.0"] }) {
  const cwd = mkdtempSync(join(tmpdir(), "tag-job-"));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const plan = ["a", "b"].map((id, i) => ({
    release: `@acme/${id}@${versions[i]}`,
    version: versions[i],
    notes: `${id}.md`,
  }));
  for (const [file, text] of Object.entries({
    tags,
    releases,
    prereleases: "",
    "plan.json": JSON.stringify(plan),
  }))
    writeFileSync(join(cwd, file), text);
  const { status, stdout } = spawnSync("bash", ["-eo", "pipefail", "-c", `${gh}\n${script}`], {
    cwd,
    env: { ...process.env, GH_REPO: "acme/grids", GITHUB_SHA: "new", REFUSE_TAGS: refuseTags },
    encoding: "utf8",
  });
  const read = (file: string) => readFileSync(join(cwd, file), "utf8");
  return { status, stdout, tags: read("tags"), releases: read("releases"), prereleases: read("prereleases") };
}

describe.skipIf(spawnSync("bash", ["-c", "jq --version"]).status !== 0)("the tag job", () => {
  const releases = "@acme/a@1.0.0 a.md\n@acme/b@1.0.0 b.md\n";
  const tags = "@acme/a@1.0.0 old\n@acme/b@1.0.0 new\n";

  test("makes the missing tags at its own commit, keeps the others, and releases them all", () => {
    expect(runJob({ tags: "@acme/a@1.0.0 old\n" })).toMatchObject({ status: 0, tags, releases });
  });

  test("marks a prerelease as one, and no other version", () => {
    expect(runJob({ versions: ["2.0.0-beta.1", "1.0.0+build-7"] })).toMatchObject({
      status: 0,
      prereleases: "@acme/a@2.0.0-beta.1\n",
    });
  });

  test("changes nothing on a second run", () => {
    expect(runJob({ tags, releases })).toMatchObject({ status: 0, tags, releases });
  });

  test("gives the command for a tag that GitHub refuses, and passes once the tags are there", () => {
    const refused = runJob({ refuseTags: "yes" });
    expect(refused).toMatchObject({ status: 1, releases: "" });
    expect(refused.stdout).toContain("git push origin new:refs/tags/@acme/a@1.0.0");
    expect(runJob({ tags, refuseTags: "yes" })).toMatchObject({ status: 0, tags, releases });
  });
});
