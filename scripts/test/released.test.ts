import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { compareSeals, sealOf, sealsEverMade } from "../released/seals.js";

const program = (scope: string) => `import { min } from "${scope}/constraint";\n`;
const sealed = sealOf("first/a.ts", program("@one"));
const edited = sealOf("first/a.ts", `${program("@one")}// edited\n`);

test("an edit or a deletion breaks a seal, and a new program does not", () => {
  expect(compareSeals([sealed], [edited])).toEqual([expect.stringContaining("first/a.ts was edited")]);
  expect(compareSeals([sealed], [])).toEqual([expect.stringContaining("first/a.ts was deleted")]);
  expect(compareSeals([sealed], [sealed, sealOf("third/b.ts", "")])).toEqual([]);
});

test("another scope, or Windows line ends, break no seal", () => {
  expect(sealOf("first/a.ts", program("@two").replace("\n", "\r\n"))).toBe(sealed);
});

test("a seal that was committed counts even after it is replaced", () => {
  const checkout = mkdtempSync(join(tmpdir(), "seals-"));
  onTestFinished(() => rmSync(checkout, { recursive: true, force: true }));
  const git = (...args: string[]) =>
    execFileSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", ...args], {
      cwd: checkout,
    });
  git("init", "--quiet");
  mkdirSync(join(checkout, "scripts", "released"), { recursive: true });
  for (const line of [sealed, edited]) {
    writeFileSync(join(checkout, "scripts", "released", "seals.txt"), `${line}\n`);
    git("add", ".");
    git("commit", "--quiet", "--no-gpg-sign", "--message=Seal");
  }
  expect(compareSeals(sealsEverMade(checkout), [edited])).toEqual([expect.stringContaining("was edited")]);
});
