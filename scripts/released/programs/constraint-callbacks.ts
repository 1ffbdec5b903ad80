// The package's functions, passed straight to map and reduce.
import * as C from "@scope/constraint";
import * as Dict from "@scope/constraint/dict";
import * as Sorted from "@scope/constraint/set";
import { same } from "./check.js";

const lists = [
  [3, 1],
  [2, 2],
];
same(lists.map(C.sort).map(C.run(C.ordNumber)), [
  [1, 3],
  [2, 2],
]);
same(lists.map(C.unique).map(C.with(C.ordNumber)), [[3, 1], [2]]);
same(lists.map(C.concatAll).map(C.run(C.monoidSum)), [4, 4]);
same([1, 2, 3].reduce(C.monoidSum.concat, C.monoidSum.identity), 6);
same(
  [C.ordNumber].map(C.eqFromOrd).map((eq) => eq.eq(1, 1)),
  [true],
);

const sets = lists.map((list) => Sorted.fromList(list, C.ordNumber));
same(sets.map(Sorted.size), [2, 1]);
same(sets.map(Sorted.first), [1, 2]);
same(sets.filter(Sorted.member(2)).map(Sorted.toList), [[2]]);
same(Sorted.toList(sets.reduce(Sorted.union)), [1, 2, 3]);
same(
  Sorted.toList(
    [5, 4].reduce<Sorted.SortedSet<number>>((set, n) => Sorted.insert(set, n), Sorted.empty(C.ordNumber)),
  ),
  [4, 5],
);
same(Sorted.toList([5, 4].reduce((set, n) => Sorted.insert(set, n), Sorted.empty(C.ordNumber))), [4, 5]);
same(
  [C.ordNumber].map(Sorted.empty).map((set) => Sorted.size(Sorted.insert(set, 1))),
  [1],
);

const dicts = [Dict.singleton("a", 1, C.ordString), Dict.singleton("b", 2, C.ordString)];
same(dicts.map(Dict.get("a")), [1, undefined]);
same(dicts.flatMap(Dict.keys), ["a", "b"]);
same(Array.from(dicts, Dict.last), [
  ["a", 1],
  ["b", 2],
]);
