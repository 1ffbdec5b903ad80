import * as C from "@scope/constraint";
import * as Dict from "@scope/constraint/dict";
import { dequal } from "dequal";
import { circularDeepEqual } from "fast-equals";
import * as Reader from "fp-ts/lib/Reader.js";
import { sortBy as remedaSortBy } from "remeda";
import { checksum, randomInts } from "../harness/random.js";
import { timed } from "../harness/measure.js";
import type { Contender, Row, Suite, Table } from "../harness/suite.js";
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
  method:
    "The time to sort 100,000 random items. `native` copies the array and calls `Array.prototype.sort`.",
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

const LONG = 200_000;
const LOOP = "plain loop";

interface Sale {
  readonly count: number;
  readonly price: number;
}

/** A row whose two contenders get the same items, made from random numbers and their indexes. */
function beside<A, R>(
  name: string,
  make: (random: number, index: number) => A,
  ours: (items: A[]) => R,
  loop: (items: A[]) => R,
  digest: (result: R) => unknown = (result) => result,
): Row {
  const contender =
    (work: (items: A[]) => R): Contender =>
    () => {
      const random = randomInts(1);
      const items = Array.from({ length: LONG }, (_, i) => make(random(1e9), i));
      return timed({ run: () => work(items), digest });
    };
  return {
    name,
    contenders: { [OURS]: contender(ours), [LOOP]: contender(loop) },
    targets: [within(LOOP, 2)],
  };
}

function leastBy<A>(items: A[], key: (item: A) => number, sign: 1 | -1): A {
  let best = items[0];
  for (let i = 1; i < items.length; i++)
    if (sign * C.ordNumber.compare(key(items[i]), key(best)) < 0) best = items[i];
  return best;
}

const sale = (n: number): Sale => ({ count: n % 7, price: n % 100_003 });
const priceOf = ({ price }: Sale): number => price;
const itself = (n: number): number => n;
const totals = C.monoidStruct<Sale>({ count: C.monoidSum, price: C.monoidSum });

const passes: Table = {
  title: "One pass over a list",
  method:
    "The time for 200,000 items. The plain loop calls the same Ord, Eq or Monoid. For `fromList`, it checks the order of the keys, and copies the keys and the values into two arrays.",
  unit: "time",
  rows: [
    beside(
      "`minimum`",
      itself,
      (items) => C.run(C.minimum(items), C.ordNumber),
      (items) => leastBy(items, itself, 1),
    ),
    beside(
      "`maximum`",
      itself,
      (items) => C.run(C.maximum(items), C.ordNumber),
      (items) => leastBy(items, itself, -1),
    ),
    beside(
      "`minimumBy`",
      sale,
      (items) => C.run(C.minimumBy(items, priceOf), C.ordNumber),
      (items) => leastBy(items, priceOf, 1),
    ),
    beside(
      "`maximumBy`",
      sale,
      (items) => C.run(C.maximumBy(items, priceOf), C.ordNumber),
      (items) => leastBy(items, priceOf, -1),
    ),
    beside(
      "`member`, not found",
      itself,
      (items) => C.run(C.member(items, -1), C.eqStrict),
      (items) => {
        for (let i = 0; i < items.length; i++) if (C.eqStrict.eq(items[i], -1)) return true;
        return false;
      },
    ),
    beside(
      "`concatAll` with `monoidStruct`",
      sale,
      (items) => C.run(C.concatAll(items), totals),
      (items) => {
        let total = totals.identity;
        for (let i = 0; i < items.length; i++) total = totals.concat(total, items[i]);
        return total;
      },
    ),
    beside<Pair, () => number[][]>(
      "`Dict.fromList`, sorted",
      (n, i) => [i, n],
      (entries) => {
        const dict = Dict.fromList(entries, C.ordNumber);
        return () => [Dict.keys(dict), Dict.values(dict)];
      },
      (entries) => {
        const [keys, values]: number[][] = [[], []];
        for (let i = 0; i < entries.length; i++) {
          if (i > 0 && C.ordNumber.compare(entries[i - 1][0], entries[i][0]) >= 0)
            throw new Error("Not sorted");
          keys.push(entries[i][0]);
          values.push(entries[i][1]);
        }
        return () => [keys, values];
      },
      (read) => checksum(read().flat()),
    ),
  ],
};

/** An order, as an API might send it. */
function order(id: number): Record<string, unknown> {
  return {
    id,
    paid: id % 3 === 0,
    note: null,
    customer: {
      name: `Customer ${id}`,
      email: `c${id}@example.com`,
      address: { city: "Oslo", zip: `${id}` },
    },
    tags: ["web", `week ${id % 52}`],
    lines: Array.from({ length: 1 + (id % 4) }, (_, i) => ({
      sku: `A-${id + i}`,
      count: i + 1,
      price: 9.5 * i,
    })),
  };
}

function comparing(name: string, count: number, pair: (index: number) => [unknown, unknown]): Row {
  const contender =
    (same: (x: unknown, y: unknown) => boolean): Contender =>
    () => {
      const parsed = Array.from(
        { length: count },
        (_, i) => JSON.parse(JSON.stringify(pair(i))) as unknown[],
      );
      return timed({
        run: () => parsed.filter(([x, y]) => same(x, y)).length,
        digest: Number,
        operations: count,
      });
    };
  return {
    name,
    contenders: {
      [OURS]: contender(C.eqStructural.eq),
      "fast-equals": contender(circularDeepEqual),
      dequal: contender(dequal),
    },
    targets: [faster(["fast-equals"], 1), faster(["dequal"])],
  };
}

const orders = (): unknown[] => Array.from({ length: 10_000 }, (_, id) => order(id));

const equality: Table = {
  title: "`eqStructural`",
  method:
    "The time to compare two values that were parsed from JSON. An order has about 20 values in 7 objects and arrays. fast-equals uses `circularDeepEqual`. dequal overflows the stack if a value contains itself, and neither library looks at symbol keys.",
  unit: "time",
  rows: [
    comparing("three fields", 1000, (x) => [
      { x, y: 2, kind: "wall" },
      { x, y: 2, kind: "wall" },
    ]),
    comparing("an order", 1000, (id) => [order(id), order(id)]),
    comparing("an order, one field changed", 1000, (id) => [
      order(id),
      { ...order(id), [["id", "paid", "note", "customer", "tags"][id % 5]]: "changed" },
    ]),
    comparing("10,000 orders", 1, () => [orders(), orders()]),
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
    "The time to build a chain of ten steps, half `andThen` and half `map`, and to run it once. fp-ts's Reader uses recursion, so a very long chain overflows its stack.",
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

const suite: Suite = () => [lists, passes, equality, core];
export default suite;
