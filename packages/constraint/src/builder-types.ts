// The types that the builders' signatures name. They are exported so that users' own declarations can name them too.
import type { Eq } from "./eq-type.js";
import type { Ord, Order } from "./ord-type.js";

/** The record `Old`, with the members of `New` added or replaced. Builders such as `ordList` return it. */
export type Replace<Old, New> = [Exclude<keyof Old, keyof New>] extends [never]
  ? New
  : Omit<Old, keyof New> & New;

/** Like {@link Replace}, but an `eq` in `Old` also accepts `undefined` and `null`. `ordMaybe` returns it. */
export type ReplaceMaybe<Old, New> = ([Old] extends [Eq<infer A>] ? Eq<A | undefined | null> : unknown) &
  Replace<Old, New>;

// Not the `unknown` ones, as under `eqStrict`, or misspelling their names would compile.
/** The names of the fields of `S` that may be `undefined`. */
export type MaybeKeys<S> = {
  [K in keyof S]-?: unknown extends S[K] ? never : undefined extends S[K] ? K : never;
}[keyof S];

/** The type `S`, in which the fields that may be `undefined` may also be left out. */
export type WithOptionalFields<S> = Omit<S, MaybeKeys<S>> & Partial<Pick<S, MaybeKeys<S>>>;

// In the next two, the signature for optional fields is a method's. TypeScript checks those less strictly, so a variable
// of this type can be given any record for `S`. It goes first in the intersection, since inference reads the last member.

/** What `ordStruct` returns: an Ord for `S` that also accepts objects without their optional fields. */
export type StructOrd<S> = ([MaybeKeys<S>] extends [never]
  ? unknown
  : { readonly compare: { method(x: WithOptionalFields<S>, y: WithOptionalFields<S>): Order }["method"] }) &
  Ord<S, Order>;

/** What `eqStruct` returns: an Eq for `S` that also accepts objects without their optional fields. */
export type StructEq<S> = ([MaybeKeys<S>] extends [never]
  ? unknown
  : { readonly eq: { method(x: WithOptionalFields<S>, y: WithOptionalFields<S>): boolean }["method"] }) &
  Eq<S>;

// The Ord of a struct can have two signatures, of which the first takes more.
/** The type of the values that every one of these Ords can compare. `ordThen` uses it. */
export type ComparedByAll<Ords extends readonly unknown[]> =
  {
    [K in keyof Ords]: Ord<
      Ords[K] extends { compare: { (x: infer A, y: never): number; (...last: never[]): unknown } } ? A : never
    >;
  }[number] extends Ord<infer A>
    ? A
    : never;

/** Any type. It makes TypeScript read a key such as `[row.name, row.id]` as a tuple, which `ordTuple` needs. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export type AnyKey = [] | {} | null | undefined;
