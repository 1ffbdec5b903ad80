import { pipe } from "@scope/constraint";
import * as O from "@scope/these/outcome";
import { This, fail, ok, warn } from "@scope/these/outcome";
import { describe, expect, test, vi } from "vitest";

const error = new Error("broken");
const throwing = (thrown: unknown) => (): number => {
  throw thrown;
};

describe.each([
  ["attempt", O.attempt],
  ["attemptAsync", O.attemptAsync as unknown as typeof O.attempt],
])("%s", (_, attempt) => {
  const settled = (work: () => unknown) => Promise.resolve().then(work);

  test("a value is clean, and whatever is thrown is the one problem", async () => {
    expect(await settled(() => attempt(() => fail("a value")))).toStrictEqual(ok(fail("a value")));
    for (const thrown of [error, undefined, ["a", "b"]])
      expect(await settled(() => attempt(throwing(thrown)))).toStrictEqual(This([thrown]));
  });

  test("the second function maps the error, and its own errors are not caught", async () => {
    expect(await settled(() => attempt(throwing(error), String))).toStrictEqual(fail("Error: broken"));
    await expect(settled(() => attempt(throwing(1), throwing(error)))).rejects.toBe(error);
  });
});

test("a rejection needs attemptAsync, and is never left unhandled", async () => {
  const rejecting = () => Promise.reject(error);
  expect(await O.attemptAsync(rejecting)).toStrictEqual(fail(error));
  expect(() => O.attempt(rejecting)).toThrow(/use attemptAsync/);
});

test("getOrElse calls its function only for a failure, with every problem", () => {
  const orElse = vi.fn((problems: readonly string[]) => problems.join());
  const outcomes = [ok(undefined), warn(1, "w"), fail("a", "b")];
  expect(outcomes.map((o) => O.getOrElse(o, orElse))).toEqual([undefined, 1, "a,b"]);
  expect(outcomes.map((o) => pipe(o, O.getOrElse(orElse)))).toEqual([undefined, 1, "a,b"]);
  expect(orElse).toHaveBeenCalledTimes(2);
});

test("getOrThrow gives the value, or throws every problem", () => {
  expect([ok(1), warn(2, "w")].map(O.getOrThrow)).toEqual([1, 2]);
  const problems = ["text", error, { row: 3 }, 4, 5];
  const thrown = O.attempt(() => O.getOrThrow(This(problems))).left?.[0];
  expect(thrown).toBeInstanceOf(AggregateError);
  expect(thrown).toMatchObject({
    errors: problems,
    message: 'Outcome.getOrThrow: text; broken; {"row":3}; and 2 more',
  });
  expect(() => O.getOrThrow(This([]))).toThrow("empty list of problems");
});
