// The types here are the part of the Standard Schema interface (https://standardschema.dev) that we read.
import { expected, hasMethod } from "../internal/check.js";
import { That, This } from "../these.js";
import type { Outcome } from "./types.js";

/** A problem that a schema found. Libraries write `path` in different ways, so read it with {@link issuePath}. */
export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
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

function toOutcome<A>(caller: string, result: unknown): Outcome<SchemaIssue, A> {
  const report = Object(result) as { issues?: unknown; value?: unknown };
  // Issues first: Valibot gives a value along with them.
  if (Array.isArray(report.issues)) {
    // A failure with no problem would vanish under `salvage`.
    const unexplained = { message: "the schema rejected the value, but gave an empty list of issues" };
    return This(report.issues.length > 0 ? [...(report.issues as SchemaIssue[])] : [unexplained]);
  }
  if (!report.issues && "value" in report) return That(report.value as A);
  throw expected(caller, "{ value } or { issues } from the schema", result);
}

/**
 * Checks input with a schema, such as one from Zod or Valibot. The result has the schema's output as its value, or the
 * schema's issues as its problems. A failure always has at least one problem.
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

/** Like {@link fromSchema}, for a schema that may be async. */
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
  // ArkType's path is a subclass of Array, whose `map` would give another.
  return [...(issue.path ?? [])].map((step) => (typeof step === "object" ? step.key : step));
}
