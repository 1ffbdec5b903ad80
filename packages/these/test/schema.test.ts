import { inspect } from "node:util";
import { pipe } from "@scope/constraint";
import { This } from "@scope/these";
import * as O from "@scope/these/outcome";
import { fail, ok, warn } from "@scope/these/outcome";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";

const isFree = (name: string) =>
  name === "down" ? Promise.reject(new Error("offline")) : Promise.resolve(name !== "Ann");

describe.each([
  [
    "Zod",
    z.object({ name: z.string().trim(), tags: z.array(z.string()) }),
    z.string().refine(isFree, "taken"),
  ],
  [
    "Valibot",
    v.object({ name: v.pipe(v.string(), v.trim()), tags: v.array(v.string()) }),
    v.pipeAsync(v.string(), v.checkAsync(isFree, "taken")),
  ],
])("%s", (_, user: O.Schema<unknown>, free: O.Schema<unknown>) => {
  test("the value is the schema's output", async () => {
    const input = { name: " Ann ", tags: [], extra: 1 };
    expect(O.fromSchema(user, input)).toStrictEqual(ok({ name: "Ann", tags: [] }));
    expect(await O.fromSchemaAsync(user, input)).toStrictEqual(ok({ name: "Ann", tags: [] }));
  });

  test("the problems are all its issues, with their paths", () => {
    const outcome = O.fromSchema(user, { name: 1, tags: ["a", 2] });
    const paths = O.mapProblems(outcome, ({ path }) =>
      path?.map((step) => (typeof step === "object" ? step.key : step)),
    );
    expect(paths).toStrictEqual(fail<unknown>(["name"], ["tags", 1]));
  });

  test("issuePath gives the plain keys", () => {
    expect(O.fromSchema(user, { name: 1, tags: ["a", 2] }).left?.map(O.issuePath)).toStrictEqual([
      ["name"],
      ["tags", 1],
    ]);
    expect(O.fromSchema(user, 1).left?.map(O.issuePath)).toStrictEqual([[]]);
  });

  test("a problem does not hold the input, but its cause is the library's issue", async () => {
    const input = { name: 1, tags: [], password: "hunter2" };
    for (const outcome of [O.fromSchema(user, input), await O.fromSchemaAsync(user, input)]) {
      const shown = JSON.stringify(outcome) + inspect([outcome, structuredClone(outcome)], { depth: null });
      expect(shown).not.toContain("hunter2");
      expect(outcome.left).toStrictEqual([{ message: expect.any(String) as unknown, path: ["name"] }]);
      expect(outcome.left?.[0].cause).toMatchObject({ expected: "string" });
    }
  });

  test("an async schema needs fromSchemaAsync", async () => {
    expect(() => O.fromSchema(free, "Bob")).toThrow(
      /^Outcome.fromSchema: the schema gave a promise; use fromSchemaAsync/,
    );
    expect(await O.fromSchemaAsync(free, "Bob")).toStrictEqual(ok("Bob"));
    expect(await O.fromSchemaAsync(free, "Ann")).toMatchObject({ tag: "This", left: [{ message: "taken" }] });
  });
});

test("a path ends where there is no plain key", () => {
  const schema = v.object({ set: v.set(v.number()), map: v.map(v.any(), v.number()) });
  const input = {
    set: new Set(["x"]),
    map: new Map<unknown, string>([
      [{ password: "hunter2" }, "x"],
      ["a", "x"],
    ]),
  };
  expect(O.fromSchema(schema, input).left?.map(({ path }) => path)).toEqual([["set"], ["map"], ["map", "a"]]);
});

test("a check that rejects is passed on, and never left unhandled", async () => {
  const free = v.pipeAsync(v.string(), v.checkAsync(isFree));
  await expect(O.fromSchemaAsync(free, "down")).rejects.toThrow("offline");
  expect(() => O.fromSchema(free, "down")).toThrow("fromSchemaAsync");
});

test("an output of undefined is a value, and a schema may be a function", () => {
  expect(O.fromSchema(z.undefined(), undefined)).toStrictEqual(ok(undefined));
  const schema = Object.assign(() => 0, { "~standard": { validate: () => ({ issues: [] }) } });
  expect(O.fromSchema(schema, 1).tag).toBe("This");
});

test("fromResult refuses other libraries' results, and takes its own after JSON", () => {
  const foreign = [
    z.number().safeParse(1),
    v.safeParse(v.number(), 1),
    { ok: true, data: 1 },
    { ok: false, errors: [] },
    { ok: "no" },
  ];
  for (const result of foreign)
    expect(() => O.fromResult(result as never)).toThrow(/^Outcome.fromResult: .*fromSchema/);
  const revived = JSON.parse(JSON.stringify(O.toResult(ok(undefined)))) as O.Result<never, undefined>;
  expect(O.fromResult(revived)).toStrictEqual(ok(undefined));
});

test("mapProblems keeps the case and the value, and passes only the problem", () => {
  const outcomes = [ok(1), warn(1, "10", "10"), fail("10", "10"), This<string[]>([])];
  const mapped = [ok(1), warn(1, 10, 10), fail(10, 10), This([])];
  expect(outcomes.map((o) => O.mapProblems(o, parseInt))).toStrictEqual(mapped);
  expect(outcomes.map((o) => pipe(o, O.mapProblems(parseInt)))).toStrictEqual(mapped);
});

test("a failure with no issues still has a problem, so that salvage does not lose the row", async () => {
  const silent = { "~standard": { validate: () => ({ issues: [] }) } };
  const problems = [{ message: expect.stringContaining("empty list of issues") as unknown, path: [] }];
  expect(O.salvage([1], (row) => O.fromSchema(silent, row)).left).toEqual(problems);
  expect((await O.fromSchemaAsync(silent, 1)).left).toEqual(problems);
});

test("a schema that throws is named as a cause of the promise", async () => {
  const json = z.string().transform((text): unknown => JSON.parse(text));
  expect(() => O.fromSchema(json, "{")).toThrow(/A schema that throws/);
  await expect(O.fromSchemaAsync(json, "{")).rejects.toThrow(SyntaxError);
});

test("fromResult never drops the data of a result that has no value or error", () => {
  const lossy = [
    { ok: true, user: "Ann" },
    { ok: false, message: "gone" },
    { ok: true, error: "e" },
    new Response("body"),
  ];
  for (const result of lossy) expect(() => O.fromResult(result as never)).toThrow(TypeError);
  const whole = [{ ok: false }, { ok: 1, value: 2 }, { ok: true, value: 1, status: 200 }];
  expect(whole.map((result) => O.fromResult(result as never))).toStrictEqual([fail(undefined), ok(2), ok(1)]);
});
