// The recipes that need no page: their types, test runners, and level editors.
import assert from "node:assert/strict";
import { join } from "node:path";
import { ordNumber } from "@scope/constraint";
import * as Dict from "@scope/constraint/dict";
import * as SortedSet from "@scope/constraint/set";
import * as M from "@scope/matrix";
import { hexCenter } from "@scope/matrix/game";
import { expect as jestExpect } from "expect";
import ts from "typescript";
import { expect, onTestFinished, test, vi } from "vitest";
import type { Ldtk, Tiled } from "../recipes/editors.js";
import { writeRecipes } from "../recipes/page.js";

const { folder, names, load } = writeRecipes("plain");
const { hexShape, tileIds, tiledPathfinder } = await load<Tiled>("tiled.ts");
const { intGrid, ldtkPathfinder } = await load<Ldtk>("ldtk.ts");

test("every TypeScript block compiles", () => {
  const root = join(import.meta.dirname, "../..");
  const config: unknown = ts.readConfigFile(join(root, "tsconfig.json"), (path) =>
    ts.sys.readFile(path),
  ).config;
  const files = names.filter((name) => /\.tsx?$/.test(name)).map((name) => join(folder, name));
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const program = ts.createProgram(files, {
    ...options,
    jsx: ts.JsxEmit.ReactJSX,
    noUncheckedIndexedAccess: true,
  });
  const errors = files.flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)));
  expect(files).toContain(join(folder, "redux.tsx"));
  expect(ts.formatDiagnostics(errors, ts.createCompilerHost(options))).toBe("");
});

test.each([
  ["Vitest", expect],
  ["Jest", jestExpect as unknown as typeof expect],
])("with the tester, %s compares collections by their entries", async (_, check) => {
  const keys = Array.from({ length: 200 }, (_, key) => key);
  const [up, down] = [keys, keys.toReversed()].map((order) => ({
    dict: order.reduce((dict, key) => Dict.insert(dict, key, { key }), Dict.empty<number, object>(ordNumber)),
    set: order.reduce((set, key) => SortedSet.insert(set, key), SortedSet.empty<number>(ordNumber)),
  }));
  check(M.set(M.set(M.numbered(9, 9), 1, 1, -1), 1, 1, 10)).toEqual(M.numbered(9, 9));
  check(up.dict).not.toEqual(down.dict);
  assert.deepEqual(Dict.toList(up.dict), Dict.toList(down.dict));

  const { sameEntries } = await load<{ sameEntries: () => boolean | undefined }>("same-entries.ts");
  // The two runners share one list of testers, and have no way to take one off it.
  const tester = vi.fn(sameEntries);
  onTestFinished(() => {
    tester.mockReturnValue(undefined);
  });
  check.addEqualityTesters([tester]);
  check(up).toEqual(down);
  check(up).toStrictEqual(down);
  check(Dict.singleton(1, up, ordNumber)).toEqual(Dict.singleton(1, down, ordNumber));
  check(up.dict).not.toEqual(Dict.insert(down.dict, 7, { key: 8 }));
  check(up.set).not.toEqual(SortedSet.remove(down.set, 7));
  check(M.numbered(2, 3)).not.toEqual(M.numbered(3, 2));
});

const layer = (name: string, data: unknown) => ({ name, type: "tilelayer", width: 3, height: 2, data });
const tile = (id: number, name: string, value: unknown) => ({ id, properties: [{ name, value }] });
const map = {
  orientation: "orthogonal",
  layers: [
    { name: "walls", type: "objectgroup" },
    layer("walls", [0, 0x80000000 + 12, 1, 11, 2, 0]),
    {
      name: "up",
      type: "group",
      layers: [layer("walls", [0x40000001, 0x20000002, 0x10000003, 0xf0000004, 0, 0])],
    },
  ],
  tilesets: [
    { firstgid: 1, tiles: [{ id: 0 }, tile(1, "cost", 5)] },
    { firstgid: 11, tiles: [tile(1, "solid", true)] },
    { firstgid: 21 },
  ],
};

test("Tiled: flipped tiles keep their properties, from the right tileset, and groups are searched", () => {
  const finder = tiledPathfinder(map, "walls", ({ solid, cost = 1 }) => (solid ? Infinity : Number(cost)));
  expect(finder.findPath([0, 0], [2, 0])?.cost).toBe(8);
  expect(M.rows(tileIds(map, "up/walls"))).toEqual([
    [1, 2, 3],
    [4, 0, 0],
  ]);
});

test.each([
  ["y", "odd", "odd-r", 3, [14, 14]],
  ["y", "even", "even-r", 2, [7, 14]],
  ["x", "odd", "odd-q", 2, [7, 18]],
  ["x", "even", "even-q", 2, [7, 24]],
])(
  "Tiled: a hex map with the stagger axis %s and index %s is %s",
  (staggeraxis, staggerindex, hexagons, steps, center) => {
    const sizes = { tilewidth: 14, tileheight: 12, hexsidelength: 4 };
    const hexMap = { ...map, ...sizes, orientation: "hexagonal", staggeraxis, staggerindex };
    const shape = hexShape(hexMap);
    expect(shape).toEqual({ hexagons, width: 14, height: 12, side: 4 });
    expect(shape && hexCenter([0, 1], shape)).toEqual(center);
    expect(tiledPathfinder(hexMap, "walls", () => 1).findPath([0, 0], [2, 1])?.cost).toBe(steps);
    expect(hexShape(map)).toBeUndefined();
  },
);

test.each([
  ["y", 26, 30, 15, [26, 29], [26 * 99 + 26, 22 * 99 + 14.5]],
  ["x", 30, 26, 15, [29, 26], [22 * 99 + 14.5, 26 * 99 + 26]],
  ["y", 27, 31, 15, [26, 31], [26 * 99 + 26, 23 * 99 + 15.5]],
  ["x", 31, 27, 16, [30, 26], [23 * 99 + 15, 26 * 99 + 26]],
])(
  "Tiled: hexagons on the axis %s, of %i×%i with side %i, lie on whole steps as in the editor",
  (staggeraxis, tilewidth, tileheight, hexsidelength, size, center) => {
    const sizes = { tilewidth, tileheight, hexsidelength };
    const shape = hexShape({ ...map, ...sizes, orientation: "hexagonal", staggeraxis, staggerindex: "odd" });
    expect([shape?.width, shape?.height]).toEqual(size);
    expect(shape && hexCenter([99, 99], shape)).toEqual(center);
  },
);

const RESOLVE = '"Resolve object types and properties"';
/** The way along the top row, whose middle tile has the id 11 in the tileset. */
const costPast = (tileset: object) =>
  tiledPathfinder({ ...map, tilesets: [{ firstgid: 1, ...tileset }] }, "walls", ({ solid }) =>
    solid ? Infinity : 1,
  ).findPath([0, 0], [2, 0])?.cost;

test.each([
  { tiles: [{ id: 11, type: "Wall" }] },
  { tiles: [{ id: 11, class: "Wall" }, tile(20, "solid", true)] },
  { tiles: [{ ...tile(11, "sound", "thud"), type: "Wall" }] },
  { tileproperties: { 11: { solid: true } } },
  { tiles: { 11: { type: "Wall" } } },
])("Tiled: a wall that the file does not show is refused: %j", (tileset) => {
  expect(() => costPast(tileset)).toThrow(RESOLVE);
});

test("Tiled: classes that were resolved, or that the layer does not use, are fine", () => {
  const tiles = [
    { ...tile(11, "solid", true), type: "Wall" },
    { ...tile(1, "sound", "tap"), type: "Floor" },
    { id: 30, type: "Enemy" },
  ];
  expect(costPast({ tiles })).toBe(4);
});

test.each([
  [{ infinite: true }, '"Infinite"'],
  [{ orientation: "hexagonal" }, '"Orientation"'],
  [{ orientation: "staggered" }, '"Orientation"'],
  [{ layers: [layer("walls", "AQAAAA==")] }, '"Tile Layer Format" to CSV'],
  [
    { tilesets: [{ firstgid: 1, source: "a.tsj" }] },
    'a.tsj is external: in Preferences, turn on "Embed tilesets"',
  ],
  [{ layers: map.layers.slice(2) }, 'one tile layer "walls" among: up/walls'],
  [{ layers: [map.layers[1], map.layers[1]] }, "among: walls, walls"],
])("Tiled: map %# is refused, naming what to change", (change, message) => {
  expect(() => tiledPathfinder({ ...map, ...change }, "walls", () => 1)).toThrow(message);
});

const grid = {
  __identifier: "Walls",
  __type: "IntGrid",
  __cWid: 3,
  __cHei: 2,
  intGridCsv: [0, 1, 0, 0, 2, 0],
};
const levels = [
  { identifier: "Cave", layerInstances: [{ ...grid, __identifier: "Art", __type: "Tiles" }, grid] },
  { identifier: "Apart", layerInstances: null },
];

test("LDtk: an IntGrid is priced by value, in a project with one world or several", () => {
  for (const project of [{ levels }, { levels: [], worlds: [{ levels }] }])
    expect(ldtkPathfinder(project, "Cave", "Walls", [1, Infinity, 5]).findPath([0, 0], [2, 0])?.cost).toBe(8);
});

test("LDtk: what cannot be read is refused", () => {
  expect(() => intGrid({ levels }, "Apart", "Walls")).toThrow('"Save levels to separate files"');
  expect(() => intGrid({ levels }, "Hill", "Walls")).toThrow("among: Cave, Apart");
  expect(() => intGrid({ levels }, "Cave", "Art")).toThrow('no IntGrid layer "Art"');
  expect(() => ldtkPathfinder({ levels }, "Cave", "Walls", [1, Infinity])).toThrow("cell (1, 1)");
});
