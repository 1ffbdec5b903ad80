// Scenes to and from files, and the browser's storage.
import * as M from "@scope/matrix";
import * as Outcome from "@scope/these/outcome";
import {
  CHARACTER,
  type Level,
  MOVING_AI_WEIGHTED,
  type Problem,
  TEXT,
  type Walls,
  printable,
} from "../../level/level.js";
import { withSaved } from "../../level/json.js";
import { attempt, readLevel } from "../../level/read.js";
import { type Scene, fromLevel, samePoint } from "./scene.js";

export const MAX_SIDE = 2048;

function toScene(name: string, level: Level): Scene {
  if (M.isEmpty(level.tiles) || Math.max(...M.size(level.tiles)) > MAX_SIDE) {
    throw new RangeError(
      `the map is ${M.size(level.tiles).join("×")}, and the editor takes sides from 1 to ${MAX_SIDE}`,
    );
  }
  return fromLevel(printable(name), level);
}

/** A scene from any kind of level file. A Moving AI map keeps its swamp and its water. */
export function open(name: string, bytes: Uint8Array, walls?: Walls): Outcome.Outcome<Problem, Scene> {
  const read = readLevel(bytes, name, MOVING_AI_WEIGHTED, walls);
  return Outcome.andThen(read, (level) =>
    attempt(() => ({ ...toScene(name, level), notes: read.left ?? [] })),
  );
}

/** The saved form, where `tiles` is a matrix's own JSON. Version 1 had no `version` and no `grid`. */
export function save({ tiles, player, goal, hexagons, lastHexagons }: Scene): string {
  return JSON.stringify({ version: 2, grid: hexagons ?? "squares", lastHexagons, tiles, player, goal });
}

/** A text map, with a warning for each thing that it cannot hold: `@` and `>` read back as standing on floor. */
export function exportText(scene: Scene): Outcome.Outcome<string, string> {
  const { tiles, player, goal } = scene;
  const characters = M.map(tiles, (tile) => CHARACTER[tile]);
  const losses = (["player", "goal"] as const)
    .filter((end) => M.get(tiles, ...scene[end]) !== "floor")
    .map((end) => `the tile under the ${end}`);
  if (samePoint(player, goal)) losses.push("a goal under the player");
  if (scene.hexagons) losses.push("a grid of hexagons");
  return Outcome.warn(`${M.toText(M.setMany(characters, [goal, player], [">", "@"]))}\n`, ...losses);
}

/**
 * The form kept in the browser, whose storage holds about five million characters. At a character for each cell the
 * largest map fits, where the saved form would stop near 800×800. `replaceable` marks a level with no unsaved work in it.
 */
export function pack(
  { name, tiles, player, goal, hexagons, lastHexagons }: Scene,
  replaceable = false,
): string {
  const map = M.toText(tiles, (tile) => CHARACTER[tile]);
  const grid = hexagons ?? "squares";
  return JSON.stringify({
    version: 2,
    grid,
    lastHexagons,
    name,
    player,
    goal,
    map,
    replaceable: replaceable || undefined,
  });
}

const isKnown = (version: unknown): boolean => version === 1 || version === 2;

/** Whether stored text may be written over without a question. Anything that has no mark may be somebody's drawing. */
export function isReplaceable(text: string): boolean {
  const fields = attempt(() => Object(JSON.parse(text)) as Record<string, unknown>).right;
  return isKnown(fields?.version) && fields?.replaceable === true;
}

export function unpack(text: string): Outcome.Outcome<Problem, Scene> {
  return attempt(() => {
    const stored = Object(JSON.parse(text)) as Record<string, unknown>;
    const { version, name, map } = stored;
    if (!isKnown(version) || typeof name !== "string" || typeof map !== "string")
      throw new TypeError("it is damaged, or from a later version of the editor");
    const tiles = M.fromText(map);
    if (M.some(tiles, (tile) => CHARACTER[TEXT.terrain(tile)] !== tile))
      throw new TypeError("it has an unknown tile");
    return toScene(name, withSaved({ format: TEXT, tiles }, stored));
  });
}
