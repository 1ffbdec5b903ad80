// Finds the TypeScript examples in Markdown files and doc comments.
import { readFileSync, readdirSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { type Entry, packages, root } from "../workspace.js";

export interface Example {
  /** The file and line. */
  readonly where: string;
  readonly code: string;
  /** The entries whose exports it may use without importing them, the nearest first. */
  readonly scope: readonly Entry[];
}

function blocksIn(file: string, text: string, scope: readonly Entry[]): Example[] {
  return [...text.matchAll(/^ *```(?:ts|typescript)\r?\n([^]*?)^ *```/gm)].map((match) => ({
    where: `${relative(root, file)}:${text.slice(0, match.index).split("\n").length}`,
    code: match[1],
    scope,
  }));
}

export function markdownFiles(): string[] {
  const folders = [root, join(root, "docs"), ...packages.map(({ folder }) => folder)];
  return folders.flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => name.endsWith(".md") && name !== "CHANGELOG.md")
      .map((name) => join(folder, name)),
  );
}

/** A block with an import begins a program, and one without goes on from the block before it. */
export function markdownExamples(): Example[] {
  return markdownFiles().flatMap((file) => {
    const programs: Example[] = [];
    for (const block of blocksIn(file, readFileSync(file, "utf8"), [])) {
      const last = /^import /m.test(block.code) ? undefined : programs.pop();
      programs.push(last ? { ...last, code: last.code + block.code } : block);
    }
    return programs;
  });
}

/** Each stands alone, and sees the exports of its own entry and of its package's main one. */
export function commentExamples(): Example[] {
  return packages.flatMap(({ folder, entries }) =>
    readdirSync(join(folder, "src"), { recursive: true, encoding: "utf8" })
      .filter((path) => path.endsWith(".ts"))
      .flatMap((path) => {
        const file = join(folder, "src", path);
        const subpath = entries
          .slice(1)
          .filter(({ source }) => source === join(folder, "src", path.split(sep)[0], "index.ts"));
        return blocksIn(file, readFileSync(file, "utf8").replace(/^ *\* ?/gm, ""), [...subpath, entries[0]]);
      }),
  );
}
