// The kinds of JSON that are levels: what the playground saves, a matrix's own, and an array of rows. A bad one throws.
import * as M from "@scope/matrix";
import type { Hexagons } from "@scope/matrix/game";
import { type Outcome, map } from "@scope/these/outcome";
import { CHARACTER, type Level, type Problem, TEXT, type Walls } from "./level.js";
import { isTile, toTile } from "./tiles.js";
import { toLevel } from "./walls.js";

export const RECIPES = "docs/recipes.md shows how to read Tiled's and LDtk's JSON";

const TERRAINS = Object.keys(CHARACTER);
const HEXAGONS: readonly Hexagons[] = ["odd-r", "even-r", "odd-q", "even-q"];

/** Whether text is meant as JSON, even if it is damaged. Tiles alone are a text map under any name. */
export function isJson(text: string, name: string): boolean {
  const opens = /^\s*([[{][\s[{]*("|-?\d|true|false|null)|(\{\s*\}|\[\s*\])\s*$)/;
  return opens.test(text) || (/\.json$/i.test(name) && /^\s*([[{"/\d]|true|false|null)/.test(text));
}

function parse(text: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(text)) as Record<string, unknown>;
  } catch (cause) {
    throw new SyntaxError(`it is not valid JSON: ${(cause as Error).message}`, { cause });
  }
}

/** Each row is an array of cells, or a string of tiles. */
function fromRows(rows: readonly unknown[]): M.Matrix<unknown> {
  if (rows.length > 0 && rows.every((row) => typeof row === "string")) return M.fromText(rows.join("\n"));
  const odd = rows.findIndex((row) => !Array.isArray(row));
  if (odd >= 0) throw new TypeError(`it is a JSON array, but item ${odd} is not a row, such as [1, 0, 1]`);
  return M.fromList(rows as unknown[][]);
}

function readTiles(cells: M.Matrix<unknown>, fits: (cell: string) => boolean, expected: string): string[][] {
  if (M.isEmpty(cells)) throw new RangeError(`the map is ${M.size(cells).join("×")}, which is empty`);
  const tiles = M.indexedMap(cells, (x, y, cell) => {
    const text = typeof cell === "string" ? cell : JSON.stringify(cell);
    if (fits(text)) return toTile(text);
    throw new TypeError(`cell ${x},${y} is ${JSON.stringify(cell).slice(0, 40)}, and not ${expected}`);
  });
  return M.rows(tiles);
}

/** A level of these tiles, with the ends and the grid that the playground stored. Version 1 has only squares. */
export function withSaved(level: Level, saved: Record<string, unknown>): Level {
  const [start, goal] = ["player", "goal"].map((field): M.Point => {
    const [x, y] = Array.isArray(saved[field]) ? (saved[field] as unknown[]) : [];
    if (typeof x === "number" && typeof y === "number" && M.inBounds(level.tiles, x, y)) return [x, y];
    throw new TypeError(`the ${field} must be [x, y] on the map`);
  });
  const hexagons = HEXAGONS.find((each) => each === saved.grid);
  if (saved.version === 2 && !hexagons && saved.grid !== "squares")
    throw new TypeError(`the grid must be one of squares, ${HEXAGONS.join(", ")}`);
  const lastHexagons = HEXAGONS.find((each) => each === saved.lastHexagons);
  return { ...level, start, goal, hexagons, lastHexagons };
}

export function readJson(text: string, walls?: Walls): Outcome<Problem, Level> {
  const json = parse(text);
  const has = (...keys: string[]): boolean => keys.some((key) => key in json);
  // Before saved levels, since a tileset has `tiles` too.
  if (has("tiledversion", "tilewidth"))
    throw new TypeError(`it is Tiled's JSON, which is not read here; ${RECIPES}`);
  if (has("__header__", "jsonVersion", "layerInstances"))
    throw new TypeError(`it is LDtk's JSON, which is not read here; ${RECIPES}`);
  if (has("tiles")) {
    if (has("version") && json.version !== 2)
      throw new TypeError("it is damaged, or from a later version of the playground");
    const rows = readTiles(
      M.fromJSON(json.tiles),
      (cell) => TERRAINS.includes(cell),
      `one of ${TERRAINS.join(", ")}`,
    );
    return map(toLevel({ ...TEXT, name: "saved level" }, rows, walls), (level) => withSaved(level, json));
  }
  if (!has("cells") && !Array.isArray(json))
    throw new TypeError(
      `it is JSON with no tiles, as a saved level has, and no cells, as a matrix has; ${RECIPES}`,
    );
  const [cells, name] = Array.isArray(json)
    ? [fromRows(json), "JSON array"]
    : [M.fromJSON(json), "matrix's JSON"];
  const rows = readTiles(
    cells,
    (cell) => isTile(toTile(cell)),
    "a character, a number or the name of a terrain",
  );
  return toLevel({ ...TEXT, name }, rows, walls);
}
