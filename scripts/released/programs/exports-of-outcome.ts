// A library that imports one entry, and exports what it infers.
import * as O from "@scope/these/outcome";

export const { andThen, getOrElse, map, salvage } = O;
export const failures = [O.fail("e"), O.ok(1)].filter(
  (outcome): outcome is typeof outcome & { tag: "This" } => outcome.tag === "This",
);
export const withoutFailure = (outcome: O.Outcome<string, number>) =>
  outcome.tag === "This" ? undefined : outcome;
