import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { readManifest, root } from "../workspace.js";

interface Workflow {
  concurrency?: unknown;
  permissions?: Record<string, string>;
  jobs: Record<string, { permissions?: Record<string, string>; steps: Step[] }>;
}

interface Step {
  uses?: string;
  run?: string;
  with?: Record<string, unknown>;
}

const folder = join(root, ".github/workflows");
const read = (file: string) => parse(readFileSync(join(folder, file), "utf8")) as Workflow;
const jobs = readdirSync(folder).flatMap((file) => {
  const workflow = read(file);
  return Object.entries(workflow.jobs).map(([name, job]) => ({
    name: `${file} ${name}`,
    permissions: job.permissions ?? workflow.permissions,
    steps: job.steps,
  }));
});
const steps = jobs.flatMap((job) => job.steps);

test("every job says what it may do", () => {
  expect(jobs.filter(({ permissions }) => typeof permissions !== "object")).toEqual([]);
});

test("a job that can prove its identity installs nothing, and uses only GitHub's own actions", () => {
  const trusted = jobs.filter(({ permissions }) => permissions?.["id-token"] === "write");
  const work = trusted.map(({ name, steps }) => [
    name,
    steps.filter(({ uses }) => !uses?.startsWith("actions/")).map(({ uses, run }) => uses ?? run),
  ]);
  expect(work).toEqual([
    ["pages.yml deploy", []],
    ["release.yml publish", ["node scripts/release/upload.js"]],
  ]);
});

test("no checkout keeps its credentials", () => {
  const checkouts = steps.filter(({ uses }) => uses?.startsWith("actions/checkout@"));
  expect(new Set(checkouts.map((step) => step.with?.["persist-credentials"]))).toEqual(new Set([false]));
});

test("every npm script that a workflow runs exists", () => {
  const used = [...JSON.stringify(steps).matchAll(/npm run ([\w:]+)/g)].map(([, name]) => name);
  expect(used).toContain("release:prepare");
  expect(Object.keys(readManifest(root).scripts ?? {})).toEqual(expect.arrayContaining(used));
});

test("a run that may publish waits its turn, and no later one replaces it", () => {
  expect(read("release.yml").concurrency).toEqual({ group: "release", queue: "max" });
});
