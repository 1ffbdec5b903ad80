import * as C from "@scope/constraint";
import * as Dict from "@scope/constraint/dict";
import * as Sorted from "@scope/constraint/set";
import { type Call, also, anything, because, entry, only, options } from "./table.js";

type Make<T> = (...args: unknown[]) => T;

const f = (value: unknown) => value;
const list = [2, 1];
const number = (valid: number) => only(valid, null, "1", {}, f);
const c = also(C.pure(1), [1]);
const [eq, ord, monoid] = [
  also(C.eqStrict, C.ordNumber),
  also(C.ordNumber, C.eqStrict),
  also(C.monoidSum, C.ordNumber),
];
const strictMonoid = also(monoid, C.semigroupFirst());
const result = also({ ok: true, value: 1 }, { _tag: "Right", right: 1 });
const array = also([1], new Set([1]));
const struct = only({ n: 1 }, undefined, null, 42);
const fields = (record: object) =>
  only({ n: record }, undefined, null, 42, "text", f, { n: f }, new Map([["n", record]]));

/** For a function that gives a Constraint. The last argument is the record that it is run with. */
const ran = (...args: unknown[]): Call => ({
  args,
  call: (make: Make<C.Constraint<unknown, unknown>>, ...rest: unknown[]) =>
    C.run<unknown, unknown>(make(...rest.slice(0, -1)), rest.at(-1)),
});

/** For a builder. The last two arguments go to the method of the record that it gives. */
const built = (method: string, value: unknown, ...args: unknown[]): Call => ({
  args: [...args, value, value],
  call: (make: Make<Record<string, Make<unknown>>>, ...rest) =>
    make(...rest.slice(0, -2))[method](...rest.slice(-2)),
});

const run = (constraint: never) => C.run(constraint, {});

const main = entry("@scope/constraint", {
  ...because("a constant", "LT", "EQ", "GT"),
  ...because("takes any value", "ask", "pure", "eqStrict", "eqStructural", "semigroupFirst", "semigroupLast"),
  ...because(
    "a record, whose wrong values are tried in the package's builders.test.ts",
    ...["ordNumber", "ordString", "ordBigInt", "ordBoolean", "ordDate", "ordComparable"],
    ...["monoidSum", "monoidProduct", "monoidString", "monoidAll", "monoidAny"],
  ),
  asks: [f],
  map: [c, f],
  andThen: { args: [c, also(C.pure, f)], use: run, or: ["run"] },
  ap: { args: [also(C.pure(f), C.pure(1)), c], use: run },
  local: [c, f],
  provide: [c, only({}, undefined, null, 42, "text", f)],
  run: { args: [c, anything({})] },
  with: { args: [c], call: (make: Make<typeof f>, constraint) => make({})(constraint) },
  gen: {
    args: [
      also(
        () => [].values(),
        async function* () {},
        f,
      ),
    ],
    use: run,
  },
  all: { args: [only([C.pure(1)], undefined, null, 42, "text", f, [1], { n: 1 }, C.pure(1))], use: run },
  traverse: { args: [list, also(C.pure, f)], use: run },
  pipe: [1, String, String],

  equals: ran(1, 2, eq),
  notEquals: ran(1, 2, eq),
  compare: ran(1, 2, ord),
  min: ran(1, 2, ord),
  max: ran(1, 2, ord),
  clamp: ran(1, 2, 3, ord),
  concat: ran(1, 2, monoid),
  nTimes: ran(also(number(2), undefined), 1, strictMonoid),
  concatAll: ran(list, strictMonoid),
  sort: ran(list, ord),
  sortBy: ran(list, f, ord),
  minimum: ran(list, ord),
  maximum: ran(list, ord),
  minimumBy: ran(list, f, ord),
  maximumBy: ran(list, f, ord),
  unique: ran(list, ord),
  member: ran(list, 1, eq),
  binarySearch: ran(array, 1, ord),

  eqMaybe: [eq],
  eqList: built("eq", array, eq),
  eqEither: built("eq", result, eq, eq),
  eqTuple: built("eq", array, eq),
  eqStruct: built("eq", struct, fields(C.eqStrict)),
  eqBy: [f, eq],
  eqFromOrd: [ord],
  ordMaybe: [ord],
  ordMaybeLast: [ord],
  ordRank: built("compare", only(1, 3, undefined), list),
  ordList: built("compare", array, ord),
  ordEither: built("compare", result, ord, ord),
  ordTuple: built("compare", array, ord),
  ordStruct: built("compare", struct, fields(C.ordNumber)),
  ordBy: [f, ord],
  ordReverse: [ord],
  ordThen: [ord, ord],
  semigroupMin: [ord],
  semigroupMax: [ord],
  monoidList: built("concat", array),
  monoidMaybe: [monoid],
  monoidStruct: built("concat", struct, fields(C.monoidSum)),
});

const aDict = Dict.singleton(1, 1, C.ordNumber);
const aSet = Sorted.singleton(1, C.ordNumber);
const dict = also(aDict, aSet, new Map([[1, 1]]), [[1, 1]], { kind: "Dict" });
const set = also(aSet, aDict, new Set([1]), [1]);

/** The rows that are the same for a Dict and a set. An empty subject shows a callback that is checked too late. */
function shared(subject: unknown, empty: unknown) {
  const each = (row: readonly unknown[], names: string) =>
    names.split(" ").map((name) => [name, row] as const);
  return Object.fromEntries<readonly unknown[] | Call>([
    ...each([subject], "size isEmpty toList first last"),
    ...each([subject, 1], "member remove indexOf floor ceiling lower higher split rank"),
    ...each([subject, subject], "union intersect diff changes"),
    ...each([empty, f], "filter partition"),
    ...each([empty, 0, f], "foldl foldr"),
    ["empty", [ord]],
    ["at", [subject, only(0, "1", {}, f)]],
    ["range", [subject, 0, 2]],
    ["slice", [subject, number(0), number(1)]],
    ["removeRange", [subject, only({ gt: 0 }, undefined, null, 42, f, [0], new Date(0), { from: 0 })]],
    ["scan", [subject, options({ gt: 0 }, null, f, [0], { from: 0 }, { reverse: "yes" })]],
  ]);
}

const noEntries = only(Dict.empty(C.ordNumber), ...dict.wrong);
const noItems = only(Sorted.empty(C.ordNumber), ...set.wrong);

export default [
  main,
  entry("@scope/constraint/dict", {
    ...shared(dict, noEntries),
    singleton: [1, 1, ord],
    fromList: [also([[1, 1]], [1], ["ab"], [null], [{ key: 1, value: 1 }], { a: 1 }), ord],
    groupBy: [list, f, ord],
    get: [dict, 1],
    insert: [dict, 1, 1],
    update: [dict, 1, f],
    applyChanges: [dict, also([[1, { tag: "This", left: 1 }]], [[1, 1]], [null], [{ tag: "This" }], aDict)],
    keys: [dict],
    values: [dict],
    map: [noEntries, f],
    unionWith: [noEntries, dict, f],
    intersectWith: [noEntries, dict, f],
    eqDict: built("eq", dict, eq),
  }),
  entry("@scope/constraint/set", {
    ...shared(set, noItems),
    singleton: [1, ord],
    fromList: [list, ord],
    insert: [set, 1],
    map: [noItems, f, ord],
    isSubset: [set, set],
    eqSet: built("eq", set),
  }),
  entry("@scope/constraint/laws", {
    checkEq: [eq, list],
    checkOrd: [ord, list],
    checkSemigroup: [monoid, list, eq],
    checkMonoid: [strictMonoid, list, eq],
  }),
];
