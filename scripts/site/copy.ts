// Says what the Copy button of each block of code gives. theme.ts does the copying.
import { asProgram } from "../docs/claims.js";
import { blocksIn } from "../docs/extract.js";

/** Outside a module, `await` is an error at the top of a file. */
const HOW_TO_RUN = "// Save this as a module, such as example.mts, and run it with: npx tsx example.mts\n";

/**
 * Gives each example its whole program. With `imports`, as in a doc comment, the ones that it needs are shown too.
 * Otherwise, an example that goes on from earlier ones says so.
 */
export function withPrograms(markdown: string, imports?: string): string {
  return blocksIn(markdown, imports).reduceRight((text, { start, end, code, setup }) => {
    const block = text.slice(start, end);
    const indent = /^ */.exec(block)?.[0] ?? "";
    const shown = imports === undefined ? block : block.replace("\n", () => `\n${setup}`);
    const kind = imports === undefined && setup !== "" ? "example continued" : "example";
    const open = `<div class="${kind}" data-program="${encodeURIComponent(HOW_TO_RUN + asProgram(setup + code))}">`;
    return `${text.slice(0, start)}${indent}${open}\n\n${shown}\n\n${indent}</div>\n${text.slice(end)}`;
  }, markdown);
}

/** Code that is only for reading, such as a signature, and so has no Copy button. */
export function listing(code: string, language = "ts"): string {
  return `<div class="listing">\n\n~~~~${language}\n${code.trimEnd()}\n~~~~\n\n</div>`;
}
