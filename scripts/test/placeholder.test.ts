import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PLACEHOLDER, leftovers, parseNames, renamed, siteAddress } from "../release/placeholder.js";
import { packages, root } from "../workspace.js";

const names = { scope: "@acme", repository: "Acme/grids" };
const README = "packages/matrix/README.md";
const read = (path: string) => readFileSync(join(root, path), "utf8");

test.each([
  [[], "Give your npm scope"],
  [["@acme"], "Give your npm scope"],
  [["acme", "acme/grids"], '"acme" is not your npm scope'],
  [["@Acme", "acme/grids"], '"@Acme" is not your npm scope'],
  [[PLACEHOLDER, "acme/grids"], "is not your npm scope"],
  [["@acme", "OWNER/REPO"], "is not your GitHub repository"],
  [["@acme", "acme/grids.git"], "is not your GitHub repository"],
  [["@acme", "https://github.com/acme/grids"], "is not your GitHub repository"],
])("the rename refuses %j", (args, message) => {
  expect(() => parseNames(args)).toThrow(message);
});

test("the scope is replaced in code, but not where it starts a longer name", () => {
  const code = (scope: string) =>
    `import "${scope}/matrix"; /^${scope}\\/(\\w+)/; \`${scope}\`; "${PLACEHOLDER}d/x";`;
  expect(renamed("a.ts", code(PLACEHOLDER), names)).toBe(code("@acme"));
});

test("a package's README loses its note, and its links get full addresses", () => {
  const before = [
    `# ${PLACEHOLDER}/matrix`,
    `\`${PLACEHOLDER}\` is a placeholder, and\nthis is its second line.`,
    "[`Recipes`](../../docs/recipes.md#vue), ![A path](../../docs/path.svg), [limits](#limits), `steps[0](x)`",
  ];
  expect(renamed(README, before.join("\n\n"), names).split("\n\n")).toEqual([
    "# @acme/matrix",
    "The [website](https://acme.github.io/grids/) has the manual, the API reference and a playground.",
    "[`Recipes`](https://github.com/Acme/grids/blob/HEAD/docs/recipes.md#vue), " +
      "![A path](https://raw.githubusercontent.com/Acme/grids/HEAD/docs/path.svg), [limits](#limits), `steps[0](x)`",
  ]);
  expect(siteAddress("Acme/acme.github.io")).toBe("https://acme.github.io/");
});

test("the guide to releasing changes only in the packages' names", () => {
  const guide = read("docs/releasing.md");
  expect(guide).toContain(`\`${PLACEHOLDER}\``);
  expect(renamed("docs/releasing.md", guide, names)).toBe(guide.replaceAll(`${PLACEHOLDER}/`, "@acme/"));
});

test.each([
  "README.md",
  ...packages.flatMap(({ id }) => [`packages/${id}/README.md`, `packages/${id}/package.json`]),
])("%s is fit to publish after the rename", (path) => {
  expect(leftovers(path, renamed(path, read(path), names))).toEqual([]);
});

test.each([
  [README, `npm install ${PLACEHOLDER}/matrix`, `still says "${PLACEHOLDER}"`],
  [README, "`@acme` is a placeholder.", 'still says "placeholder"'],
  ["README.md", "Placeholder names.", 'still says "Placeholder"'],
  [README, "[Recipes](https://github.com/OWNER/REPO/blob/HEAD/docs/recipes.md)", 'still says "OWNER/REPO"'],
  [README, "[Recipes](../../docs/recipes.md)", "links to ../../docs/recipes.md"],
  [README, "[![A path](path.svg)](https://example.com)", "links to path.svg"],
  [README, "[recipes]: ../../docs/recipes.md", "links to ../../docs/recipes.md"],
  ["packages/matrix/package.json", '{ "repository": "github:OWNER/REPO" }', 'still says "OWNER/REPO"'],
  ["packages/matrix/package.json", "{}", "does not name its repository"],
])("the guard refuses %s with %s", (path, text, problem) => {
  expect(leftovers(path, text)).toEqual([expect.stringContaining(problem)]);
});
