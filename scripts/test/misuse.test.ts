// Calls every public function as plain JavaScript might by mistake. The tables, and their format, are in misuse/.
import { readdirSync } from "node:fs";
import { inspect } from "node:util";
import { Script, createContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { packages } from "../workspace.js";
import { type Call, type Row, type Table, argument } from "./misuse/table.js";

type Fn = (...args: unknown[]) => unknown;
type Members = Record<string, unknown>;

// Only guards against hangs.
const PATIENCE_MS = 10_000;
const MOST_ITEMS = 10_000;

const sandbox = createContext({ work: undefined });
const runWork = new Script("work()");

/** Runs `work`, and interrupts it if it loops. */
function interruptibly(work: () => unknown): unknown {
  sandbox.work = work;
  return runWork.runInContext(sandbox, { timeout: PATIENCE_MS });
}

async function patiently(promise: unknown): Promise<unknown> {
  let timer;
  const late = new Promise((_, reject) => (timer = setTimeout(reject, PATIENCE_MS, new Error("hangs"))));
  try {
    return await Promise.race([promise, late]);
  } finally {
    clearTimeout(timer);
  }
}

/** Awaits a promise, and reads an iterable to its end. */
async function drive(lazy: unknown): Promise<unknown> {
  const result = await patiently(lazy);
  const source = Object(result) as Partial<Iterable<unknown> & AsyncIterable<unknown>>;
  const iterator = source[Symbol.asyncIterator]?.() ?? source[Symbol.iterator]?.();
  if (iterator === undefined || Array.isArray(result)) return result;
  for (let i = 0; i < MOST_ITEMS; i++) {
    const step = (await patiently(interruptibly(() => iterator.next()))) as IteratorResult<unknown>;
    if (step.done) return result;
  }
  throw new Error("never ends");
}

function callOf(row: Exclude<Row, string>): Call {
  const made = typeof row === "function" ? row() : row;
  return "args" in made ? made : { args: made };
}

const STYLES = {
  direct: (f: Fn): Fn => f,
  piped:
    (f: Fn): Fn =>
    (subject, ...rest) =>
      (f(...rest) as Fn)(subject),
};

/** Makes a row's call, with `wrong.value` in place of the argument at `wrong.index`. */
function attempt(f: Fn, row: Exclude<Row, string>, wrong?: { index: number; value: unknown }) {
  const made = callOf(row);
  const args = made.args.map((arg, i) => (i === wrong?.index ? wrong.value : argument(arg).valid));
  return drive(
    interruptibly(() => {
      const result = made.call ? made.call(f as never, ...(args as never[])) : f(...args);
      return made.use ? made.use(result as never) : result;
    }),
  );
}

async function works(f: Fn, row: Exclude<Row, string>): Promise<boolean> {
  try {
    await attempt(f, row);
    return true;
  } catch {
    return false;
  }
}

/** Refuses any result but a function, so that a call one argument short can be told from the piped form. */
const waiting =
  (f: Fn): Fn =>
  (...args) => {
    const result = f(...args);
    if (result instanceof Promise) result.catch(() => undefined);
    if (typeof result !== "function") throw new Error("has no piped form");
    return result;
  };

/** Every wrong call that is not refused with an error naming the function. */
async function faults(name: string, f: Fn, row: Exclude<Row, string>): Promise<string[]> {
  await attempt(f, row);
  const { args, or = [] } = callOf(row);
  const named = new RegExp(`^(\\w+\\.)*(${[name, ...or].join("|")}): `);
  const pipes = args.length > 0 && (await works(STYLES.piped(waiting(f)), row));
  const wrongs = args.flatMap((arg, index) => argument(arg).wrong.map((value) => ({ index, value })));
  if (wrongs.length === 0) return ["the row tries nothing: mark an argument, or give a reason instead"];

  const found: string[] = [];
  for (const style of pipes ? (["direct", "piped"] as const) : (["direct"] as const)) {
    for (const wrong of wrongs) {
      const label = `${style}, argument ${wrong.index} = ${show(wrong.value)}`;
      try {
        found.push(`${label}: returned ${show(await attempt(STYLES[style](f), row, wrong))}`);
      } catch (error) {
        const clear =
          (error instanceof TypeError || error instanceof RangeError) && named.test(error.message);
        if (!clear) found.push(`${label}: ${String(error)}`);
      }
    }
  }
  return found;
}

const show = (value: unknown) => inspect(value, { breakLength: Infinity, depth: 1 }).slice(0, 80);

function methodNames(object: object | null): string[] {
  if (object === null || object === Object.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(object))
    .filter(([name, { value }]) => typeof value === "function" && name !== "constructor")
    .map(([name]) => name);
  return [...own, ...methodNames(Object.getPrototypeOf(object) as object | null)];
}

const entries = new Map<string, Members>();
for (const { specifier, source } of packages.flatMap((p) => p.entries))
  entries.set(specifier, (await import(source)) as Members);

const tables: Table[] = [];
for (const file of readdirSync(new URL("misuse", import.meta.url)).filter((file) => file !== "table.ts"))
  tables.push(...((await import(`./misuse/${file.slice(0, -3)}.ts`)) as { default: Table[] }).default);

test("every entry of every package has one table", () => {
  const covered = tables.filter(({ make }) => make === undefined).map(({ title }) => title);
  expect(covered.sort()).toEqual([...entries.keys()].sort());
});

describe.each(tables)("$title", ({ title, make, rows }) => {
  const members = () => (make?.() ?? entries.get(title) ?? {}) as Members;

  test("every name has a row, and every row a name", () => {
    const names = make ? methodNames(make()) : Object.keys(members());
    expect(Object.keys(rows).sort()).toEqual([...new Set(names)].sort());
  });

  for (const [name, row] of Object.entries(rows)) {
    if (typeof row === "string") continue;
    test(name, async () => {
      const f: Fn = (...args) => (members() as Record<string, Fn>)[name](...args);
      expect(await faults(name, f, row)).toEqual([]);
    });
  }
});

describe("the runner reports", () => {
  const refuse = (list: unknown) => {
    if (!Array.isArray(list)) throw new TypeError("Test.f: expected a list");
  };
  const row = [[1]];

  test.each<[string, Fn]>([
    ["returned 0", () => 0],
    ["returned [Function", (list) => (Array.isArray(list) ? 0 : () => 0)],
    ["is not iterable", (list) => [...(list as unknown[])]],
    [
      "is not iterable",
      function* (list) {
        yield* list as unknown[];
      },
    ],
    ["is not iterable", (list) => Promise.all(list as unknown[])],
  ])("%s", async (fault, f) => {
    expect((await faults("f", f, row)).join()).toContain(fault);
  });

  test("an error that names another function, and no fault where there is none", async () => {
    expect(await faults("f", refuse, row)).toEqual([]);
    expect(await faults("g", refuse, row)).toHaveLength(argument([1]).wrong.length);
  });

  test("a fault of the piped form alone", async () => {
    const f: Fn = (...args) => (args.length === 2 ? refuse(args[0]) : () => 0);
    expect(await faults("f", f, [[1], 0])).toContain("piped, argument 0 = 42: returned 0");
  });
});
