import { monoidSum, ordNumber } from "@scope/constraint";
import * as Dict from "@scope/constraint/dict";
import { Both, That } from "@scope/these";
import { fail, ok, warn } from "@scope/these/outcome";
import { z } from "zod";
import { type Call, also, anything, because, entry, only, options } from "./table.js";

type Fn = (...args: unknown[]) => unknown;

const f = (value: unknown) => value;
const t = also(Both(1, 2), { _tag: "Both", left: 1, right: 2 }, Promise.resolve(Both(1, 2)));
const list = [1, 2];
const key = also(f, (n: number) => ({ n }));
const pairs = also([Both(1, 2)], [1], [null]);
const map = also(new Map([[1, 2]]), [[1, 2]], new Set([1]), { 1: 2 });
const notRecords = [undefined, null, 42, "text", f, new Map([[1, 2]]), Promise.resolve({})];
const record = only(
  { a: 1 },
  ...notRecords,
  new Date(),
  new URLSearchParams("a=1"),
  Dict.singleton(1, 2, ordNumber),
);
const ord = also(ordNumber, { compare: (a: number, b: number) => a > b });
const compare = also(ordNumber.compare, (a: number, b: number) => a > b, { eq: f });

/** A builder of a record, whose method then gets two Theses. */
const builder = (method: string, side: unknown): Call => ({
  args: [side, side, t, t],
  call: (build, left, right, x, y) => (build(left, right) as Record<string, Fn>)[method](x, y),
});

const notOutcomes = [Both("not a list", 1), { ok: true, value: 1 }];
const outcome = also(warn(1, "w"), ...notOutcomes, Promise.resolve(ok(1)));
const stepAsync = also(ok, f, () => undefined, ...notOutcomes.map((value) => () => value));
const step = also(stepAsync, () => Promise.resolve(ok(1)));
const settings = options(
  { concurrency: 2 },
  null,
  { concurrency: "2" },
  { concurrency: 0 },
  { signal: new AbortController() },
  new AbortController().signal,
);
const schema = also(z.number(), z.number().safeParse(1), { "~standard": { validate: f } });

function* body() {
  yield ok(1);
}
async function* bodyAsync() {
  yield await Promise.resolve(ok(1));
}
const notBodies = [
  () => ok(1),
  () => Promise.resolve(ok(1)),
  () => undefined,
  body(),
  function* () {
    yield 1;
  },
];

export default [
  entry("@scope/these", {
    ...because("takes any values", "This", "That", "Both", "fromOptional"),
    ...because("false for what is no These", "isThis", "isThat", "isBoth"),
    match: [t, also({ This: f, That: f, Both: f }, { Both: 42 }, { This: f, That: f })],
    these: [t, f, f, f],
    mapThis: [t, f],
    mapThat: [t, f],
    mapBoth: [t, f, f],
    merge: [t, f],
    mergeWith: [t, f, f, f],
    swap: [t],
    toPair: [t, anything(0), anything(0)],
    andThen: [That(1), also(That, f), monoidSum],
    eqThese: builder("eq", { eq: Object.is }),
    ordThese: builder("compare", ord),
    semigroupThese: builder("concat", monoidSum),
    align: [list, list],
    alignWith: [list, list, f],
    unalign: [pairs],
    partition: [pairs],
    alignMaps: [map, map],
    alignRecords: [record, record],
    alignBy: [list, list, key, key],
    alignGroups: [list, list, key, key],
    alignSorted: [list, list, compare],
    alignSortedAsync: [list, list, compare],
  }),
  entry("@scope/these/outcome", {
    ...because("takes any values", "ok", "warn", "fail", "This", "That", "Both"),
    attempt: [
      also(
        () => 1,
        () => Promise.resolve(1),
      ),
      only(f, null, 42, "text", {}),
    ],
    attemptAsync: [() => 1, only(f, null, 42, "text", {})],
    getOrElse: [outcome, f],
    getOrThrow: [outcome],
    issuePath: [{ message: "is empty" }],
    map: [outcome, f],
    mapProblems: [outcome, f],
    andThen: [outcome, step],
    recover: [also(fail("e"), ...notOutcomes), step],
    strict: [outcome],
    toResult: [outcome],
    fromResult: [also({ ok: true, value: 1 }, { success: true, data: 1 }, ok(1))],
    fromSchema: [schema, anything(1)],
    fromSchemaAsync: [schema, anything(1)],
    all: [only([ok(1)], ...notRecords, [1], { a: 1 }, ok(1), [Promise.resolve(ok(1))], bodyAsync())],
    traverse: [list, step],
    validate: [list, step],
    upToFailure: [list, step],
    salvage: [list, step],
    traverseAsync: [list, stepAsync, settings],
    validateAsync: [list, stepAsync, settings],
    upToFailureAsync: [list, stepAsync, settings],
    salvageAsync: [list, stepAsync, settings],
    gen: [also(body, ...notBodies, bodyAsync)],
    genAsync: [also(bodyAsync, ...notBodies)],
  }),
];
