// An order book, read a page at a time.
import * as C from "@scope/constraint";
import * as Dict from "@scope/constraint/dict";
import * as Sorted from "@scope/constraint/set";
import * as T from "@scope/these";
import { same } from "./check.js";

export let bids = Dict.fromList<number, string | null>(
  [
    [98, "ann"],
    [99, null],
    [101, "cy"],
  ],
  C.ordNumber,
);
const page = (bounds: Dict.Bounds<number>) => [...Dict.scan(bids, bounds)].map(([price]) => price);
same(
  [page({ gt: undefined }), page({ lt: 101, reverse: true })],
  [
    [98, 99, 101],
    [99, 98],
  ],
);
same([Dict.higher(bids, 99), Dict.lower(bids, 98)], [[101, "cy"], undefined]);
same(Dict.split(bids, 100).map(Dict.keys), [[98, 99], [101]]);
export const named = Dict.filter(bids, (_, name): name is string => name !== null);
same(
  Dict.values(named).map((name) => name.length),
  [3, 2],
);
same(Dict.toList(Dict.intersectWith(bids, named, (_, name, price) => name + price)), [
  [98, "ann98"],
  [101, "cy101"],
]);

const before = bids;
bids = Dict.slice(bids, -2);
bids = C.pipe(bids, Dict.insert(99, "eve"));
export const changed = Dict.changes(before, bids);
same(changed, [
  [98, T.This("ann")],
  [99, T.Both(null, "eve")],
]);

const set = Sorted.fromList([1, 2, 3], C.ordNumber);
same([set].map(Sorted.slice(1)).map(Sorted.changes(set)), [{ added: [1], removed: [] }]);
same([Sorted.isSubset(set, set), [...C.pipe(set, Sorted.scan({ gte: 2 }))]], [true, [2, 3]]);
