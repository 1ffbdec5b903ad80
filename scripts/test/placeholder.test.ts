import { expect, test } from "vitest";
import { refusal } from "../release/placeholder.js";

const placeholder = ["@", "scope/matrix"].join("");

test("the placeholder scope can be published only to a rehearsal's registry", () => {
  for (const registry of [undefined, "", "https://registry.example/", "http://127.0.0.1.example/"]) {
    expect(refusal(placeholder, registry)).toContain("placeholder");
  }
  expect([refusal(placeholder, "http://127.0.0.1:4873/"), refusal("@acme/matrix", undefined)]).toEqual([
    undefined,
    undefined,
  ]);
});

test("so can a README whose links lead out of its package", () => {
  const relative = "[Recipes](../../docs/recipes.md)";
  expect(refusal("@acme/matrix", undefined, relative)).toContain("links to ../../docs/recipes.md");
  expect([
    refusal("@acme/matrix", "http://127.0.0.1:4873/", relative),
    refusal("@acme/matrix", undefined, "[Recipes](https://example.com/docs/recipes.md), [below](#limits)"),
  ]).toEqual([undefined, undefined]);
});
