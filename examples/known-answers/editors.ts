// The Tiled and LDtk recipes, on files that those editors wrote. expected.json has the figures for each layer.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as M from "@scope/matrix";
import type { Pathfinder } from "@scope/matrix/game";
import { inspect } from "../inspector/inspect.js";
import type { Ldtk, Tiled } from "../recipes/editors.js";
import { writeRecipes } from "../recipes/page.js";

interface Layer {
  readonly path: readonly string[];
  readonly width: number;
  readonly height: number;
  readonly nonEmpty: number;
  readonly idSum: number;
  readonly xIdSum: number;
  readonly yIdSum: number;
  /** How many cells have each property set to true. */
  readonly trueTileProperties?: Readonly<Record<string, number>>;
}

/** The files whose cells, or whose tiles' properties, must be refused, with the setting to change. */
const NO_CELLS: Partial<Record<string, RegExp>> = {
  "derived_gzip.tmj": /Tile Layer Format/,
  "derived_infinite.tmj": /Infinite/,
};
const NO_PROPERTIES: Partial<Record<string, RegExp>> = {
  ...NO_CELLS,
  "derived_groups.tmj": /Embed tilesets/,
  "map-with-flippingflags.tmj": /Embed tilesets/,
};

function checkCells(ids: M.Matrix<number>, layer: Layer, where: string): void {
  const sum = (weight: (x: number, y: number) => number): number =>
    M.toIndexedList(ids).reduce((total, [x, y, id]) => total + id * weight(x, y), 0);
  assert.deepEqual(
    [where, ...M.size(ids), M.count(ids, Boolean), sum(() => 1), sum((x) => x), sum((_, y) => y)],
    [where, layer.width, layer.height, layer.nonEmpty, layer.idSum, layer.xIdSum, layer.yIdSum],
  );
}

/** With every cell as a goal, only the walls have no way to one. */
function countWalls(finder: Pathfinder<number>, { width, height }: Layer): number {
  const everywhere = M.matrix(width, height, (x, y): M.Point => [x, y]);
  return M.count(finder.distanceField(everywhere), (cost) => cost === Infinity);
}

export async function checkEditors(folder: string): Promise<void> {
  const { load } = writeRecipes("known-answers");
  const { tileIds, tiledPathfinder } = await load<Tiled>("tiled.ts");
  const { intGrid, ldtkPathfinder } = await load<Ldtk>("ldtk.ts");
  const json = (name: string): unknown => JSON.parse(readFileSync(join(folder, name), "utf8"));

  function checkTiled(name: string, layer: Layer): void {
    const [map, path] = [json(name), layer.path.join("/")];
    if (NO_CELLS[name]) assert.throws(() => tileIds(map, path), NO_CELLS[name]);
    else checkCells(tileIds(map, path), layer, `${name}, ${path}`);
    if (NO_PROPERTIES[name]) assert.throws(() => tiledPathfinder(map, path, () => 1), NO_PROPERTIES[name]);
    for (const [property, count] of Object.entries(layer.trueTileProperties ?? {})) {
      const finder = tiledPathfinder(map, path, (tile) => (tile[property] ? Infinity : 1));
      assert.equal(countWalls(finder, layer), count, `${name}, ${path}: cells with ${property}`);
    }
  }

  function checkLdtk(name: string, layer: Layer): void {
    const [level, grid] = layer.path;
    checkCells(intGrid(json(name), level, grid), layer, name);
    assert.equal(countWalls(ldtkPathfinder(json(name), level, grid, [1, Infinity]), layer), layer.nonEmpty);
  }

  const files = Object.entries(json("expected.json") as Record<string, { layers: Layer[] }>);
  assert.ok(files.length > 0, "expected.json lists no files");
  for (const [name, { layers }] of files) {
    for (const layer of layers) (name.endsWith(".ldtk") ? checkLdtk : checkTiled)(name, layer);
    assert.match(inspect([name], folder).text, /^Cannot read .* it is (Tiled|LDtk)'s JSON/);
    const result = NO_CELLS[name] ? "is refused, naming the setting" : "has the expected cells";
    console.log(`${name}: ${result}`);
  }
}
