// Rows of tiles to a level: which tiles are walls, and the question to ask where that is not known.
import * as M from "@scope/matrix";
import { type Outcome, fail, warn } from "@scope/these/outcome";
import {
  COST,
  type Format,
  type Level,
  type Lines,
  type Problem,
  type Terrain,
  type Walls,
  refuse,
  warning,
} from "./level.js";
import { isBlank, isNumber, showTile } from "./tiles.js";

const NAMED = 30;

/** What people draw walls with. These are only suggested, and never taken as walls unasked. */
const LOOKS_LIKE_WALL = /^[-+|=_*%XxW\u2500-\u259f■⬛🧱]$/u;

function named(tiles: readonly string[]): string {
  const more = tiles.length > NAMED ? ` and ${tiles.length - NAMED} more` : "";
  return `${tiles.length > 1 ? "tiles" : "tile"} ${tiles.slice(0, NAMED).map(showTile).join(", ")}${more}`;
}

/** The format with other walls. A tile that is a wall no longer marks the player or the goal. */
function withWalls(format: Format, walls: Walls): Format {
  const terrain = (tile: string): Terrain => {
    if (walls.get(tile)) return "wall";
    const usual = format.terrain(tile);
    return usual === "wall" && walls.has(tile) ? "floor" : usual;
  };
  return {
    ...format,
    terrain,
    cost: (tile) => COST[terrain(tile)],
    marks: Object.fromEntries(Object.entries(format.marks).filter(([, tile]) => !walls.get(tile))),
  };
}

export function toLevel(given: Format, rows: Lines, walls?: Walls): Outcome<Problem, Level> {
  const width = rows.reduce((longest, line) => Math.max(longest, line.length), 0);
  const tiles = M.matrix(width, rows.length, (x, y) => rows[y].at(x) ?? " ");
  const counts = new Map<string, number>();
  M.forEach(tiles, (_x, _y, tile) => void counts.set(tile, (counts.get(tile) ?? 0) + 1));
  const found = [...counts.keys()];
  if (found.every(isBlank)) return refuse("the map is empty");

  const isBinary = !walls && counts.has("1") && found.every((tile) => /^[01 @>]$/.test(tile));
  const format = isBinary || walls ? withWalls(given, walls ?? new Map([["1", true]])) : given;
  const unknown = found.filter(
    (tile) => !given.known.has(tile) && !walls?.has(tile) && !(walls && isNumber(tile)),
  );
  const repeated = Object.values(format.marks).filter((tile) => (counts.get(tile) ?? 0) > 1);
  const absent = [...(walls?.keys() ?? [])].filter((tile) => !counts.has(tile));
  const warnings = rows.flatMap((line, row) =>
    line.length < width
      ? [warning(`has ${line.length} of ${width} cells, and was padded with spaces`, row)]
      : [],
  );
  if (absent.length > 0) warnings.push(warning(`the map does not have the wall ${named(absent)}`));

  const isWall = (tile: string): boolean => format.terrain(tile) === "wall";
  const hasWall = found.some(isWall);
  // Beside known walls, a "+" is more likely a door, and a second "@" a slip.
  const isLikely = (tile: string): boolean =>
    isWall(tile) ||
    (LOOKS_LIKE_WALL.test(tile) && !(hasWall && tile === "+")) ||
    (!hasWall && repeated.includes(tile));
  const ask = (message: string): Problem => ({
    ...warning(message),
    flag: "--walls",
    likely: new Map(found.map((tile) => [tile, isLikely(tile)])),
  });
  if (!walls && !hasWall && unknown.length + repeated.length > 0) {
    const message = `the walls of this ${width}×${rows.length} map are not known: it has the ${named(found)}`;
    return fail({ ...ask(message), severity: "error" }, ...warnings);
  }
  if (isBinary) warnings.push(ask("the map is made of numbers: 1 was taken as wall, and 0 as floor"));
  else if (unknown.length > 0) {
    const taken = format.terrain(unknown[0]);
    const message = `the map has the unknown ${named(unknown)}, taken as ${taken}`;
    warnings.push(taken === "wall" ? warning(message) : ask(message));
  }
  for (const tile of repeated)
    warnings.push(warning(`the map has more than one "${tile}"; only the first counts`));
  return warn({ format, tiles }, ...warnings);
}
