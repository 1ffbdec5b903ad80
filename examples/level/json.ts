// The kinds of JSON that are levels: what the playground saves, a matrix's own, and an array of rows. A bad one throws.
import * as M from "@scope/matrix";
import { type Outcome, ok } from "@scope/these/outcome";
import { CHARACTER, type Level, type Problem, TEXT, type Terrain } from "./level.js";
import { fitsCell, toLevel } from "./tiles.js";
import { type Walls, shortTile, withNamedWalls } from "./walls.js";

export const RECIPES = "docs/recipes.md shows how to read Tiled's and LDtk's JSON";

const TERRAINS = Object.keys(CHARACTER).join(", ");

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

function ofTerrain(cell: unknown): string | undefined {
  return typeof cell === "string" && Object.hasOwn(CHARACTER, cell) ? CHARACTER[cell as Terrain] : undefined;
}

function ofCharacter(cell: unknown, walls: Walls | undefined): string | undefined {
  if (typeof cell === "boolean") return cell ? "1" : "0";
  const text =
    typeof cell === "string" || typeof cell === "number" ? shortTile(String(cell), walls) : undefined;
  return text !== undefined && fitsCell(text) ? text || " " : undefined;
}

/** Each row is an array of cells, or a string of tiles. */
function fromRows(rows: readonly unknown[]): M.Matrix<unknown> {
  if (rows.length > 0 && rows.every((row) => typeof row === "string")) return M.fromText(rows.join("\n"));
  const odd = rows.findIndex((row) => !Array.isArray(row));
  if (odd >= 0) throw new TypeError(`it is a JSON array, but item ${odd} is not a row, such as [1, 0, 1]`);
  return M.fromList(rows as unknown[][]);
}

function readTiles(
  cells: M.Matrix<unknown>,
  tileOf: (cell: unknown) => string | undefined,
  expected: string,
): M.Matrix<string> {
  if (M.isEmpty(cells)) throw new RangeError(`the map is ${M.size(cells).join("×")}, which is empty`);
  return M.indexedMap(cells, (x, y, cell) => {
    const tile = tileOf(cell);
    if (tile !== undefined) return tile;
    throw new TypeError(`cell ${x},${y} is ${JSON.stringify(cell).slice(0, 40)}, and not ${expected}`);
  });
}

function readSaved(saved: Record<string, unknown>, walls: Walls | undefined): Level {
  const tiles = readTiles(M.fromJSON(saved.tiles), ofTerrain, `one of ${TERRAINS}`);
  const [start, goal] = ["player", "goal"].map((field): M.Point => {
    const [x, y] = Array.isArray(saved[field]) ? (saved[field] as unknown[]) : [];
    if (typeof x === "number" && typeof y === "number" && M.inBounds(tiles, x, y)) return [x, y];
    throw new TypeError(`the ${field} must be [x, y] on the map`);
  });
  const format = { ...TEXT, name: "saved level" };
  return { format: walls ? withNamedWalls(format, walls) : format, tiles, start, goal };
}

export function readJson(text: string, walls?: Walls): Outcome<Problem, Level> {
  const json = parse(text);
  const has = (...keys: string[]): boolean => keys.some((key) => key in json);
  // Before saved levels, since a tileset has `tiles` too.
  if (has("tiledversion", "tilewidth"))
    throw new TypeError(`it is Tiled's JSON, which is not read here; ${RECIPES}`);
  if (has("__header__", "jsonVersion", "layerInstances"))
    throw new TypeError(`it is LDtk's JSON, which is not read here; ${RECIPES}`);
  if (has("tiles")) return ok(readSaved(json, walls));
  if (!has("cells") && !Array.isArray(json))
    throw new TypeError(
      `it is JSON with no tiles, as a saved level has, and no cells, as a matrix has; ${RECIPES}`,
    );
  const tiles = readTiles(
    Array.isArray(json) ? fromRows(json) : M.fromJSON(json),
    (cell) => ofTerrain(cell) ?? ofCharacter(cell, walls),
    `a character or one of ${TERRAINS}`,
  );
  return toLevel(
    { ...TEXT, name: Array.isArray(json) ? "JSON array" : "matrix's JSON" },
    M.rows(tiles),
    walls,
  );
}
