// The colony's map. Its left half is the surface, and its right half is the mine that lies under it.
import * as M from "@scope/matrix";

/** What it costs to walk onto each tile. */
export const COSTS = {
  ".": 1, // grass
  "~": 3, // mud
  "=": 0.5, // road
  T: Infinity, // tree
  "#": Infinity, // wall
  "+": Infinity, // shut door
  "'": 1, // open door
  b: 1, // bed
  ">": 1, // stairs down
  "<": 1, // stairs up
  "%": Infinity, // rock
  "*": Infinity, // ore
  _: 1, // tunnel
};

export type Tile = keyof typeof COSTS;
type Random = (below: number) => number;

export interface Dice {
  state: number;
}

/** Gives a whole number, and always the same one from the same state. */
export function roll(dice: Dice, below: number): number {
  dice.state = (Math.imul(dice.state, 1664525) + 1013904223) >>> 0;
  return Math.floor((dice.state / 2 ** 32) * below);
}

/** Roads divide the surface into square blocks, and tunnels run under the roads. */
const BLOCK = 32;

const HOUSE = M.fromText("#######\n#b...b#\n#.....#\n#.....#\n###'###") as M.Matrix<Tile>;

export function createLand(size: number, random: Random): M.Matrix<Tile> {
  const half = size / 2;
  const isRoad = (x: number, y: number): boolean => x % BLOCK < 2 || y % BLOCK < 2;
  const patches = M.matrix(half / 8, size / 8, () => random(8));
  let surface = M.matrix(half, size, (x, y): Tile => {
    if (isRoad(x, y)) return "=";
    const patch = M.get(patches, x >> 3, y >> 3);
    return patch === 0 ? "~" : patch === 1 && random(4) === 0 ? "T" : ".";
  });
  let mine = M.matrix(half, size, (x, y): Tile => (isRoad(x, y) ? "_" : random(300) === 0 ? "*" : "%"));
  for (let y = 0; y < size; y += BLOCK) {
    for (let x = 0; x < half; x += BLOCK) {
      surface = M.paste(surface, x + 4 + random(18), y + 4 + random(18), HOUSE);
      if (x % (4 * BLOCK) !== BLOCK || y % (4 * BLOCK) !== BLOCK) continue;
      surface = M.paste(surface, x, y, M.repeat(2, 2, ">" as const));
      mine = M.paste(mine, x, y, M.repeat(2, 2, "<" as const));
    }
  }
  return M.concatX(surface, mine);
}
