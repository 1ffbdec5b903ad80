// Builds site/: TypeDoc renders the home page, the manual and the API reference, and Vite builds the playground.
// Both write only relative links, so the folder works under any path.
import { join } from "node:path";
import { Application } from "typedoc";
import { build } from "vite";
import { root } from "../workspace.js";
import { readApi } from "./api.js";
import { GROUPS } from "./groups.js";
import { useLayout } from "./layout.js";
import { addManual } from "./manual.js";
import { arrangeReference } from "./reference.js";

const site = join(root, "site");
const app = await Application.bootstrap({ options: join(root, "typedoc.json") });

const project = readApi(app);
for (const problem of arrangeReference(project, GROUPS)) app.logger.error(problem);
useLayout(app, addManual(app, project));
app.validate(project);
await app.generateDocs(project, site);

await build({
  root: join(root, "examples/playground"),
  base: "./",
  logLevel: "warn",
  build: { outDir: join(site, "playground"), emptyOutDir: true },
});

if (app.logger.hasErrors() || app.logger.hasWarnings()) process.exitCode = 1;
