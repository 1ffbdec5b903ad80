import { type Ord, ordNumber, ordTuple } from "@scope/constraint";
import * as Dict from "@scope/constraint/dict";
import * as SortedMap from "effect/SortedMap";
import createTree, { type Tree } from "functional-red-black-tree";
import type btree from "sorted-btree";
import { bulkLoad } from "sorted-btree/extended/bulkLoad.js";
import { timed } from "../harness/measure.js";
import { checksum, randomInts } from "../harness/random.js";
import type { Contender, Row, Suite, Table } from "../harness/suite.js";
import { OURS, faster } from "../harness/targets.js";

const COUNT = 100_000;

type Compare<K> = (a: K, b: K) => -1 | 0 | 1;

interface Library<K, D> {
  fromList(entries: [K, number][]): D;
  insert(dict: D, key: K, value: number): D;
  remove(dict: D, key: K): D;
  get(dict: D, key: K): number | undefined;
  sum(dict: D): number;
  entries?(dict: D): Iterable<readonly [K, number]>;
}

function ours<K>(ord: Ord<K>): Library<K, Dict.Dict<K, number>> {
  return {
    fromList: (entries) => Dict.fromList(entries, ord),
    insert: (d, k, v) => Dict.insert(d, k, v),
    remove: (d, k) => Dict.remove(d, k),
    get: (d, k) => Dict.get(d, k),
    sum: (d) => Dict.foldl(d, 0, (_, v, sum) => (sum + v) | 0),
    entries: (d) => d,
  };
}

function sortedBtree<K>(compare: Compare<K>): Library<K, btree<K, number>> {
  return {
    fromList(entries) {
      // Its bulk load takes sorted keys.
      const sorted = entries.slice().sort((a, b) => compare(a[0], b[0]));
      return bulkLoad(
        sorted.map((entry) => entry[0]),
        sorted.map((entry) => entry[1]),
        32,
        compare,
      );
    },
    insert: (d, k, v) => d.with(k, v),
    remove: (d, k) => d.without(k),
    get: (d, k) => d.get(k),
    sum(d) {
      let sum = 0;
      d.forEachPair((_, v) => {
        sum = (sum + v) | 0;
      });
      return sum;
    },
    entries: (d) => d.entries(),
  };
}

function redBlack<K>(compare: Compare<K>): Library<K, Tree<K, number>> {
  return {
    fromList: (entries) => entries.reduce((d, [k, v]) => d.insert(k, v), createTree<K, number>(compare)),
    insert: (d, k, v) => d.insert(k, v),
    remove: (d, k) => d.remove(k),
    get: (d, k) => d.get(k) as number | undefined,
    sum(d) {
      let sum = 0;
      d.forEach((_, v) => {
        sum = (sum + v) | 0;
      });
      return sum;
    },
  };
}

function effect<K>(compare: Compare<K>): Library<K, SortedMap.SortedMap<K, number>> {
  return {
    fromList: (entries) => SortedMap.fromIterable(entries, compare),
    insert: (d, k, v) => SortedMap.set(d, k, v),
    remove: (d, k) => SortedMap.remove(d, k),
    get(d, k) {
      const found = SortedMap.get(d, k);
      return found._tag === "Some" ? found.value : undefined;
    },
    sum: (d) => SortedMap.reduce(d, 0, (sum, v) => (sum + v) | 0),
    entries: (d) => d,
  };
}

interface Keys<K> {
  readonly name: string;
  readonly make: (n: number) => K;
  readonly compare: Compare<K>;
  readonly ord: Ord<K>;
  /** Work that the kind of key makes no difference to, and that another table has. */
  readonly skip?: string;
}

function shuffled<T>(items: readonly T[], seed: number): T[] {
  const random = randomInts(seed);
  const order = items.map((item) => ({ item, at: random(1e9) }));
  return order.sort((a, b) => a.at - b.at).map(({ item }) => item);
}

type Work = <K, D>(library: Library<K, D>, entries: [K, number][]) => ReturnType<Contender>;

const contents =
  <K, D>(library: Library<K, D>, entries: [K, number][]) =>
  (dict: D): number[] => [library.sum(dict), checksum(entries.map(([key]) => library.get(dict, key) ?? -1))];

const grown = <K, D>(library: Library<K, D>, entries: [K, number][]): D =>
  entries.reduce((dict, [key, value]) => library.insert(dict, key, value), library.fromList([]));

const WORK: [name: string, target: number, work: Work][] = [
  [
    "insert",
    1.5,
    (library, entries) =>
      timed({ run: () => grown(library, entries), digest: contents(library, entries), operations: COUNT }),
  ],
  [
    "remove",
    1.5,
    (library, entries) => {
      const full = grown(library, entries);
      const keys = shuffled(entries, 2)
        .slice(100)
        .map(([key]) => key);
      const run = (): typeof full => keys.reduce((dict, key) => library.remove(dict, key), full);
      return timed({ run, digest: contents(library, entries), operations: keys.length });
    },
  ],
  [
    "get",
    1,
    (library, entries) => {
      const full = grown(library, entries);
      const keys = shuffled(entries, 2).map(([key]) => key);
      const run = (): number => keys.reduce((sum, key) => (sum + (library.get(full, key) ?? 0)) | 0, 0);
      return timed({ run, digest: Number, operations: COUNT });
    },
  ],
  [
    "iterate, `for…of`",
    1,
    (library, entries) => {
      const full = grown(library, entries);
      const run = (): number => {
        let sum = 0;
        for (const entry of library.entries?.(full) ?? []) sum = (sum + entry[1]) | 0;
        return sum;
      };
      return timed({ run, digest: Number, operations: COUNT });
    },
  ],
  [
    "`fromList`",
    1,
    (library, entries) =>
      timed({ run: () => library.fromList(entries), digest: contents(library, entries), operations: COUNT }),
  ],
];

function table<K>({ name, make, compare, ord, skip }: Keys<K>): Table {
  const libraries: Record<string, Library<K, unknown>> = {
    [OURS]: ours({ compare }),
    "ours, built-in Ord": ours(ord),
    "sorted-btree": sortedBtree(compare),
    "red-black": redBlack(compare),
    Effect: effect(compare),
  };
  const entries = (): [K, number][] =>
    shuffled(
      Array.from({ length: COUNT }, (_, n): [K, number] => [make(n), n]),
      1,
    );
  const rows = WORK.filter(([work]) => work !== skip).map(([work, target, measure]): Row => {
    const able = Object.entries(libraries).filter(
      ([, library]) => "entries" in library || !work.includes("for…of"),
    );
    return {
      name: work,
      contenders: Object.fromEntries(able.map(([who, library]) => [who, () => measure(library, entries())])),
      targets: [
        faster(
          able.map(([who]) => who).filter((who) => !who.startsWith(OURS)),
          target,
        ),
      ],
    };
  });
  return {
    title: `Dict, ${name} keys`,
    method:
      "Time per entry, for 100,000 keys in random order. Every write keeps the older version. All libraries get the same comparator, except in the built-in Ord column, which uses `ordNumber` or `ordTuple`. `red-black` is functional-red-black-tree.",
    unit: "time",
    rows,
  };
}

const compareNumbers: Compare<number> = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

const suite: Suite = () => [
  table<number>({ name: "number", make: (n) => n, compare: compareNumbers, ord: ordNumber }),
  table<readonly [number, number]>({
    name: "tuple",
    make: (n) => [n % 317, Math.floor(n / 317)],
    compare: (a, b) => compareNumbers(a[0], b[0]) || compareNumbers(a[1], b[1]),
    ord: ordTuple(ordNumber, ordNumber),
    skip: "iterate, `for…of`",
  }),
];
export default suite;
