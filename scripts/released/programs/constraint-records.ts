// Equality and totals, built from parts and checked against the laws.
import * as C from "@scope/constraint";
import * as Laws from "@scope/constraint/laws";
import { same } from "./check.js";

export const stats = C.monoidStruct({ gold: C.monoidSum, cursed: C.monoidAny, log: C.monoidList<string>() });
const dates = C.ordMaybe({ ...C.ordDate, ...C.eqFromOrd(C.ordDate) });
export const results = C.ordEither(C.ordString, C.ordNumber);
export const points = C.eqList(C.eqTuple(C.eqStrict, C.eqStrict));
export const lowest = C.monoidMaybe(C.semigroupMin(C.ordNumber));

same(C.run(C.nTimes(2, { gold: 2, cursed: false, log: ["a"] }), stats), {
  gold: 4,
  cursed: false,
  log: ["a", "a"],
});
same([dates.compare(null, new Date(0)), dates.eq(new Date(1), new Date(1))], [C.LT, true]);
same(results.compare({ ok: false, error: "e" }, { ok: true, value: 1 }), C.LT);
same(points.eq([[1, 2]], [[1, 2]]), true);
same(C.run(C.concatAll([undefined, 5, 2]), lowest), 2);
same(C.run(C.equals(new Map([[1, { at: [NaN] }]]), new Map([[1, { at: [NaN] }]])), C.eqStructural), true);
same(C.run(C.binarySearch([1, 3, 5], 3), C.ordNumber), 1);
same(Laws.checkMonoid(C.monoidSum, [1, 2, 3], C.eqStrict), []);
export const broken = Laws.checkOrd({ compare: (a: number, b: number) => (a > b ? 1 : -1) }, [1, 2]);
same(
  broken.map(({ law }) => law),
  ["reflexivity", "antisymmetry"],
);
