// What a visitor copies must run in a project that has nothing but the packages.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { unpackStandalone } from "../../release/tarballs.js";
import { packages, root } from "../../workspace.js";
import { base, htmlOf, open, page, pages } from "./browser.js";

const project = mkdtempSync(join(tmpdir(), "site-copy-"));

beforeAll(() => {
  // As `npm init` leaves it, the project is not one of modules.
  writeFileSync(join(project, "package.json"), "{}");
  // As an install from the tarballs leaves them.
  for (const each of packages) unpackStandalone(each, join(project, "node_modules", each.name));
  // The examples about other libraries import these.
  for (const name of ["zod", "fp-ts"])
    symlinkSync(join(root, "node_modules", name), join(project, "node_modules", name), "junction");
});
afterAll(() => rmSync(project, { recursive: true, force: true }));

const programsOf = (path: string) =>
  [...htmlOf(path).matchAll(/data-program="(.*?)"/g)].map(([, text]) =>
    decodeURIComponent(text.replaceAll("&#39;", "'")),
  );

/** Saves and runs each program as its first line says, but all in one process. Gives what they print. */
function run(programs: [name: string, code: string][]) {
  const imports = programs.map(([name, code]) => {
    const file = `${name.replace(/\W/g, "-")}-${/^.*module.*npx tsx (\S+)\n/.exec(code)?.[1] ?? "unnamed"}`;
    writeFileSync(join(project, file), code);
    return `await import("./${file}");`;
  });
  writeFileSync(join(project, "main.mts"), imports.join("\n"));
  const tsx = join(root, "node_modules/tsx/dist/cli.mjs");
  return execFileSync(process.execPath, [tsx, "main.mts"], { cwd: project, encoding: "utf8", stdio: "pipe" });
}

async function copy(button: ReturnType<typeof page.locator>) {
  await button.click();
  await expect.poll(() => button.getAttribute("class")).toContain("copied");
  return page.evaluate(() => navigator.clipboard.readText());
}

test("every example runs by itself", () => {
  const programs = pages.flatMap((path) =>
    programsOf(path).map((code, i): [string, string] => [`${path}-${i}`, code]),
  );
  expect(programs.length).toBeGreaterThan(150);
  expect(programs.filter(([, code]) => /^(?!.*module.*npx tsx)/.test(code))).toEqual([]);
  expect(programs.some(([, code]) => /^const .* = await /m.test(code))).toBe(true);
  expect(run(programs)).toContain("ooo#ooooo");
  expect(() =>
    run([["incomplete", `${programs[0][1].split("\n")[0]}\nfinder.findPath([0, 0], [1, 1]);`]]),
  ).toThrow("finder is not defined");
});

test("every block of TypeScript with a Copy button is such an example", () => {
  for (const path of pages) {
    const html = htmlOf(path).replace(/<div class="(listing|example[^>]*)"><div/g, "");
    expect(html.includes('<div class="language-ts '), path).toBe(false);
  }
});

test.each(["index.html", "manual/pathfinding.html", "reference/constraint/dict/scan.html"])(
  "the Copy buttons of %s give those programs",
  async (path) => {
    await open(path);
    const copied = [];
    for (const button of await page.locator(".example button.copy").all()) copied.push(await copy(button));
    expect(copied).not.toEqual([]);
    expect(copied).toEqual(programsOf(path));
  },
);

test("the import map works after the install beside it", async () => {
  await open("manual/matrix.html");
  const map = page.locator(".language-html", { hasText: "importmap" });
  const install = await map.locator("xpath=preceding-sibling::div[1]").locator("code").innerText();
  const body = `<link rel="icon" href="data:,">${await copy(map.locator("button.copy"))}`;
  await page.route(`${base}project/`, (route) => route.fulfill({ contentType: "text/html", body }));
  // Only the packages that the command names are at the top of node_modules.
  for (const name of install.split(" ").slice(2))
    await page.route(`${base}project/node_modules/${name}/**`, (route, request) =>
      route.fulfill({
        contentType: "text/javascript",
        body: readFileSync(join(project, request.url().split("/project/")[1])),
      }),
    );
  await page.goto(`${base}project/`);
  const program = `Promise.all([import("@scope/matrix"), import("@scope/matrix/game")])
    .then(([M, game]) => game.findPath(M.repeat(3, 1, 0), [0, 0], [2, 0], { cost: () => 1 }).cost)`;
  expect(await page.evaluate(program)).toBe(2);
});
