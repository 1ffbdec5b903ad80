// An example says what it gives with `value; // => expected` and `value; // throws Kind`.
import ts from "typescript";
import { CLAIM, descendants, parse } from "./complete.js";
import type { Example } from "./extract.js";

type Rewrite = (actual: string, expected: string) => string;

function rewriteClaims(code: string, gives: Rewrite, throws: Rewrite): string {
  const statements = descendants(parse(code)).filter(ts.isExpressionStatement);
  // From the end, so that the positions of the others stay right.
  return statements
    .sort((a, b) => b.end - a.end)
    .reduce((text, node) => {
      const claim = CLAIM.exec(code.slice(node.end));
      if (!claim) return text;
      const rewritten = (claim[1] === "=>" ? gives : throws)(node.expression.getText(), claim[2]);
      return text.slice(0, node.getStart()) + rewritten + text.slice(node.end + claim[0].length);
    }, code);
}

/** A module in which the claims are assertions. */
export function asTest({ where, code }: Example): string {
  const body = rewriteClaims(
    code,
    (actual, expected) => `expect(${actual}).toStrictEqual(${expected});`,
    (actual, kind) => `expect(() => ${actual}).toThrow(${kind});`,
  );
  const stray = /\/\/ (=>|throws ).*/.exec(body);
  if (stray)
    throw new Error(`${where}: "${stray[0]}" does not follow an expression, so nothing would check it`);
  return `import { expect } from "vitest";\n${body}`;
}

/** A program that prints each result, and goes on after an error that it means to show. */
export function asProgram(code: string): string {
  return rewriteClaims(
    code,
    (actual, expected) => `console.log(${actual}); // => ${expected}`,
    (actual, kind) => `try {\n  ${actual};\n} catch (error) {\n  console.log(String(error)); // ${kind}\n}`,
  );
}
