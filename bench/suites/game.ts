import * as M from "@scope/matrix";
import { fieldOfView } from "@scope/matrix/game";
import * as ROT from "rot-js";
import { lifeStep } from "../../examples/life.js";
import { timed } from "../harness/measure.js";
import { checksum, randomInts } from "../harness/random.js";
import type { Contender, Row, Suite, Table } from "../harness/suite.js";
import { OURS, faster, within } from "../harness/targets.js";

const ROT_JS = "rot.js";
const LOOP = "plain loop";
const RADIUS = 20;

function noise(side: number, percent: number): M.Matrix<number> {
  const random = randomInts(1);
  return M.square(side, () => Number(random(100) < percent));
}

type Look = (walls: M.Matrix<number>) => (x: number, y: number) => M.Point[];

const lookOurs: Look = (walls) => (x, y) => fieldOfView(walls, [x, y], RADIUS, (wall) => wall === 1);

const lookRot: Look = (walls) => {
  const rows = M.rows(walls);
  const fov = new ROT.FOV.PreciseShadowcasting((x, y) => rows[y][x] === 0);
  return (x, y) => {
    const seen: M.Point[] = [];
    // Its radius is that of a square.
    fov.compute(x, y, RADIUS, (seenX, seenY) => {
      if ((seenX - x) ** 2 + (seenY - y) ** 2 <= RADIUS ** 2) seen.push([seenX, seenY]);
    });
    return seen;
  };
};

function sightRow(percent: number): Row {
  const contender =
    (prepare: Look): Contender =>
    () => {
      const walls = noise(128, percent);
      const inner = (n: number): boolean => n > RADIUS && n < 127 - RADIUS;
      const viewers = M.findAll(walls, (wall) => wall === 0).filter(
        ([x, y], i) => inner(x) && inner(y) && i % 67 === 0,
      );
      const look = prepare(walls);
      return timed({
        run: () => viewers.reduce((total, [x, y]) => total + look(x, y).length, 0),
        digest: Number,
        operations: viewers.length,
      });
    };
  return {
    name: `${percent}% walls`,
    contenders: { [OURS]: contender(lookOurs), [ROT_JS]: contender(lookRot) },
    agree: (ours, other) =>
      percent === 0 ? ours === other : Math.abs(Math.log2(Number(other) / Number(ours))) < 1,
    targets: [faster([ROT_JS], 3)],
  };
}

const sight: Table = {
  title: "Field of view",
  method:
    "The time to list the visible cells within a radius of 20. rot.js uses its precise shadowcasting. On open ground, both must see the same number of cells. Near walls, rot.js also lists cells that are partly visible, so the two counts may differ by up to a factor of two.",
  unit: "time",
  rows: [0, 20].map(sightRow),
};

const SIDE = 512;
const STEPS = 10;

function plainStep(rows: number[][]): number[][] {
  const dead = new Array<number>(SIDE).fill(0);
  return rows.map((row, y) => {
    const above = y > 0 ? rows[y - 1] : dead;
    const below = y < SIDE - 1 ? rows[y + 1] : dead;
    const next = new Array<number>(SIDE);
    for (let x = 0; x < SIDE; x++) {
      let near = above[x] + below[x];
      if (x > 0) near += above[x - 1] + row[x - 1] + below[x - 1];
      if (x < SIDE - 1) near += above[x + 1] + row[x + 1] + below[x + 1];
      next[x] = near === 3 ? 1 : near === 2 ? row[x] : 0;
    }
    return next;
  });
}

function generations<B>(
  start: (soup: M.Matrix<number>) => B,
  step: (board: B) => B,
  cells: (board: B) => Iterable<number>,
): Contender {
  return () => {
    const first = start(noise(SIDE, 30));
    const run = (): B => Array.from({ length: STEPS }).reduce(step, first);
    return timed({ run, digest: (board) => checksum(cells(board)), operations: STEPS });
  };
}

const rotLife: Contender = () => {
  const map = new ROT.Map.Cellular(SIDE, SIDE, { born: [3], survive: [2, 3], topology: 8 });
  const step = (columns: number[][]): number[][] => {
    map._map = columns;
    map.create();
    return map._map;
  };
  return generations(M.cols, step, (columns) => M.transpose(M.fromList(columns)))();
};

const life: Table = {
  title: "A step of Life",
  method:
    "Time per generation on a random 512² board. It is the mean of the first ten generations, in which the most cells change.",
  unit: "time",
  rows: [
    {
      name: "512²",
      contenders: {
        [OURS]: generations(
          (soup) => soup,
          lifeStep,
          (board) => board,
        ),
        [ROT_JS]: rotLife,
        [LOOP]: generations(M.rows, plainStep, (rows) => rows.flat()),
      },
      targets: [faster([ROT_JS], 2), within(LOOP, 2)],
    },
  ],
};

const suite: Suite = () => [sight, life];
export default suite;
