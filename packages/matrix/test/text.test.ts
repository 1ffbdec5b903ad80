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
  ["Latin-1", Buffer.from("##\n#é", "latin1"), "the bytes are not valid UTF-8"],
  ["cut-off UTF-16", utf16("\ufeff##").subarray(0, 5), "the bytes are not valid UTF-16LE"],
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

test.each([
  ["a template literal", "\n    #.\n     #\n  ", "#.\n #"],
  ["tabs and CRLF", "\t\r\n\r\n\t\t#.\r\n\t\t.#\r\n\t \r\n", "#.\n.#"],
  ["a first line deeper than the rest", "   #\n  ##", " #\n##"],
  ["a tab against a space", "\t#\n #", "\t#\n #"],
  ["a blank line inside", "  ##\n\n  ##", "##\n~~\n##"],
  ["only blanks", " \n\t\n", ""],
])("dedent: %s", (_, source, expected) => {
  expect(M.toText(M.fromText(source, { dedent: true, pad: "~" }))).toBe(expected);
});

test("dedent undoes any indentation", () => {
  const lines = fc.array(fc.stringMatching(/^[#.][ #.]{3}$/), { minLength: 1 });
  fc.assert(
    fc.property(lines, fc.stringMatching(/^[ \t]*$/), (map, indent) => {
      const literal = `\n${map.map((line) => indent + line).join("\n")}\n${indent.slice(2)}`;
      expect(M.toText(M.fromText(literal, { dedent: true }))).toBe(map.join("\n"));
    }),
  );
});

test("an indented template literal is pointed to dedent, and with it, ragged lines to pad", () => {
  expect(() => M.fromText("\n    ##\n    ##\n  ")).toThrow(
    "line 4 has 2 characters, line 2 has 6; the dedent option",
  );
  expect(() => M.fromText(" \r\n    ##\r\n    #\r\n  ", { dedent: true })).toThrow(
    "line 3 has 1 characters, line 2 has 2; the pad option",
  );
});

test.each(["\x1a", "\r\n\x1a", "\r\n\x1a\x1a\x1a", "\r\n\x1a\r\n"])(
  "a file may end in %j, as under DOS",
  (end) => {
    expect(M.toText(M.fromText(Buffer.from(`#\x1a\r\n.#${end}`)))).toBe("#\x1a\n.#");
  },
);

test.each([
  ["a PNG", "89504e470d0a1a0a0000000d49484452"],
  ["a JPEG", "ffd8ffe000104a46494600010100"],
  ["a zip", "504b030414000000"],
  ["a gzip", "1f8b0800000000000003"],
])("%s is not text", (_, hex) => {
  expect(() => M.fromText(Buffer.from(hex, "hex"))).toThrow(/^Matrix.fromText: .*; save the file as text/);
});

test("among arrows, box drawings and shapes, each code unit is a character", () => {
  const all = Array.from({ length: 0x2c00 - 0x2190 }, (_, i) => String.fromCharCode(0x2190 + i));
  // The accent sends the second line through the segmenter.
  expect(M.size(M.fromText(`${all.join("")}e\n${all.join("")}e\u0301`))).toEqual([all.length + 1, 2]);
});
