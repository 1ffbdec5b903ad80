import * as M from "@scope/matrix";
import fc from "fast-check";
import { expect, test } from "vitest";

const utf16 = (text: string) => Buffer.from(text, "utf16le");
const CHARACTERS = ["#", " ", "é", "e\u0301", "─", "🙂", "👍🏽", "👨‍👩‍👧", "🇸🇪", "한"];

test.each<[string, string | Uint8Array | ArrayBuffer]>([
  ["LF", "#é\n 🙂"],
  ["CRLF", "#é\r\n 🙂\r\n"],
  ["CR", "#é\r 🙂\r"],
  ["empty lines around", "\n\r\n#é\n 🙂\n\n\n"],
  ["a mark in a string", "\ufeff#é\n 🙂"],
  ["UTF-8", Buffer.from("#é\n 🙂")],
  ["UTF-8 with a mark", Buffer.from("\ufeff\n#é\n 🙂")],
  ["UTF-16LE", utf16("\ufeff#é\r\n 🙂")],
  ["UTF-16BE", utf16("\ufeff#é\r\n 🙂").swap16()],
  ["an ArrayBuffer", new TextEncoder().encode("#é\n 🙂").buffer],
])("%s gives the same grid", (_, source) => {
  expect(M.rows(M.fromText(source))).toEqual([
    ["#", "é"],
    [" ", "🙂"],
  ]);
});

test("a cell is a character as a person sees it, on lines of any length", () => {
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...CHARACTERS), { minLength: 1, maxLength: 400, size: "max" }),
      (cells) => {
        const m = M.fromText(cells.join(""));
        expect([M.flatten(m), M.toText(m)]).toEqual([cells, cells.join("")]);
      },
    ),
  );
  expect(M.size(M.fromText(`a${"\u0301".repeat(1000)}b`))).toEqual([2, 1]);
  expect(M.size(M.fromText("─".repeat(200_000)))).toEqual([200_000, 1]);
});

test("no text is the empty matrix", () => {
  expect([M.size(M.fromText("\n\n")), M.size(M.fromText(new Uint8Array())), M.toText(M.empty())]).toEqual([
    [0, 0],
    [0, 0],
    "",
  ]);
});

test("ragged lines name the line of the file and the pad option", () => {
  expect(() => M.fromText("\n###\n##")).toThrow(
    new RangeError(
      "Matrix.fromText: line 3 has 2 characters, line 2 has 3; the pad option fills short lines",
    ),
  );
  expect(M.toText(M.fromText("#\n\n###\n", { pad: "." }))).toBe("#..\n...\n###");
});

test.each<[string, string | Uint8Array, string]>([
  ["Latin-1", Buffer.from("##\n#é", "latin1"), "line 2 is not valid UTF-8"],
  ["cut-off UTF-16", utf16("\ufeff##").subarray(0, 5), "line 1 is not valid UTF-16LE"],
  ["UTF-16 without a mark", utf16("##"), "line 1 has a NUL character"],
  ["UTF-32", new Uint8Array([0xff, 0xfe, 0, 0, 35, 0, 0, 0]), "line 1 has a NUL character"],
  ["NUL in a string", "#\n\0", "line 2 has a NUL character"],
  ["an array of lines", ["#"] as never, 'expected a string or bytes, got ["#"]'],
])("%s is refused", (_, source, message) => {
  expect(() => M.fromText(source, { pad: " " })).toThrow(`Matrix.fromText: ${message}`);
});

test("toText, with and without show, in both styles", () => {
  const m = M.numbered(2, 2);
  const show = (n: number) => "abcd"[n];
  expect([M.toText(m), M.pipe(m, M.toText()), M.toText(m, undefined)]).toEqual(Array(3).fill("01\n23"));
  expect([M.toText(m, show), M.pipe(m, M.toText(show))]).toEqual(Array(2).fill("ab\ncd"));
});
