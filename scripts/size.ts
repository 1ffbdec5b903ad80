// Checks what some imports cost a user's bundle, minified and gzipped.
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { root } from "./workspace.js";

const BUDGETS = [
  { imports: "{ min, run, ordNumber }", from: "@scope/constraint", bytes: 900 },
  { imports: "{ repeat, get, set }", from: "@scope/matrix", bytes: 1700 },
  { imports: "{ This, That, Both, match }", from: "@scope/these", bytes: 500 },
  { imports: "*", from: "@scope/these", bytes: 2600 },
];

for (const { imports, from, bytes } of BUDGETS) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: `export ${imports} from "${from}";`, resolveDir: join(root, "examples") },
    // Without the sources' path mappings, so that it is the built packages that are measured.
    tsconfig: join(root, "tsconfig.base.json"),
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    metafile: true,
  });
  const size = gzipSync(outputFiles[0].contents, { level: 9 }).length;
  const strays = Object.keys(metafile.inputs).filter(
    (file) => !/^<stdin>$|\/dist\/(index|chunk-\w+)\.js$/.test(file),
  );
  // A shared chunk could carry game code too; only that code speaks of diagonals.
  if (outputFiles[0].text.includes("diagonal")) strays.push("code of /game");
  const ok = size <= bytes && strays.length === 0;
  console.log(
    `${ok ? "ok  " : "FAIL"} ${imports} from ${from}: ${size} of ${bytes} bytes ${strays.join(", ")}`.trimEnd(),
  );
  if (!ok) process.exitCode = 1;
}
