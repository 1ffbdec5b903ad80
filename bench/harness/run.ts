import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { type Plugin, build } from "esbuild";
import { bestFigures } from "./figures.js";
import type { Figures, Measurement, Row } from "./suite.js";
import type { Job } from "./worker.js";

const bench = fileURLToPath(new URL("..", import.meta.url));

/** Points our packages' names at the files that `require` loads. The peers load as always. */
const throughRequire: Plugin = {
  name: "through-require",
  setup(builder) {
    builder.onResolve({ filter: new RegExp("^@scope/") }, ({ path }) => ({
      path: pathToFileURL(createRequire(import.meta.url).resolve(path)).href,
      external: true,
    }));
  },
};

/**
 * Compiles a file of this folder to plain JavaScript and gives its URL. Contenders then run on bare Node and the
 * built packages, with no loader to wrap their functions.
 */
export async function compile(name: string, required = false): Promise<string> {
  const outfile = `${bench}dist/${name}${required ? ".require" : ""}.js`;
  await build({
    entryPoints: [`${bench}${name}.ts`],
    outfile,
    tsconfig: `${bench}../tsconfig.base.json`,
    bundle: true,
    packages: "external",
    format: "esm",
    platform: "node",
    plugins: required ? [throughRequire] : [],
  });
  return pathToFileURL(outfile).href;
}

const worker = fileURLToPath(await compile("harness/worker"));

function measure(job: Job): Measurement {
  const output = execFileSync(process.execPath, ["--expose-gc", worker, JSON.stringify(job)], {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
    // Immer and Mutative leave out their development checks.
    env: { ...process.env, NODE_ENV: "production" },
  });
  return JSON.parse(output) as Measurement;
}

/**
 * Runs the contenders of a row in turn, `rounds` times over; their results must agree. Each gets its best round,
 * because a busy machine can only slow one down.
 */
export function runRow(row: Row, job: Omit<Job, "contender">, rounds: number): Figures {
  const names = Object.keys(row.contenders);
  const results = Array.from({ length: rounds }, () =>
    names.map((contender) => measure({ ...job, contender })),
  );
  const agree = row.agree ?? ((first: unknown, other: unknown) => isDeepStrictEqual(first, other));
  const expected = results[0][0].digest;
  for (const round of results) {
    round.forEach(({ digest }, i) => {
      if (digest !== undefined && agree(expected, digest, names[i])) return;
      const [got, wanted] = [digest, expected].map((value) => JSON.stringify(value ?? null).slice(0, 1000));
      throw new Error(`${row.name}: ${names[i]} gave ${got}, but ${names[0]} gave ${wanted}`);
    });
  }
  return bestFigures(results.flatMap((round) => round.map((result, i) => [names[i], result] as const)));
}
