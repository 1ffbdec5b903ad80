import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { asProgram } from "../docs/claims.js";
import { blocksIn } from "../docs/extract.js";

const page = (...blocks: string[]) => blocks.map((code) => `\`\`\`ts\n${code}\n\`\`\``).join("\n\nText.\n\n");

test("a block gets the imports, declarations and changes that it needs, and no others", () => {
  const blocks = blocksIn(
    page(
      'import { a, b, type T } from "x";\nimport * as N from "n";\nconst [one]: T = a();\nconst other = b(N);',
      "const list = [one];\nlist.length; // => 1\nlist.push(2);\nother.push(3);",
      "list.map((other) => ({ b: other.N }));",
    ),
  );
  expect(blocks[2].setup).toBe(
    'import { a, type T } from "x";\n\nconst [one]: T = a();\nconst list = [one];\nlist.push(2);\n\n',
  );
});

test("a block with an import starts again", () => {
  expect(blocksIn(page("const n = 1;", 'import { a } from "x";\na(n);'))[1].setup).toBe("");
});

test("an example in a comment imports what it uses and does not declare", () => {
  const [{ setup }] = blocksIn(page("const b = { a };\nb.c;"), 'import { a, b, c } from "x";');
  expect(setup).toBe('import { a } from "x";\n\n');
});

test("a copied program prints its results, and survives the error that it shows", () => {
  const printed: unknown[] = [];
  const program = asProgram("1 + 1; // => 2\nArray(-1); // throws RangeError\n[3]; // => [3]\n");
  runInNewContext(program, { console: { log: (value: unknown) => printed.push(String(value)) } });
  expect(printed).toEqual(["2", expect.stringContaining("RangeError"), "3"]);
});
