import { readFileSync, readdirSync } from "node:fs";
import { expect, test } from "vitest";

/** As docs/architecture.md lists them. */
const ORDER = ["graph", "rules", "components", "landmarks", "search", "routes", "queries"];
const root = new URL("../../src/game/path/", import.meta.url);

test.each(ORDER)("the pathfinder's %s/ imports only from the folders before it", (folder) => {
  const sources = readdirSync(new URL(folder, root)).map((file) =>
    readFileSync(new URL(`${folder}/${file}`, root), "utf8"),
  );
  const imported = sources.flatMap((text) =>
    [...text.matchAll(/from "\.\.\/(\w+)\//g)].map(([, name]) => name),
  );
  expect(imported.filter((name) => !ORDER.slice(0, ORDER.indexOf(folder)).includes(name))).toEqual([]);
});
