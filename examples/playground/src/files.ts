// Scenes to and from the bytes of files.
import * as M from "@scope/matrix";
import * as Outcome from "@scope/these/outcome";
import { COST, type Problem, type Terrain } from "../../level/level.js";
import { attempt, readLevel } from "../../level/read.js";
import { type Scene, fromLevel } from "./scene.js";

const MAX_SIDE = 2048;

/** The saved form: `{ tiles, player, goal }`, where `tiles` is a matrix's own JSON. */
export function save({ tiles, player, goal }: Scene): string {
  return JSON.stringify({ tiles, player, goal });
}

function checkSize(tiles: M.Matrix<unknown>): void {
  if (M.isEmpty(tiles) || Math.max(...M.size(tiles)) > MAX_SIDE) {
    throw new RangeError(
      `the map is ${M.size(tiles).join("×")}, and the editor takes sides from 1 to ${MAX_SIDE}`,
    );
  }
}

function readSaved(name: string, text: string): Scene {
  const saved = Object(JSON.parse(text)) as Record<string, unknown>;
  if (!("tiles" in saved))
    throw new TypeError("a saved level has tiles, player and goal, but this has no tiles");
  const cells = M.fromJSON(saved.tiles);
  checkSize(cells);
  const tiles = M.indexedMap(cells, (x, y, cell) => {
    if (typeof cell === "string" && Object.hasOwn(COST, cell)) return cell as Terrain;
    throw new TypeError(
      `cell ${x},${y} is ${JSON.stringify(cell).slice(0, 40)}, and not floor, water or wall`,
    );
  });
  const [player, goal] = ["player", "goal"].map((field): M.Point => {
    const [x, y] = Array.isArray(saved[field]) ? (saved[field] as number[]) : [];
    if (M.inBounds(tiles, x, y)) return [x, y];
    throw new TypeError(`the ${field} must be [x, y] on the map`);
  });
  return { name, tiles, player, goal, notes: [] };
}

/** A scene from a saved level, a text map or a Moving AI map. */
export function open(name: string, bytes: Uint8Array): Outcome.Outcome<Problem, Scene> {
  const text = new TextDecoder().decode(bytes);
  if (/\.json$/i.test(name) || /^\s*\{\s*"/.test(text)) return attempt(() => readSaved(name, text));
  const read = readLevel(bytes);
  return Outcome.andThen(read, (level) =>
    attempt(() => {
      checkSize(level.tiles);
      return { ...fromLevel(name, level), notes: read.left ?? [] };
    }),
  );
}
