// Records over a field that may be missing, exported and reassigned.
import * as C from "@scope/constraint";
import { same } from "../check.js";

export const byName = C.ordStruct({ name: C.ordMaybe(C.ordString) });
export const sameName = C.eqStruct({ name: C.eqMaybe(C.eqFromOrd(C.ordString)) });

export const dates = C.ordMaybe({ ...C.ordDate, ...C.eqFromOrd(C.ordDate) });

let order = C.ordStruct({ due: C.ordMaybe(C.ordDate) });
order = C.ordReverse(order);
same(order.compare({ due: null }, { due: new Date(0) }), C.GT);
let equal = C.eqStruct({ due: C.eqMaybe(C.eqFromOrd(C.ordDate)) });
equal = C.eqFromOrd(order);
same(equal.eq({ due: null }, { due: undefined }), true);
const orders = [byName];
orders.push(C.ordReverse(byName));
same(
  orders.map((ord) => ord.compare({ name: "a" }, { name: "b" })),
  [C.LT, C.GT],
);
