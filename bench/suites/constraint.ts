import * as C from "@scope/constraint";
import * as Reader from "fp-ts/lib/Reader.js";
import { sortBy as remedaSortBy } from "remeda";
import { checksum, randomInts } from "../harness/random.js";
import { timed } from "../harness/measure.js";
import type { Contender, Suite, Table } from "../harness/suite.js";
import { OURS, faster, within } from "../harness/targets.js";

const COUNT = 100_000;

function sorting<A>(make: (n: number) => A, rank: (item: A) => number, sort: (items: A[]) => A[]): Contender {
  return () => {
    const random = randomInts(1);
    const items = Array.from({ length: COUNT }, () => make(random(1e9)));
    return timed({ run: () => sort(items), digest: (sorted) => checksum(sorted.map(rank)) });
  };
}

type Pair = readonly [number, number];
const subtract = (a: number, b: number): number => a - b;
const comparePairs = (a: Pair, b: Pair): number => a[0] - b[0] || a[1] - b[1];
const numbers = (sort: (items: number[]) => number[]): Contender => sorting(Number, Number, sort);
const pairs = (sort: (items: Pair[]) => Pair[]): Contender =>
  sorting(
    (n): Pair => [n % 1000, n >> 10],
    (pair) => pair[0] + pair[1],
    sort,
  );

const lists: Table = {
  title: "Sorting",
  method: "100,000 random items. `native` copies the array and calls `Array.prototype.sort`.",
  unit: "time",
  rows: [
    {
      name: "`sort`, numbers, same comparator",
      contenders: {
        [OURS]: numbers((items) => C.run(C.sort(items), { compare: subtract })),
        native: numbers((items) => items.slice().sort(subtract)),
      },
      targets: [within("native", 1.1)],
    },
    {
      name: "`sort`, tuples, same comparator",
      contenders: {
        [OURS]: pairs((items) => C.run(C.sort(items), { compare: comparePairs })),
        native: pairs((items) => items.slice().sort(comparePairs)),
      },
      targets: [within("native", 1.1)],
    },
    {
      name: "`sort`, tuples already in order",
      contenders: Object.fromEntries(
        Object.entries({
          [OURS]: (items: Pair[]) => C.run(C.sort(items), { compare: comparePairs }),
          native: (items: Pair[]) => items.slice().sort(comparePairs),
        }).map(([name, sort]) => [
          name,
          () => {
            const items = Array.from({ length: COUNT }, (_, i): Pair => [i >> 8, i]);
            return timed({ run: () => sort(items), digest: (sorted) => checksum(sorted.flat()) });
          },
        ]),
      ),
      targets: [faster(["native"])],
    },
    {
      name: "`sort`, `ordNumber`",
      contenders: {
        [OURS]: numbers((items) => C.run(C.sort(items), C.ordNumber)),
        native: numbers((items) => items.slice().sort(subtract)),
      },
      targets: [faster(["native"], 1)],
    },
    {
      name: "`sortBy`, a number in each item",
      contenders: {
        [OURS]: pairs((items) =>
          C.run(
            C.sortBy(items, (pair) => pair[1]),
            C.ordNumber,
          ),
        ),
        Remeda: pairs((items) => remedaSortBy(items, (pair) => pair[1])),
      },
      targets: [faster(["Remeda"], 1.5)],
    },
  ],
};

interface Settings {
  readonly step: number;
}

const RUNS = 1000;

function chains(buildAndRun: (settings: Settings) => number): Contender {
  return () =>
    timed({
      run() {
        let total = 0;
        for (let step = 0; step < RUNS; step++) total += buildAndRun({ step });
        return total;
      },
      digest: Number,
      operations: RUNS,
    });
}

const core: Table = {
  title: "Building and running a Constraint",
  method:
    "Ten steps, `andThen` and `map` by turns, built and run once. fp-ts's Reader recurses, so it is not stack-safe.",
  unit: "time",
  rows: [
    {
      name: "10 steps",
      contenders: {
        [OURS]: chains((settings) => {
          let c = C.asks((s: Settings) => s.step);
          for (let i = 0; i < 5; i++) {
            c = C.map(
              C.andThen(c, (n) => C.asks((s: Settings) => n + s.step)),
              (n) => n + 1,
            );
          }
          return C.run(c, settings);
        }),
        "fp-ts": chains((settings) => {
          let r = Reader.asks((s: Settings) => s.step);
          for (let i = 0; i < 5; i++) {
            r = Reader.Functor.map(
              Reader.flatMap(r, (n) => Reader.asks((s: Settings) => n + s.step)),
              (n) => n + 1,
            );
          }
          return r(settings);
        }),
      },
      targets: [within("fp-ts", 2)],
    },
  ],
};

const suite: Suite = () => [lists, core];
export default suite;
