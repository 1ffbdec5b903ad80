// A function that is fixed to one type, and a generic record that is reassigned.
import * as C from "@scope/constraint";
import { same } from "../check.js";

interface Row { id: number }
const thenRows = C.ordThen<Row>;
same(thenRows(C.ordStruct({ id: C.ordNumber })).compare({ id: 1 }, { id: 2 }), C.LT);

function descending<A>(ord: C.Ord<A>) {
  let order = C.ordStruct({ value: ord });
  order = C.ordReverse(order);
  return order;
}
same(descending(C.ordNumber).compare({ value: 1 }, { value: 2 }), C.GT);
