// A table that the user sorts by clicking on its columns.
import * as C from "@scope/constraint";
import { same } from "./check.js";

interface Row {
  id: number;
  name: string;
  due: Date | undefined;
}
const rows: Row[] = [
  { id: 2, name: "a", due: new Date(5) },
  { id: 1, name: "b", due: undefined },
  { id: 3, name: "a", due: new Date(1) },
];
const ids = (ord: C.Ord<Row>) => C.run(C.sort(rows), ord).map((row) => row.id);

let order = C.ordStruct({ name: C.ordString, id: C.ordNumber });
same(ids(order), [2, 3, 1]);
order = C.ordReverse(order);
same(ids(order), [1, 3, 2]);

const columns = [
  C.ordBy((row: Row) => row.name, C.ordString),
  C.ordBy((row: Row) => row.due, C.ordMaybe(C.ordDate)),
];
same(ids(C.ordThen(...columns)), [3, 2, 1]);
same(ids(C.ordThen(...columns.map(C.ordReverse))), [1, 2, 3]);
same(ids(columns.reduce((a, b) => C.ordThen(a, b))), [3, 2, 1]);
same(
  [...rows].sort(C.ordStruct({ id: C.ordNumber }).compare).map((row) => row.id),
  [1, 2, 3],
);
same(
  C.run(
    C.sortBy(rows, (row) => [row.name, -row.id]),
    C.ordComparable,
  ).map((row) => row.id),
  [3, 2, 1],
);
same(
  C.run(
    C.minimumBy(rows, (row) => row.id),
    C.ordNumber,
  )?.name,
  "b",
);
same(C.run(C.unique(rows), columns[0]!).length, 2);
