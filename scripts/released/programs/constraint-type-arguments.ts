// Every type argument written out.
import * as C from "@scope/constraint";
import * as Dict from "@scope/constraint/dict";
import * as Sorted from "@scope/constraint/set";
import { same } from "./check.js";

interface Row {
  id: number;
  name: string;
}
const rows: Row[] = [
  { id: 2, name: "b" },
  { id: 1, name: "a" },
];
const byId = C.ordBy<Row, number>((row) => row.id, C.ordNumber);
const sortedBy = <A, K>(items: A[], key: (item: A) => K, ord: C.Ord<K>) =>
  C.run(C.sortBy<A, K>(items, key), ord);

same(sortedBy(rows, (row) => row.name, C.ordString)[0]?.id, 1);
same(
  C.run(
    C.maximumBy<Row, string>(rows, (row) => row.name),
    C.ordString,
  )?.id,
  2,
);
same(
  C.ordThen<Row>(byId, C.ordStruct<Row>({ id: C.ordNumber, name: C.ordString })).compare(rows[0]!, rows[1]!),
  C.GT,
);
same(C.ordMaybe<number>(C.ordNumber).compare(null, 1), C.LT);
same(C.ordList<number>(C.ordNumber).compare([9], [10]), C.LT);
same(C.ordTuple<[number, string]>(C.ordNumber, C.ordString).compare([1, "a"], [1, "a"]), C.EQ);
same(C.eqBy<Row, number>((row) => row.id, C.eqStrict).eq(rows[0]!, { id: 2, name: "" }), true);
same(C.eqStruct<Row>({ id: C.eqStrict, name: C.eqStrict }).eq(rows[0]!, rows[1]!), false);
same(C.monoidMaybe<number>(C.monoidSum).concat(undefined, 2), 2);

const empty = Dict.empty<string, number>(C.ordString);
const one = Dict.singleton<string, number>("a", 1, C.ordString);
same(Dict.toList(Dict.filter<string, number>(Dict.union<string, number>(empty, one), (_, n) => n > 0)), [
  ["a", 1],
]);
same(
  Dict.size(
    C.pipe(
      one,
      Dict.filter<string, number>((_, n) => n > 1),
    ),
  ),
  0,
);
same(Sorted.size(Sorted.filter<Row>(Sorted.singleton<Row>(rows[0]!, byId), (row) => row.id > 1)), 1);
same(Sorted.size(Sorted.union(Sorted.empty<Row>(byId), Sorted.fromList<Row>(rows, byId))), 2);

const makeSet: <A>(ord: C.Ord<A>) => Sorted.SortedSet<A> = Sorted.empty;
const makeDict: <K, V>(ord: C.Ord<K>) => Dict.Dict<K, V> = Dict.empty;
const counts: ReturnType<typeof Dict.empty<string, number>> = makeDict(C.ordString);
same([Sorted.isEmpty(makeSet(byId)), Dict.isEmpty(counts)], [true, true]);
