import * as M from "@scope/matrix";
import { type SightOptions, fieldOfView } from "@scope/matrix/game";
import * as ROT from "rot-js";
import { lifeStep } from "../../examples/life.js";
import { timed } from "../harness/measure.js";
import { checksum, randomInts } from "../harness/random.js";
import type { Contender, Row, Suite, Table } from "../harness/suite.js";
import { OURS, faster, within } from "../harness/targets.js";
import { overHills, plainView, throughSmoke } from "../peers/plain-sight.js";

const ROT_JS = "rot.js";
const LOOP = "plain loop";
const RADIUS = 20;

function noise(side: number, percent: number): M.Matrix<number> {
  const random = randomInts(1);
  return M.square(side, () => Number(random(100) < percent));
}

type Look = (map: M.Matrix<number>) => (x: number, y: number) => M.Point[];

const lookOurs =
  (options?: SightOptions<number>): Look =>
  (walls) =>
  (x, y) =>
    fieldOfView(walls, [x, y], RADIUS, (wall) => wall === 1, options);

/** rot.js calls back with cells beyond the circle too. */
const isInCircle = (dx: number, dy: number): boolean => dx ** 2 + dy ** 2 <= RADIUS ** 2;

const lookRot: Look = (walls) => {
  const rows = M.rows(walls);
  const fov = new ROT.FOV.PreciseShadowcasting((x, y) => rows[y][x] === 0);
  return (x, y) => {
    const seen: M.Point[] = [];
    fov.compute(x, y, RADIUS, (seenX, seenY) => {
      if (isInCircle(seenX - x, seenY - y)) seen.push([seenX, seenY]);
    });
    return seen;
  };
};

const lookEastRot: Look = (walls) => {
  const rows = M.rows(walls);
  const fov = new ROT.FOV.RecursiveShadowcasting((x, y) => rows[y][x] === 0);
  // It reports the cells between its two octants twice. A stamp for each call is the cheapest way to list them once.
  const width = rows[0].length;
  const stamps = new Int32Array(width * rows.length);
  let stamp = 0;
  return (x, y) => {
    const seen: M.Point[] = [];
    stamp++;
    fov.compute90(x, y, RADIUS, 2, (seenX, seenY) => {
      const at = seenY * width + seenX;
      if (!isInCircle(seenX - x, seenY - y) || stamps[at] === stamp) return;
      stamps[at] = stamp;
      seen.push([seenX, seenY]);
    });
    return seen;
  };
};

function amongWalls(percent: number, prepare: Look): Contender {
  return () => {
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
}

const similar = (a: number, b: number): boolean => Math.abs(Math.log2(a / b)) < 1;

function sightRow(percent: number): Row {
  return {
    name: `${percent}% walls`,
    contenders: { [OURS]: amongWalls(percent, lookOurs()), [ROT_JS]: amongWalls(percent, lookRot) },
    agree: (ours, other) => (percent === 0 ? ours === other : similar(Number(ours), Number(other))),
    targets: [faster([ROT_JS], 2)],
  };
}

const sight: Table = {
  title: "Field of view",
  method:
    "The time to list the visible cells within a radius of 20. rot.js uses its precise shadowcasting. On open ground, both must see the same number of cells. Near walls, rot.js also lists cells that are partly visible, so the two counts may differ by up to a factor of two.",
  unit: "time",
  rows: [0, 20].map(sightRow),
};

const CIRCLE = "ours, whole circle";

const cones: Table = {
  title: "A cone of vision",
  method:
    "The time to list the visible cells of a 90° cone, within a radius of 20. rot.js uses `compute90` of its recursive shadowcasting, and leaves out the cells that it reports twice. Only our list is sorted. rot.js also lists cells that are partly visible, so its count only has to be within a factor of two of ours, and so does a quarter of the circle's.",
  unit: "time",
  rows: [0, 20].map((percent) => ({
    name: `${percent}% walls`,
    contenders: {
      [OURS]: amongWalls(percent, lookOurs({ cone: { facing: "E", angle: 90 } })),
      [CIRCLE]: amongWalls(percent, lookOurs()),
      [ROT_JS]: amongWalls(percent, lookEastRot),
    },
    agree: (ours, other, name) => similar(Number(ours), Number(other) / (name === CIRCLE ? 4 : 1)),
    targets: [faster([CIRCLE], 2), faster([ROT_JS], 1)],
  })),
};

const LAND = 128;
const EYE = 1.5;

/** Values from 0 to 1 that change smoothly over about eight cells. */
function waves(): M.Matrix<number> {
  return M.square(
    LAND,
    (x, y) => (3 + Math.sin(x / 3 + y / 7) + Math.sin(y / 4 - x / 9) + Math.sin(x * y * 0.002)) / 6,
  );
}

function roughened(
  land: M.Matrix<number>,
  change: (value: number, percent: number) => number,
): M.Matrix<number> {
  const random = randomInts(1);
  return M.map(land, (value) => change(value, random(100)));
}

function landRow(kind: "hills" | "smoke", name: string, land: () => M.Matrix<number>, radius: number): Row {
  const contender =
    (prepare: Look): Contender =>
    () => {
      const random = randomInts(2);
      const inner = (): number => radius + random(LAND - 2 * radius);
      const viewers = Array.from({ length: 200 }, (): M.Point => [inner(), inner()]);
      const look = prepare(land());
      return timed({
        run: () => viewers.reduce((total, [x, y]) => total + look(x, y).length, 0),
        digest: Number,
      });
    };
  const isOpaque = kind === "hills" ? () => false : (smoke: number) => smoke;
  const options = kind === "hills" ? { heights: { ground: (height: number) => height, eye: EYE } } : {};
  return {
    name: `${name}, radius ${radius}`,
    contenders: {
      [OURS]: contender((map) => (x, y) => fieldOfView(map, [x, y], radius, isOpaque, options)),
      [LOOP]: contender((map) => {
        const cells = M.copyTo(map, new Float64Array(LAND * LAND));
        const isClear = kind === "hills" ? overHills(cells, LAND, EYE) : throughSmoke(cells, LAND);
        return (x, y) => plainView(x, y, radius, isClear);
      }),
    },
    targets: [within(LOOP, 3)],
  };
}

const hills = (): M.Matrix<number> => roughened(waves(), (wave, percent) => 12 * wave + percent / 100);
const clouds = (): M.Matrix<number> => M.map(waves(), (wave) => (wave > 0.55 ? 0.25 : 0));
const haze = (): M.Matrix<number> => roughened(waves(), (_, percent) => percent / 1000);

const hillsAndSmoke: Table = {
  title: "Sight over hills and through smoke",
  method:
    "The time for 200 viewers to list what they see. The plain loop follows one line to each cell, over a typed array, and must see the same number of cells. In the haze, every cell has its own thin density, which is our worst case.",
  unit: "time",
  rows: [
    landRow("hills", "Hills", hills, 8),
    landRow("hills", "Hills", hills, 24),
    landRow("smoke", "Clouds of smoke", clouds, 8),
    landRow("smoke", "Haze", haze, 8),
    landRow("smoke", "Haze", haze, 24),
  ],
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

const suite: Suite = () => [sight, cones, hillsAndSmoke, life];
export default suite;
