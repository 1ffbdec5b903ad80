import type { Eq } from "../eq-type.js";
import { listOf, needsEq, needsMonoid, needsOrd, needsSemigroup } from "../internal/check.js";
import type { Monoid } from "../monoid.js";
import type { Ord } from "../ord-type.js";
import type { Semigroup } from "../semigroup.js";

/** Describes a rule that a record breaks, with an example. */
export interface BrokenLaw<A> {
  /** The name of the rule, such as `"transitivity"`. */
  readonly law: string;
  /** The rule, as a sentence. */
  readonly statement: string;
  /** The first samples that break the rule. They are the `x`, `y` and `z` of the sentence. */
  readonly counterexample: readonly A[];
}

/** `holds` is tried on every choice of as many samples as it has parameters. */
type Law<A> = readonly [name: string, statement: string, holds: (x: A, y: A, z: A) => boolean];

function findCounterexample<A>(samples: readonly A[], holds: Law<A>[2], chosen: A[]): A[] | undefined {
  if (chosen.length === holds.length) return holds(chosen[0], chosen[1], chosen[2]) ? undefined : chosen;
  for (const sample of samples) {
    const found = findCounterexample(samples, holds, [...chosen, sample]);
    if (found) return found;
  }
  return undefined;
}

function check<A>(caller: string, samples: Iterable<A>, laws: readonly Law<A>[]): BrokenLaw<A>[] {
  const list = listOf(caller, samples);
  if (list.length === 0) throw new RangeError(`${caller}: got 0 samples, on which every law holds`);
  return laws.flatMap(([law, statement, holds]) => {
    const counterexample = findCounterexample(list, holds, []);
    return counterexample ? [{ law, statement, counterexample }] : [];
  });
}

/**
 * Tests an Eq on sample values, and returns the rules that it breaks, or `[]`. The rules are reflexivity, symmetry and
 * transitivity.
 *
 * Every check in this module tries all combinations of three samples, so use no more than about 50.
 *
 * ```ts
 * const close = { eq: (x: number, y: number) => Math.abs(x - y) <= 1 };
 * checkEq(close, [1, 2, 3]).map((broken) => broken.law); // => ["transitivity"]
 * ```
 */
export function checkEq<A>(eq: Eq<NoInfer<A>>, samples: Iterable<A>): BrokenLaw<A>[] {
  const caller = "Laws.checkEq";
  needsEq(caller, eq);
  return check(caller, samples, [
    ["reflexivity", "x equals x", (x) => eq.eq(x, x)],
    ["symmetry", "if x equals y, y equals x", (x, y) => !eq.eq(x, y) || eq.eq(y, x)],
    [
      "transitivity",
      "if x equals y and y equals z, x equals z",
      (x, y, z) => !eq.eq(x, y) || !eq.eq(y, z) || eq.eq(x, z),
    ],
  ]);
}

/**
 * Tests an Ord on sample values, and returns the rules that it breaks, or `[]`. The rules are totality, reflexivity,
 * antisymmetry and transitivity.
 *
 * ```ts
 * const subtract = { compare: (a: number, b: number) => a - b };
 * checkOrd(subtract, [1, 2]); // => []
 * checkOrd(subtract, [1, NaN])[0]?.counterexample; // => [1, NaN]
 * ```
 */
export function checkOrd<A>(ord: Ord<NoInfer<A>>, samples: Iterable<A>): BrokenLaw<A>[] {
  const caller = "Laws.checkOrd";
  needsOrd(caller, ord);
  const isNumber = (result: unknown): boolean => typeof result === "number" && !Number.isNaN(result);
  const atMost = (x: A, y: A): boolean => ord.compare(x, y) <= 0;
  return check(caller, samples, [
    ["totality", "compare(x, y) is a number, and not NaN", (x, y) => isNumber(ord.compare(x, y))],
    ["reflexivity", "compare(x, x) is 0", (x) => ord.compare(x, x) === 0],
    [
      "antisymmetry",
      "compare(x, y) and compare(y, x) have opposite signs",
      (x, y) => Math.sign(ord.compare(x, y)) === -Math.sign(ord.compare(y, x)),
    ],
    [
      "transitivity",
      "if x ≤ y and y ≤ z, x ≤ z",
      (x, y, z) => !atMost(x, y) || !atMost(y, z) || atMost(x, z),
    ],
  ]);
}

function associativity<A>(s: Semigroup<A>, eq: Eq<A>): Law<A> {
  return [
    "associativity",
    "concat(concat(x, y), z) equals concat(x, concat(y, z))",
    (x, y, z) => eq.eq(s.concat(s.concat(x, y), z), s.concat(x, s.concat(y, z))),
  ];
}

/**
 * Tests a Semigroup on sample values, and returns the rules that it breaks, or `[]`. Its one rule is associativity:
 * grouping must not change the result. Results are compared with `eq`.
 *
 * ```ts
 * const subtract = { concat: (a: number, b: number) => a - b };
 * checkSemigroup(subtract, [1], eqStrict)[0]?.counterexample; // => [1, 1, 1]
 * ```
 */
export function checkSemigroup<A>(
  semigroup: Semigroup<A>,
  samples: Iterable<A>,
  eq: Eq<NoInfer<A>>,
): BrokenLaw<A>[] {
  const caller = "Laws.checkSemigroup";
  needsSemigroup(caller, semigroup);
  needsEq(caller, eq);
  return check(caller, samples, [associativity(semigroup, eq)]);
}

/**
 * Tests a Monoid on sample values, and returns the rules that it breaks, or `[]`. The rules are associativity, left
 * identity and right identity. Results are compared with `eq`.
 *
 * ```ts
 * const sum = { concat: (a: number, b: number) => a + b, identity: 1 };
 * checkMonoid(sum, [1, 2], eqStrict).map((broken) => broken.law); // => ["left identity", "right identity"]
 * ```
 */
export function checkMonoid<A>(monoid: Monoid<A>, samples: Iterable<A>, eq: Eq<NoInfer<A>>): BrokenLaw<A>[] {
  const caller = "Laws.checkMonoid";
  needsMonoid(caller, monoid);
  needsEq(caller, eq);
  return check(caller, samples, [
    associativity(monoid, eq),
    ["left identity", "concat(identity, x) equals x", (x) => eq.eq(monoid.concat(monoid.identity, x), x)],
    ["right identity", "concat(x, identity) equals x", (x) => eq.eq(monoid.concat(x, monoid.identity), x)],
  ]);
}
