import * as M from "@scope/matrix";
import { fieldOfView, neighbors, ring } from "@scope/matrix/game";
import * as Honeycomb from "honeycomb-grid";
import * as ROT from "rot-js";
import { timed } from "../harness/measure.js";
import { randomInts } from "../harness/random.js";
import type { Contender, Row, Suite, Table } from "../harness/suite.js";
import { OURS, faster } from "../harness/targets.js";

const ROT_JS = "rot.js";
const HONEYCOMB = "honeycomb-grid";
const GRID = { hexagons: "odd-r" } as const;
const SIDES = [256, 512];
const RADIUS = 20;

/** Prepares a map, and gives a function that answers for one cell. The answer is a sum over the cells that it finds. */
type Prepare = (map: M.Matrix<number>) => (x: number, y: number) => number;

/** Asks about 200 cells that hold 0, and are far enough from the edges. */
function contender(
  side: number,
  valueOf: (random: (below: number) => number) => number,
  prepare: Prepare,
): Contender {
  return () => {
    const random = randomInts(1);
    const map = M.square(side, () => valueOf(random));
    const inner = (): number => RADIUS + 1 + random(side - 2 * RADIUS - 2);
    const points: M.Point[] = [];
    while (points.length < 200) {
      const point = [inner(), inner()] as const;
      if (M.get(map, ...point) === 0) points.push(point);
    }
    const ask = prepare(map);
    const run = (): number => points.reduce((sum, [x, y]) => sum + ask(x, y), 0);
    return timed({ run, digest: Number, operations: points.length });
  };
}

const lookOurs: Prepare = (walls) => (x, y) =>
  fieldOfView(walls, [x, y], RADIUS, (wall) => wall === 1, GRID).length;

// rot.js counts x in half cells.
const lookRot: Prepare = (walls) => {
  const rows = M.rows(walls);
  const fov = new ROT.FOV.PreciseShadowcasting((x, y) => rows[y][x >> 1] === 0, { topology: 6 });
  return (x, y) => {
    const seen: M.Point[] = [];
    fov.compute(2 * x + (y & 1), y, RADIUS, (seenX, seenY) => seen.push([seenX >> 1, seenY]));
    return seen.length;
  };
};

function sightRow(side: number, percent: number): Row {
  const wall = (random: (below: number) => number): number => Number(random(100) < percent);
  return {
    name: `${side}², ${percent}% walls`,
    contenders: { [OURS]: contender(side, wall, lookOurs), [ROT_JS]: contender(side, wall, lookRot) },
    agree: (ours, other) =>
      percent === 0 ? ours === other : Math.abs(Math.log2(Number(other) / Number(ours))) < 1,
    targets: [faster([ROT_JS], 2)],
  };
}

const sight: Table = {
  title: "Field of view on hexagons",
  method:
    "Each call collects the cells that are visible within 20 steps. rot.js uses its precise shadowcasting with the six-way topology. On open ground, both must see the same number of cells. Among walls, rot.js also shows cells that are partly lit, so the counts only have to be within a factor of two.",
  unit: "time",
  rows: SIDES.flatMap((side) => [0, 20].map((percent) => sightRow(side, percent))),
};

class Tile extends Honeycomb.defineHex() {
  value = 0;
}

function honeycombOf(map: M.Matrix<number>): Honeycomb.Grid<Tile> {
  const grid = new Honeycomb.Grid(Tile, Honeycomb.rectangle({ width: M.width(map), height: M.height(map) }));
  return grid.forEach((tile) => (tile.value = M.get(map, tile.col, tile.row) ?? 0));
}

const sumOf = (cells: readonly M.Cell<number>[]): number => cells.reduce((sum, cell) => sum + cell[2], 0);

const neighborsTheirs: Prepare = (map) => {
  const grid = honeycombOf(map);
  const { NE, E, SE, SW, W, NW } = Honeycomb.Direction;
  const directions = [NE, E, SE, SW, W, NW];
  return (col, row) =>
    directions.reduce(
      (sum, d) => sum + (grid.neighborOf({ col, row }, d, { allowOutside: false })?.value ?? 0),
      0,
    );
};

/** The cells that a traverser visits. */
function traversed(traverser: (center: Honeycomb.OffsetCoordinates) => Honeycomb.Traverser<Tile>): Prepare {
  return (map) => {
    const grid = honeycombOf(map);
    return (col, row) => grid.traverse(traverser({ col, row })).reduce((sum, tile) => sum + tile.value, 0);
  };
}

function nearbyRow(name: string, ours: Prepare, theirs: Prepare): Row {
  const terrain = (random: (below: number) => number): number => random(10);
  return {
    name,
    contenders: {
      [OURS]: contender(SIDES[0], terrain, ours),
      [HONEYCOMB]: contender(SIDES[0], terrain, theirs),
    },
    targets: [faster([HONEYCOMB])],
  };
}

const nearby: Table = {
  title: "Neighbours and rings on hexagons",
  method:
    "Each call adds up the values of the cells around one hexagon of a 256² map, and both libraries must get the same sum. honeycomb-grid uses `neighborOf`, and its `ring` and `spiral` traversers.",
  unit: "time",
  rows: [
    nearbyRow("Six neighbours", (map) => (x, y) => sumOf(neighbors(map, x, y, GRID)), neighborsTheirs),
    nearbyRow(
      "The cells exactly 5 steps away",
      (map) => (x, y) => sumOf(ring(map, [x, y], 5, 5, GRID)),
      traversed((center) => Honeycomb.ring({ center, radius: 5 })),
    ),
    nearbyRow(
      "All cells within 10 steps",
      (map) => (x, y) => sumOf(ring(map, [x, y], 0, 10, GRID)),
      traversed((start) => Honeycomb.spiral({ start, radius: 10 })),
    ),
  ],
};

const suite: Suite = () => [sight, nearby];
export default suite;
