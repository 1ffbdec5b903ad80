// The types that the builders' signatures name. They are exported so that users' own declarations can name them too.
import type { Eq } from "./eq-type.js";
import type { Ord } from "./ord-type.js";

/** The record `Old`, with the members of `New` added or replaced. Builders such as `ordList` return it. */
export type Replace<Old, New> = [Exclude<keyof Old, keyof New>] extends [never]
  ? New
  : Omit<Old, keyof New> & New;

/** Like {@link Replace}, but an `eq` in `Old` also accepts `undefined` and `null`. `ordMaybe` returns it. */
export type ReplaceMaybe<Old, New> = ([Old] extends [Eq<infer A>] ? Eq<A | undefined | null> : unknown) &
  Replace<Old, New>;

// Not the `unknown` ones, as under `eqStrict`, or misspelling their names would compile.
/** The names of the required fields of `S` that may be `undefined`. */
export type MaybeKeys<S> = {
  [K in keyof S]-?: unknown extends S[K]
    ? never
    : S extends Record<K, unknown>
      ? undefined extends S[K]
        ? K
        : never
      : never;
}[keyof S];

// `S` itself is in the union so that generic code, where the rest cannot be worked out, still has a record for `S`.
/** The type `S`, in which the fields that may be `undefined` may also be left out. */
export type WithOptionalFields<S> =
  S | ([MaybeKeys<S>] extends [never] ? never : Omit<S, MaybeKeys<S>> & Partial<Pick<S, MaybeKeys<S>>>);

/** The type of the values that every one of these Ords can compare. `ordThen` uses it. */
export type ComparedByAll<Ords extends readonly unknown[]> = Ords[number] extends Ord<infer A> ? A : never;

// Comparing two inferred types settles this at once in generic code, where `null extends A` would stay open. An
// overload would do too, but `pipe` cannot infer through one.
/**
 * Adds `undefined` to the result of `concatAll` if its items may be `null`, because that is the identity of
 * `monoidMaybe`. `NotNull` is `A` without `null`.
 */
export type UndefinedIfNull<A, NotNull> = { item: A } extends { item: NotNull }
  ? never
  : null extends A
    ? undefined
    : never;

/** Any type. It makes TypeScript read a key such as `[row.name, row.id]` as a tuple, which `ordTuple` needs. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export type AnyKey = [] | {} | null | undefined;
