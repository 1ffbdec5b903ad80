// A set whose filtered versions take the same items as it does.
import * as C from "@scope/constraint";
import * as Sorted from "@scope/constraint/set";
import { same } from "./check.js";

let picked = Sorted.fromList([2, null, 1], C.ordMaybe(C.ordNumber));
let numbers = Sorted.filter(picked, (n) => n !== null);
same(Sorted.member(numbers, null), false);
numbers = Sorted.insert(numbers, null);
picked = Sorted.remove(numbers, 2);
same([...picked], [null, 1]);
same(Sorted.toList(Sorted.map(picked, String, C.ordString)), ["1", "null"]);
same(Sorted.eqSet().eq(picked, Sorted.intersect(numbers, picked)), true);

const ann = { id: 1, name: "Ann" };
export const team = Sorted.singleton(ann, C.ordStruct({ id: C.ordNumber }));
same(Sorted.member(team, { id: 1 }), true);
export const nobody = Sorted.empty(C.ordString);
const anything: Iterable<string | number> = Sorted.empty(C.ordString);
same([...anything, ...Sorted.insert(nobody, "x")], ["x"]);
