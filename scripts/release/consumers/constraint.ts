import * as C from "@scope/constraint";
import * as Dict from "@scope/constraint/dict";
import { checkOrd } from "@scope/constraint/laws";
import * as SortedSet from "@scope/constraint/set";

interface Values {
  readonly least: C.Constraint<C.Ord<number>, number>;
  readonly rooms: Dict.Dict<readonly [number, number], string>;
  readonly names: SortedSet.SortedSet<string>;
}

export function make(): Values {
  return {
    least: C.map(C.min(3, 4), (n) => n * 10),
    rooms: Dict.fromList([[[1, 0], "hall"]], C.ordTuple(C.ordNumber, C.ordNumber)),
    names: SortedSet.fromList(["b", "a"], C.ordString),
  };
}

export function use({ least, rooms, names }: Values): unknown {
  const doubled = C.gen(function* () {
    return yield* C.nTimes(2, yield* least);
  });
  return [
    C.run(doubled, { ...C.ordNumber, ...C.monoidSum }),
    C.pipe(C.sort([2, undefined, 1]), C.with(C.ordMaybe(C.ordNumber))),
    C.pipe(rooms, Dict.insert([0, 5], "cellar"), Dict.values),
    SortedSet.toList(SortedSet.union(SortedSet.singleton("c", C.ordString), names)),
    C.eqStructural.eq(rooms, make().rooms),
    checkOrd(C.ordNumber, [NaN, 0]),
    C.run(C.sort([undefined, 2, 1]), C.ordMaybeLast(C.ordNumber)),
    Dict.changes(make().rooms, Dict.remove(rooms, [1, 0])),
    [...SortedSet.scan(names, { gt: "a" })],
    Dict.size(Dict.slice(rooms, 1)),
  ];
}

// @ts-expect-error -- the types are real: this Ord is for strings
export const refused = ({ least }: Values): unknown => C.run(least, C.ordString);

export const expected = [
  60,
  [undefined, 1, 2],
  ["cellar", "hall"],
  ["a", "b", "c"],
  true,
  [],
  [1, 2, undefined],
  [[[1, 0], { tag: "This", left: "hall" }]],
  ["b"],
  0,
];

export const mistake = (): unknown => SortedSet.fromList([1, 2], { compare: () => NaN });
