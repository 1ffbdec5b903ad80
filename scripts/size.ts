// Checks what some imports cost a user's bundle, minified and gzipped.
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { root } from "./workspace.js";

const BUDGETS = [
  { imports: "{ min, run, ordNumber }", from: "@scope/constraint", bytes: 900 },
  { imports: "{ repeat, get, set }", from: "@scope/matrix", bytes: 1850 },
  { imports: "{ pathfinder }", from: "@scope/matrix/game", bytes: 31_000 },
  { imports: "{ findPath }", from: "@scope/matrix/game", bytes: 24_000 },
  { imports: "{ This, That, Both, match }", from: "@scope/these", bytes: 500 },
  { imports: "*", from: "@scope/these", bytes: 3700 },
];

/** Other pathfinders, for comparison. The benchmarks install them. */
const PEERS = [
  { imports: "{ default }", from: "easystarjs" },
  { imports: "{ default }", from: "l1-path-finder" },
  { imports: "{ default }", from: "pathfinding" },
];

function bundle(
  imports: string,
  from: string,
  folder: string,
): { size: number; text: string; files: string[] } {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: `export ${imports} from "${from}";`, resolveDir: join(root, folder) },
    // Without the sources' path mappings, so that it is the built packages that are measured.
    tsconfig: join(root, "tsconfig.base.json"),
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    metafile: true,
  });
  const [{ contents, text }] = outputFiles;
  return { size: gzipSync(contents, { level: 9 }).length, text, files: Object.keys(metafile.inputs) };
}

for (const { imports, from, bytes } of BUDGETS) {
  const { size, text, files } = bundle(imports, from, "examples");
  const isGame = from.endsWith("/game");
  const strays = isGame ? [] : files.filter((file) => !/^<stdin>$|\/dist\/(index|chunk-\w+)\.js$/.test(file));
  // A shared chunk could carry game code too; only that code speaks of diagonals.
  if (!isGame && text.includes("diagonal")) strays.push("code of /game");
  const ok = size <= bytes && strays.length === 0;
  console.log(
    `${ok ? "ok  " : "FAIL"} ${imports} from ${from}: ${size} of ${bytes} bytes ${strays.join(", ")}`.trimEnd(),
  );
  if (!ok) process.exitCode = 1;
}
for (const { imports, from } of PEERS)
  console.log(`peer ${from}: ${bundle(imports, from, "bench").size} bytes`);
