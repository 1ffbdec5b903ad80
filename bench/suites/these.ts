import { Readable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { type These, alignMaps } from "@scope/these";
import { type Outcome, fail, ok, salvageAsync, validate, warn } from "@scope/these/outcome";
import * as FpEither from "fp-ts/lib/Either.js";
import * as FpArray from "fp-ts/lib/ReadonlyArray.js";
import * as FpThese from "fp-ts/lib/These.js";
import pMap from "p-map";
import { timed, timedAsync } from "../harness/measure.js";
import { checksum } from "../harness/random.js";
import type { Contender, Measurement, Row, Suite, Table } from "../harness/suite.js";
import { OURS, faster, within } from "../harness/targets.js";

const LOOP = "plain loop";
const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

/** Problems and values, as each library gives them. */
interface Sides {
  readonly left?: readonly number[] | undefined;
  readonly right?: readonly number[] | undefined;
}

const digestSides = ({ left = [], right = [] }: Sides): number[] => [checksum(left), checksum(right)];

function validation(count: number, work: (items: number[]) => Sides): Promise<Measurement> {
  const items = upTo(count);
  return timed({ run: () => work(items), digest: digestSides, operations: count });
}

function withErrors(name: string, count: number, isBad: (n: number) => boolean): Row {
  const errors = FpArray.traverse(FpEither.getApplicativeValidation(FpArray.getSemigroup<number>()));
  return {
    name,
    contenders: {
      [OURS]: () => validation(count, (items) => validate(items, (n) => (isBad(n) ? fail(n) : ok(n * 2)))),
      [LOOP]: () =>
        validation(count, (items) => {
          const [left, right]: number[][] = [[], []];
          for (const n of items) {
            if (isBad(n)) left.push(n);
            else right.push(n * 2);
          }
          return left.length > 0 ? { left } : { right };
        }),
      "fp-ts": () =>
        validation(
          count,
          errors((n: number) => (isBad(n) ? FpEither.left([n]) : FpEither.right(n * 2))),
        ),
      Effect: async () => {
        // Loaded here, so that the other processes do not wait for it.
        const Effect = await import("effect/Effect");
        const check = (n: number) => (isBad(n) ? Effect.fail(n) : Effect.succeed(n * 2));
        return validation(count, (items) => Effect.runSync(Effect.either(Effect.validateAll(items, check))));
      },
    },
    targets: [faster(["fp-ts"]), faster(["Effect"]), within(LOOP)],
  };
}

function withWarnings(name: string, count: number): Row {
  const warnings = FpArray.traverse(FpThese.getApplicative(FpArray.getSemigroup<number>()));
  return {
    name,
    contenders: {
      [OURS]: () => validation(count, (items) => validate(items, (n) => warn(n * 2, n))),
      [LOOP]: () =>
        validation(count, (items) => {
          const [left, right]: number[][] = [[], []];
          for (const n of items) {
            left.push(n);
            right.push(n * 2);
          }
          return { left, right };
        }),
      "fp-ts": () =>
        validation(
          count,
          warnings((n: number) => FpThese.both([n], n * 2)),
        ),
    },
    targets: [faster(["fp-ts"], 20), within(LOOP, 3)],
  };
}

const validating: Table = {
  title: "`validate`",
  method:
    "Time per item. The check does almost nothing, so with a real check all the differences are smaller. fp-ts uses `traverse` with an applicative that collects problems. Effect uses `validateAll`, which has no warnings. fp-ts copies a list each time it adds to it, and stops collecting values at the first failure. The first two rows are typical. In the last, the copying makes fp-ts take quadratic time.",
  unit: "time",
  rows: [
    withErrors("A form: 20 fields, all good", 20, (n) => n < 0),
    withErrors("An import: 1,000 rows, 1 in 50 bad", 1000, (n) => n % 50 === 49),
    withWarnings("10,000 items, each with a warning", 10_000),
  ],
};

const ITEMS = 100_000;

function salvaging(
  name: string,
  source: (items: number[]) => Iterable<number> | AsyncIterable<number>,
  wait: () => Promise<unknown>,
): Row {
  const check = async (n: number): Promise<Outcome<number, number>> => {
    await wait();
    return n % 50 === 49 ? fail(n) : ok(n * 2);
  };
  const contender =
    (work: (items: Iterable<number> | AsyncIterable<number>) => Promise<Sides>): Contender =>
    () => {
      const items = upTo(ITEMS);
      return timedAsync({ run: () => work(source(items)), digest: digestSides, operations: ITEMS });
    };
  return {
    name,
    contenders: {
      [OURS]: contender((items) => salvageAsync(items, check, { concurrency: 8 })),
      "p-map": contender(async (items) => {
        const [left, right]: number[][] = [[], []];
        for (const outcome of await pMap(items, check, { concurrency: 8 })) {
          if (outcome.tag === "This") left.push(...outcome.left);
          else right.push(outcome.right);
        }
        return { left, right };
      }),
    },
    targets: [faster(["p-map"], 1)],
  };
}

const awaiting: Table = {
  title: "`salvageAsync`",
  method:
    "Time per item, for 100,000 items, with eight calls running at once. One item in 50 is bad. For p-map, a loop then separates the good results from the bad.",
  unit: "time",
  rows: [
    salvaging(
      "An array; calls that finish at once",
      (items) => items,
      () => Promise.resolve(),
    ),
    salvaging("An array; calls that wait for the event loop", (items) => items, setImmediate),
    salvaging(
      "A Node stream; calls that wait for the event loop",
      (items) => Readable.from(items),
      setImmediate,
    ),
  ],
};

type Pair = These<number, number>;
const digest = (pairs: Iterable<Pair>): number =>
  checksum([...pairs].flatMap((t) => [t.left ?? -1, t.right ?? -1]));

function byKey(join: (a: Map<number, number>, b: Map<number, number>) => Map<number, Pair>): Contender {
  return () => {
    const [a, b] = [0, 5000].map((offset) => new Map(upTo(10_000).map((n) => [n + offset, n])));
    return timed({ run: () => join(a, b), digest: (joined) => digest(joined.values()) });
  };
}

const aligning: Table = {
  title: "Alignment",
  method:
    "Each of the two Maps has 10,000 keys, and half of them are in both. The loop builds the same objects.",
  unit: "time",
  rows: [
    {
      name: "`alignMaps`",
      contenders: {
        [OURS]: byKey(alignMaps),
        [LOOP]: byKey((a, b) => {
          const joined = new Map<number, Pair>();
          for (const [key, left] of a) {
            const right = b.get(key);
            joined.set(key, right === undefined ? { tag: "This", left } : { tag: "Both", left, right });
          }
          for (const [key, right] of b) if (!a.has(key)) joined.set(key, { tag: "That", right });
          return joined;
        }),
      },
      targets: [within(LOOP, 1.5)],
    },
  ],
};

const suite: Suite = () => [validating, awaiting, aligning];
export default suite;
