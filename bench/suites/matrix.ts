import { retained, timed } from "../harness/measure.js";
import { checksum, randomInts } from "../harness/random.js";
import type { Measurement, Row, Suite, Target } from "../harness/suite.js";
import { OURS, faster, within } from "../harness/targets.js";
import { ARRAYS, type Grids, IMMUTABLE, type Write, grids } from "../peers/grids.js";

/** What the cells are. `make` and `id` go from a number below 2048 to a cell, and back. */
interface Cells<A> {
  readonly make: (id: number) => A;
  readonly id: (cell: A) => number;
}

const tiles = Array.from({ length: 2048 }, (_, id) => ({ id, solid: id % 2 === 0 }));
const NUMBERS: Cells<number> = { make: (id) => id, id: (cell) => cell };
const OBJECTS: Cells<(typeof tiles)[0]> = { make: (id) => tiles[id], id: (cell) => cell.id };

/** What a piece of work has to hand. */
interface Scene<A> extends Cells<A> {
  readonly library: Grids<unknown, A>;
  readonly grid: unknown;
  /** Random writes, of values that the grid does not start with. */
  readonly writes: (count: number) => Write<A>[];
  readonly digest: (grid: unknown) => number;
}

function scene<A>(side: number, cells: Cells<A>, contender: string): Scene<A> {
  const library = grids<A>(side)[contender];
  const random = randomInts(side);
  const line = Array.from({ length: side }, (_, i) => i);
  const cellAt = (grid: unknown, x: number, y: number): number => cells.id(library.get(grid, x, y) as A);
  return {
    ...cells,
    library,
    grid: library.create(line.map(() => line.map(() => cells.make(random(1024))))),
    writes: (count) =>
      Array.from({ length: count }, () => ({
        x: random(side),
        y: random(side),
        value: cells.make(1024 + random(1024)),
      })),
    digest: (grid) => checksum(line.map((y) => checksum(line.map((x) => cellAt(grid, x, y))))),
  };
}

type Work = <A>(scene: Scene<A>) => Promise<Measurement>;

const get: Work = ({ library, grid, writes, id }) => {
  const points = writes(1 << 16);
  const xs = Int32Array.from(points, ({ x }) => x);
  const ys = Int32Array.from(points, ({ y }) => y);
  const run = (): number => {
    let sum = 0;
    for (let i = 0; i < xs.length; i++) sum = (sum + id(library.get(grid, xs[i], ys[i]) as never)) | 0;
    return sum;
  };
  return timed({ run, digest: Number, operations: xs.length });
};

const set: Work = ({ library, grid, writes, digest }) => {
  const steps = writes(1000);
  const run = (): unknown => steps.reduce((last, { x, y, value }) => library.set(last, x, y, value), grid);
  return timed({ run, digest, operations: steps.length });
};

const edit: Work = ({ library, grid, writes, digest }) => {
  const batch = writes(1000);
  return timed({ run: () => library.edit(grid, batch), digest });
};

const map: Work = ({ library, grid, make, id, digest }) => {
  const next = (cell: Parameters<typeof id>[0]): typeof cell => make(id(cell) + 1);
  return timed({ run: () => library.map?.(grid, next), digest });
};

const diff: Work = ({ library, grid, writes }) => {
  const edited = library.edit(grid, writes(10));
  return timed({ run: () => library.diff?.(grid, edited), digest: (points) => points });
};

const memory: Work = ({ library, grid, writes, digest }) => {
  const steps = writes(10_000);
  const versions = new Array<unknown>(steps.length).fill(grid);
  const run = (): unknown[] => {
    steps.reduce((last, { x, y, value }, i) => (versions[i] = library.set(last, x, y, value)), grid);
    return versions;
  };
  // The digest uses the first grid and the writes, so that their collection cannot count as a saving.
  return retained({
    run,
    digest: (kept) => [digest(grid), digest(kept[steps.length - 1])],
    operations: steps.length,
  });
};

function row<A>(
  name: string,
  side: number,
  cells: Cells<A>,
  work: Work,
  who: readonly string[],
  targets: Target[],
): Row {
  const contenders = Object.fromEntries(
    who.map((contender) => [contender, () => work(scene(side, cells, contender))]),
  );
  return { name, contenders, targets };
}

/** Three sizes. The kind of cell matters little, so only the largest has objects. At 16², the aim is to match Immutable.js. */
function rows(work: Work, who: readonly string[], targets: (side: number) => Target[]): Row[] {
  return [
    row("16², numbers", 16, NUMBERS, work, who, [
      faster(
        IMMUTABLE.filter((name) => who.includes(name)),
        1,
      ),
    ]),
    row("256², numbers", 256, NUMBERS, work, who, targets(256)),
    row("1024², objects", 1024, OBJECTS, work, who, targets(1024)),
  ];
}

const ALL = Object.keys(grids(0));
const PEERS = ALL.filter((name) => name !== OURS);
const LIBRARIES = PEERS.filter((name) => name !== ARRAYS);
const MAPPERS = [OURS, ARRAYS, ...IMMUTABLE];

const underOneKilobyte: Target = (figures) => ({ text: "target ≤ 1 KB", met: figures[OURS] <= 1024 });

const suite: Suite = () => [
  {
    title: "Random `get`",
    method:
      "Time per read. `arrays` reads `rows[y][x]` from plain nested arrays. Immer's and Mutative's results are read in the same way.",
    unit: "time",
    rows: rows(get, MAPPERS, () => [faster(IMMUTABLE), within(ARRAYS)]),
  },
  {
    title: "Random `set`",
    method:
      "Time per write. Each write is made on the result of the one before. `arrays` copies the row and the list of rows.",
    unit: "time",
    rows: rows(set, ALL, () => [faster(PEERS, 1.5)]),
  },
  {
    title: "`edit` of 1,000 random cells",
    method:
      "Time for the whole batch. Immutable uses `withMutations`, Immer uses `produce`, and Mutative uses `create`. `arrays` is a plain loop that copies each changed row once.",
    unit: "time",
    rows: rows(edit, ALL, () => [faster(LIBRARIES), faster([ARRAYS])]),
  },
  {
    title: "`map`",
    method:
      "Time for the whole grid. `arrays` is a plain loop that calls the same function, and writes into rows that already have the right length.",
    unit: "time",
    rows: rows(map, MAPPERS, () => [within(ARRAYS, 1.25), faster(IMMUTABLE, 5)]),
  },
  {
    title: "`diff` after 10 edits",
    method:
      "The others skip identical rows, and compare cells with `!==`. Ours compares the content of the cells that changed.",
    unit: "time",
    rows: rows(diff, [OURS, ARRAYS, IMMUTABLE[0]], (side) => [
      faster([ARRAYS], side === 1024 ? 4 : undefined),
    ]),
  },
  {
    title: "Memory per kept version",
    method: "The memory that each `set` adds, when 10,000 versions are kept.",
    unit: "bytes",
    rows: [
      row("16², numbers", 16, NUMBERS, memory, ALL, []),
      row("1024², numbers", 1024, NUMBERS, memory, ALL, [underOneKilobyte]),
    ],
  },
];
export default suite;
