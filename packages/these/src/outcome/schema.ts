// The types here are the part of the Standard Schema interface (https://standardschema.dev) that we read.
import { expected, hasMethod, isObject } from "../internal/check.js";
import { That, This } from "../these.js";
import type { Outcome } from "./types.js";

/**
 * A problem that a schema found. Those from {@link fromSchema} have a `path` of plain keys. A library's own issues fit this
 * type too, and {@link issuePath} reads the path of either.
 */
export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
  /** The library's own issue, with details such as its `code`. It may hold the input, so it is not enumerable. */
  readonly cause?: unknown;
}

/** A schema that gives a value of type `A`. Any Standard Schema fits, such as one from Zod, Valibot or ArkType. */
export interface Schema<A> {
  readonly "~standard": {
    readonly validate: (input: unknown) => unknown;
    readonly types?: { readonly output: A } | undefined;
  };
}

function check(caller: string, schema: Schema<unknown>, input: unknown): unknown {
  if (!hasMethod((schema as Partial<Schema<unknown>> | undefined)?.["~standard"], "validate"))
    throw expected(caller, "a Standard Schema, such as Zod's or Valibot's", schema);
  return schema["~standard"].validate(input);
}

/** A library's issue may hold the whole input, passwords and all, which must not reach a log or a response. */
function toProblem(issue: SchemaIssue): SchemaIssue {
  return Object.defineProperty({ message: issue.message, path: keysOf(issue) }, "cause", { value: issue });
}

function keysOf({ path }: SchemaIssue): PropertyKey[] {
  const keys: PropertyKey[] = [];
  for (const step of path ?? []) {
    const key: unknown = isObject(step) ? step.key : step;
    // A member of a Set has no key, and the key of a Map may be an object from the input.
    if (typeof key !== "string" && typeof key !== "number" && typeof key !== "symbol") break;
    keys.push(key);
  }
  return keys;
}

function toOutcome<A>(caller: string, result: unknown): Outcome<SchemaIssue, A> {
  const report = Object(result) as { issues?: unknown; value?: unknown };
  // Issues first: Valibot gives a value along with them.
  if (Array.isArray(report.issues)) {
    // A failure with no problem would vanish under `salvage`.
    const unexplained = { message: "the schema rejected the value, but gave an empty list of issues" };
    return This(
      Array.from(report.issues.length > 0 ? (report.issues as SchemaIssue[]) : [unexplained], toProblem),
    );
  }
  if (!report.issues && "value" in report) return That(report.value as A);
  throw expected(caller, "{ value } or { issues } from the schema", result);
}

/**
 * Checks input with a schema, such as one from Zod or Valibot. The result has the schema's output as its value, or a
 * problem for each of the schema's issues. A failure always has at least one problem.
 *
 * A problem has a `message`, and a `path` of plain keys. The library's own issue is its `cause`, which is left out of JSON
 * because it may hold the whole input.
 *
 * Throws a `TypeError` if the schema is async. For those, use {@link fromSchemaAsync}.
 *
 * ```ts
 * import { z } from "zod";
 *
 * fromSchema(z.coerce.number(), "7"); // => ok(7)
 * fromSchema(z.object({ age: z.number() }), {}).left?.map(issuePath); // => [["age"]]
 * ```
 *
 * @param schema A Standard Schema, such as one from Zod or Valibot.
 * @param input The value to check.
 */
export function fromSchema<A>(schema: Schema<A>, input: unknown): Outcome<SchemaIssue, A> {
  const caller = "Outcome.fromSchema";
  const result = check(caller, schema, input);
  if (!hasMethod(result, "then")) return toOutcome(caller, result);
  // Nobody else can handle its rejection.
  Promise.resolve(result).catch(() => undefined);
  throw new TypeError(
    `${caller}: the schema gave a promise; use fromSchemaAsync. A schema that throws, as in a transform, can give one too; fromSchemaAsync then shows its error`,
  );
}

/**
 * Like {@link fromSchema}, for a schema that may be async.
 *
 * ```ts
 * import { z } from "zod";
 *
 * const freeName = z.string().refine(async (name) => name !== "Ann", "is taken");
 * await fromSchemaAsync(freeName, "Ann"); // => fail({ message: "is taken", path: [] })
 * ```
 */
export async function fromSchemaAsync<A>(
  schema: Schema<A>,
  input: unknown,
): Promise<Outcome<SchemaIssue, A>> {
  const caller = "Outcome.fromSchemaAsync";
  return toOutcome(caller, await check(caller, schema, input));
}

/**
 * Returns where in the input an issue was found, as a list of plain keys. It is the same for every schema library, and is
 * empty if the issue is about the whole input.
 *
 * ```ts
 * issuePath({ message: "is empty", path: [{ key: "players" }, { key: 0 }] }); // => ["players", 0]
 * issuePath({ message: "is no object" }); // => []
 * ```
 */
export function issuePath(issue: SchemaIssue): PropertyKey[] {
  if (typeof (issue as Partial<SchemaIssue> | undefined)?.message !== "string")
    throw expected("Outcome.issuePath", "an issue, which is { message, path }", issue);
  return keysOf(issue);
}
