import { type Ord, ordBy, ordMaybe, ordNumber, ordThen } from "@scope/constraint";
import { type Matrix, type Point, some } from "@scope/matrix";
import type { Direction, Hexagons, PathOptions } from "@scope/matrix/game";
import { type Outcome, fail } from "@scope/these/outcome";

/** What a character of a map stands for. The four directions are one-way tiles, and `deep` is deep water. */
export type Terrain = "floor" | "water" | "wall" | "north" | "east" | "south" | "west" | "swamp" | "deep";

export const COST: Readonly<Record<Terrain, number>> = {
  floor: 1,
  water: 4,
  wall: Infinity,
  north: 1,
  east: 1,
  south: 1,
  west: 1,
  swamp: 2,
  deep: 5,
};

/** How a text map writes each terrain. */
export const CHARACTER: Readonly<Record<Terrain, string>> = {
  floor: ".",
  water: "~",
  wall: "#",
  north: "↑",
  east: "→",
  south: "↓",
  west: "←",
  swamp: "≈",
  deep: "≋",
};

/** Where each one-way tile points. */
export const ONE_WAY: Readonly<Partial<Record<Terrain, Point>>> = {
  north: [0, -1],
  east: [1, 0],
  south: [0, 1],
  west: [-1, 0],
};

/** The compass point that each arrow points away from. */
const AGAINST: Readonly<Partial<Record<Terrain, string>>> = { north: "S", east: "W", south: "N", west: "E" };

/** No step may go against the arrow of the tile that it leaves, or of the one that it enters, even at a slant. */
export function canStep(from: Terrain, to: Terrain, direction: Direction): boolean {
  const allows = (against: string | undefined): boolean => !against || !direction.includes(against);
  return allows(AGAINST[from]) && allows(AGAINST[to]);
}

/** What the characters of one kind of file mean. */
export interface Format {
  readonly name: string;
  /** The characters that have a meaning. Any other still has a terrain, and is warned of. */
  readonly known: ReadonlySet<string>;
  readonly terrain: (tile: string) => Terrain;
  readonly cost: (tile: string) => number;
  readonly wall: string;
  readonly marks: { readonly player?: string; readonly goal?: string };
}

const TERRAIN_OF = new Map(Object.entries(CHARACTER).map(([terrain, tile]) => [tile, terrain as Terrain]));

export const TEXT: Format = {
  name: "text map",
  known: new Set([...TERRAIN_OF.keys(), "@", ">", " "]),
  terrain: (tile) => TERRAIN_OF.get(tile) ?? "floor",
  cost: (tile) => COST[TEXT.terrain(tile)],
  wall: "#",
  marks: { player: "@", goal: ">" },
};

/** The rules that the published path lengths hold for: swamp, `S`, is floor, and water, `W`, cannot be entered. */
export const MOVING_AI: Format = {
  name: "Moving AI map",
  known: new Set(".GS@OTW"),
  terrain: (tile) => (tile === "." || tile === "G" || tile === "S" ? "floor" : "wall"),
  cost: (tile) => COST[MOVING_AI.terrain(tile)],
  wall: "@",
  marks: {},
};

/** Keeps the swamp and water of a Warcraft III map, at the prices of the weighted benchmarks. */
export const MOVING_AI_WEIGHTED: Format = {
  ...MOVING_AI,
  name: `Moving AI map with swamp at ${COST.swamp} and water at ${COST.deep}`,
  terrain: (tile) => (tile === "W" ? "deep" : tile === "S" ? "swamp" : MOVING_AI.terrain(tile)),
  cost: (tile) => COST[MOVING_AI_WEIGHTED.terrain(tile)],
};

export interface Level {
  readonly format: Format;
  readonly tiles: Matrix<string>;
  /** The ends, where the file keeps them apart from the tiles. */
  readonly start?: Point;
  readonly goal?: Point;
  /** Absent on squares. */
  readonly hexagons?: Hexagons | undefined;
  /** On squares, the layout that the playground last showed it in, if it was ever on hexagons. */
  readonly lastHexagons?: Hexagons | undefined;
}

/** `canStep` for a level's own tiles. A level with no one-way tile has no rule, so its searches stay fast. */
export function stepRule({ tiles, format: { terrain } }: Level): PathOptions<string>["canStep"] {
  if (!some(tiles, (tile) => terrain(tile) in ONE_WAY)) return undefined;
  return (from, to, _dx, _dy, direction) => canStep(terrain(from), terrain(to), direction);
}

/** Whether each of some tiles is a wall. Any other tile means what its format says. */
export type Walls = ReadonlyMap<string, boolean>;

/** A map's rows, each as its tiles. */
export type Lines = readonly (readonly string[])[];

export interface Problem {
  readonly severity: "error" | "warning";
  /** Counted from 0, like `y`. Absent for a problem of the whole level. */
  readonly row?: number | undefined;
  readonly message: string;
  /** The flag of `npm start` that changes how the file is read. The playground has no flags, and leaves it out. */
  readonly flag?: "--walls" | "--weighted";
  /** Where the walls are in doubt: every tile of the map, and whether it is likely to be one. The playground asks. */
  readonly likely?: Walls;
}

export const warning = (message: string, row?: number): Problem => ({ severity: "warning", row, message });
export const error = (message: string, row?: number): Problem => ({ severity: "error", row, message });
export const refuse = (message: string, row?: number): Outcome<Problem, never> => fail(error(message, row));

/** Errors first; then the whole level's problems, and the rest from the top down. */
export const ordProblem: Ord<Problem> = ordThen(
  ordBy((problem: Problem) => Number(problem.severity === "warning"), ordNumber),
  ordBy((problem: Problem) => problem.row, ordMaybe(ordNumber)),
);

/** Masks what would be an order to a terminal, or would hide or reorder text. Emoji keep their joiners and tags. */
export function printable(text: string): string {
  return text.replace(/(?!\u200d|[\u{e0020}-\u{e007f}])[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, "?");
}

/** A number with its noun, such as "1 cell" or "2 cells". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function showProblem({ severity, row, message }: Problem): string {
  return `${severity}: ${row === undefined ? "" : `row ${row} `}${printable(message)}`;
}
