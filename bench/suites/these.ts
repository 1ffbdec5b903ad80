import { type These, align, alignMaps } from "@scope/these";
import { validate, warn } from "@scope/these/outcome";
import * as FpArray from "fp-ts/lib/ReadonlyArray.js";
import * as FpThese from "fp-ts/lib/These.js";
import { timed } from "../harness/measure.js";
import { checksum } from "../harness/random.js";
import type { Contender, Row, Suite, Table } from "../harness/suite.js";
import { OURS, faster, times, within } from "../harness/targets.js";

const LOOP = "plain loop";
const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

type Validator = (items: number[]) => {
  left?: readonly number[] | undefined;
  right?: readonly number[] | undefined;
};

const warnings = FpThese.getApplicative(FpArray.getSemigroup<number>());

const VALIDATORS: Record<string, Validator> = {
  [OURS]: (items) => validate(items, (n) => warn(n * 2, n)),
  [LOOP]: (items) => {
    const [left, right]: number[][] = [[], []];
    for (const n of items) {
      left.push(n);
      right.push(n * 2);
    }
    return { left, right };
  },
  "fp-ts": (items) => FpArray.traverse(warnings)((n: number) => FpThese.both([n], n * 2))(items),
};

function validation(count: number): Row {
  // fp-ts takes quadratic time, and would need minutes.
  const names = Object.keys(VALIDATORS).filter((name) => name !== "fp-ts" || count <= 10_000);
  const contender =
    (name: string): Contender =>
    () => {
      const items = upTo(count);
      return timed({
        run: () => VALIDATORS[name](items),
        digest: ({ left = [], right = [] }) => [checksum(left), checksum(right)],
        operations: count,
      });
    };
  return {
    name: `${count.toLocaleString("en")} items`,
    contenders: Object.fromEntries(names.map((name) => [name, contender(name)])),
    targets: [
      ...(names.includes("fp-ts") ? [faster(["fp-ts"], count === 10_000 ? 20 : undefined)] : []),
      within(LOOP, 3),
    ],
  };
}

const validating: Table = {
  title: "`validate`, with a warning per item",
  method:
    "Time per item, beside fp-ts's applicative traversal of These, and a loop that only pushes to two arrays.",
  unit: "time",
  rows: [1000, 10_000, 100_000, 1_000_000].map(validation),
  summary(rows) {
    const growth = (name: string): number => rows[3][name] / rows[0][name];
    const text = `From a thousand items to a million, the time per item grows ${times(growth(OURS))}, and the plain loop's ${times(growth(LOOP))} (target: linear, taken as at most twice the loop's growth).`;
    return [{ text, met: growth(OURS) <= 2 * growth(LOOP) }];
  },
};

type Pair = These<number, number>;
const digest = (pairs: Iterable<Pair>): number =>
  checksum([...pairs].flatMap((t) => [t.left ?? -1, t.right ?? -1]));

function byPosition(join: (as: number[], bs: number[]) => Pair[]): Contender {
  return () => {
    const [as, bs] = [upTo(10_000), upTo(7500)];
    return timed({ run: () => join(as, bs), digest });
  };
}

function byKey(join: (a: Map<number, number>, b: Map<number, number>) => Map<number, Pair>): Contender {
  return () => {
    const [a, b] = [0, 5000].map((offset) => new Map(upTo(10_000).map((n) => [n + offset, n])));
    return timed({ run: () => join(a, b), digest: (joined) => digest(joined.values()) });
  };
}

const aligning: Table = {
  title: "Alignment",
  method:
    "10,000 items against 7,500 by position, and two Maps of 10,000 keys that share half. The loops build the same objects.",
  unit: "time",
  rows: [
    {
      name: "`align`",
      contenders: {
        [OURS]: byPosition(align),
        [LOOP]: byPosition((as, bs) => {
          const pairs = new Array<Pair>(Math.max(as.length, bs.length));
          for (let i = 0; i < pairs.length; i++) {
            if (i >= bs.length) pairs[i] = { tag: "This", left: as[i] };
            else if (i >= as.length) pairs[i] = { tag: "That", right: bs[i] };
            else pairs[i] = { tag: "Both", left: as[i], right: bs[i] };
          }
          return pairs;
        }),
      },
      targets: [within(LOOP, 1.5)],
    },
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

const suite: Suite = () => [validating, aligning];
export default suite;
