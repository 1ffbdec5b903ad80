// Builds the website. The manual and the API reference are written as Markdown in dist/pages/, VitePress renders them,
// and Vite builds the playground.
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { Application } from "typedoc";
import * as vite from "vite";
import * as vitepress from "vitepress";
import { root } from "../workspace.js";
import { readApi } from "./api.js";
import { catalogOf, idOf, linkTo } from "./catalog.js";
import type { Build } from "./config.js";
import { withPrograms } from "./copy.js";
import { crossLink } from "./cross-links.js";
import { GROUPS } from "./groups.js";
import { readManual, repository } from "./manual.js";
import { menus } from "./menus.js";
import { referencePages } from "./reference.js";

const { values: options } = parseArgs({
  options: { base: { type: "string", default: "/" }, out: { type: "string", default: "site" } },
});
if (!/^\/(.*\/)?$/.test(options.base))
  throw new Error(`--base must start and end with a slash, as in /grids/`);
const outDir = resolve(root, options.out);
const staging = join(import.meta.dirname, "dist/pages");

function write(path: string, text: string): void {
  mkdirSync(dirname(join(staging, path)), { recursive: true });
  writeFileSync(join(staging, path), text);
}

function writePage(address: string, markdown: string): void {
  const isHome = address === "index";
  const settings = isHome
    ? "layout: home\ntitleTemplate: false"
    : `aside: ${!/^reference\/.*(?<!index)$/.test(address)}`;
  const doors = [
    '<a href="manual/start.html">Get started</a>',
    '<a href="playground/" target="_self">Playground</a>',
    '<a href="reference/">API reference</a>',
    repository === undefined ? "" : `<a href="https://github.com/${repository}">GitHub</a>`,
  ];
  const body = markdown.replace("<!-- buttons -->", `<nav class="doors">${doors.join("")}</nav>`);
  // Without v-pre, Vue would take `{{ … }}` in the text for its own.
  write(`${address}.md`, `---\n${settings}\n---\n\n<div v-pre>\n\n${body}\n\n</div>\n`);
}

const typedoc = await Application.bootstrap({ options: join(root, "typedoc.json") });
const project = readApi(typedoc);
typedoc.validate(project);
const catalog = catalogOf(project, GROUPS);
for (const problem of catalog.problems) typedoc.logger.error(problem);

rmSync(staging, { recursive: true, force: true });
const { pages, pictures } = readManual();
const mentions = pages.flatMap((page) => {
  const linked = page.group === undefined ? { ...page, mentions: [] } : crossLink(page, catalog);
  writePage(page.address, withPrograms(linked.markdown));
  return linked.mentions;
});
const reference = await referencePages(catalog, mentions, ({ specifier }) =>
  pages.filter(({ about }) => about.includes(idOf(specifier))).map((page) => linkTo(page, page.title)),
);
for (const [address, markdown] of reference) writePage(address, markdown);
for (const path of pictures) cpSync(join(root, path), join(staging, path));
cpSync(join(import.meta.dirname, "icon.svg"), join(staging, "public/icon.svg"));

const build: Build = { base: options.base, outDir, sidebar: menus(pages, catalog.sections), repository };
write(
  ".vitepress/config.js",
  `import { configure } from "../../../config.ts";\nexport default configure(${JSON.stringify(build)});`,
);
write(
  ".vitepress/theme/index.js",
  `import theme from "vitepress/theme-without-fonts";
import "../../../../style.css";
import { enhanceApp } from "../../../../theme.ts";
export default { extends: theme, enhanceApp };`,
);
await vitepress.build(staging);

await vite.build({
  root: join(root, "examples/playground"),
  base: "./",
  logLevel: "warn",
  build: { outDir: join(outDir, "playground"), emptyOutDir: true },
});

if (typedoc.logger.hasErrors() || typedoc.logger.hasWarnings()) process.exitCode = 1;
