// The changes that a running game makes to its map.
import * as M from "@scope/matrix";
import { randomInts } from "../harness/random.js";
import { ROAD, WALL, pick } from "./maps.js";
import type { Change } from "./mover.js";

export function change(before: M.Matrix<number>, cells: readonly M.Cell<number>[]): Change {
  return { map: cells.reduce((map, [x, y, value]) => M.set(map, x, y, value), before), cells };
}

/**
 * Gives one edit for each call: it digs, builds, paves, shuts a door, and opens that door again, in turn. A door is a gap
 * in a wall where the map has one. Only a map that has roads gets new ones; on the others, paving sets the price to 1.
 */
export function editor(start: M.Matrix<number>): () => Change {
  const random = randomInts(8);
  const paved = M.find(start, (value) => value === ROAD) === undefined ? 1 : ROAD;
  let map = start;
  const isWall = (x: number, y: number): boolean => M.get(map, x, y) === WALL;
  /** Settles for any cell if the map has few of the wanted kind. */
  const somewhere = (wanted: (x: number, y: number) => boolean): M.Point => {
    let tries = 0;
    return pick(map, random, (x, y) => wanted(x, y) || ++tries > 10_000);
  };
  const isDoor = (x: number, y: number): boolean =>
    isWall(x - 1, y) && !isWall(x, y) && !isWall(x + 1, y) && isWall(x + 2, y);
  let door: M.Cell<number>[] = [];
  const edits: (() => M.Cell<number>[])[] = [
    () => [[...somewhere(isWall), 1]],
    () => [[...somewhere((x, y) => !isWall(x, y)), WALL]],
    () => [[...somewhere((x, y) => (M.get(map, x, y) ?? WALL) > paved), paved]],
    () => {
      const [left, y] = somewhere(isDoor);
      door = [left, Math.min(left + 1, M.width(map) - 1)].map((x) => [x, y, M.get(map, x, y) ?? WALL]);
      return door.map(([x]) => [x, y, WALL]);
    },
    () => door,
  ];
  let count = 0;
  return () => {
    const next = change(map, edits[count++ % edits.length]());
    map = next.map;
    return next;
  };
}
