// Finds the TypeScript examples in Markdown files and doc comments.
import { readFileSync, readdirSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { packages, root } from "../workspace.js";
import { importsOf, setupFor } from "./complete.js";

export interface Block {
  /** Where its opening fence starts in the text, and where its closing fence ends. */
  readonly start: number;
  readonly end: number;
  readonly code: string;
  /** What must come before the code to make it a whole program. */
  readonly setup: string;
}

export interface Example {
  /** The file and line. */
  readonly where: string;
  /** A whole program. */
  readonly code: string;
}

/**
 * A block with an import begins a program, and one without goes on from the blocks before it. With `imports`, as in doc
 * comments, each block stands alone and may use those.
 */
export function blocksIn(text: string, imports?: string): Block[] {
  let before = "";
  return [...text.matchAll(/^ *```(?:ts|typescript)\r?\n([^]*?)^ *```/gm)].map(
    ({ 0: all, 1: code, index }) => {
      if (/^ *import /m.test(code)) before = "";
      const setup = setupFor(code, imports ?? before);
      before += code;
      return { start: index, end: index + all.length, code, setup };
    },
  );
}

function examplesIn(file: string, text: string, imports?: string): Example[] {
  return blocksIn(text, imports).map(({ start, code, setup }) => ({
    where: `${relative(root, file)}:${text.slice(0, start).split("\n").length}`,
    code: setup + code,
  }));
}

export function markdownFiles(): string[] {
  const folders = [
    root,
    join(root, "docs"),
    join(root, "scripts/site"),
    ...packages.map(({ folder }) => folder),
  ];
  return folders.flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => name.endsWith(".md") && name !== "CHANGELOG.md")
      .map((name) => join(folder, name)),
  );
}

export function markdownExamples(): Example[] {
  return markdownFiles().flatMap((file) => examplesIn(file, readFileSync(file, "utf8")));
}

/** Each sees the exports of its own entry and of its package's main one. */
export function commentExamples(): Example[] {
  return packages.flatMap(({ folder, entries }) =>
    readdirSync(join(folder, "src"), { recursive: true, encoding: "utf8" })
      .filter((path) => path.endsWith(".ts"))
      .flatMap((path) => {
        const file = join(folder, "src", path);
        const subpath = entries
          .slice(1)
          .filter(({ source }) => source === join(folder, "src", path.split(sep)[0], "index.ts"));
        const text = readFileSync(file, "utf8").replace(/^ *\* ?/gm, "");
        return examplesIn(file, text, importsOf([...subpath, entries[0]]));
      }),
  );
}
