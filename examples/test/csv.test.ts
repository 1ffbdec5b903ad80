import { readFileSync } from "node:fs";
import { fail, ok, warn } from "@scope/these/outcome";
import { expect, test } from "vitest";
import { importPlayers } from "../csv/import.js";

const sample = readFileSync(new URL("../csv/players.csv", import.meta.url), "utf8");
const read = (text: string, encoding?: BufferEncoding) => importPlayers(Buffer.from(text, encoding));
const ann = { name: "Ann", email: "ann@example.com", level: 12 };

const imported = warn(
  [
    ann,
    { name: "Brontë, Émile", email: "emile@example.com", level: 7 },
    { name: 'Eve "the Red"', email: "eve@example.com", level: 1200 },
  ],
  'row 4: name "" is empty',
  'row 4: email "nobody" is no email address',
  'row 5: level "high" is no whole number',
);

test("the good rows are kept, and each problem has its row", () => {
  expect(read(sample)).toStrictEqual(imported);
});

test("as Windows and spreadsheets save it", () => {
  expect(read(`\ufeff${sample.replace(/\r?\n/g, "\r\n")}`)).toStrictEqual(imported);
  expect(read(`\ufeff${sample.replace(/,(?! )/g, "\t")}`, "utf16le")).toStrictEqual(imported);
  expect(read(`sep=,\n${sample}`)).toStrictEqual(imported);
  expect(read("Level; Name ;Email;\n12.0;Ann;ann@example.com;\n;;;")).toStrictEqual(ok([ann]));
});

test.each([
  '"Notes, misc";name;email;level\nx;Ann;ann@example.com;12',
  '"Notes,\nmisc";name;email;level\nx;Ann;ann@example.com;12',
  '"a;b;c;d;e",name,email,level\nx,Ann,ann@example.com,12',
  "name;Notes, misc;email;level\nAnn;a, b;ann@example.com;12;;",
  "sep=|\nname|email|level\nAnn|ann@example.com|12",
  "sep=:\nname:email:level\nAnn:ann@example.com:12",
  "\n\nname|email|level\nAnn|ann@example.com|12",
])("the separator of %j is found", (text) => {
  expect(read(text)).toStrictEqual(ok([ann]));
});

test("rows with too few fields do not hide the separator", () => {
  expect(read("name;email;level\nAnn;ann@example.com;12\nBo\nCy\nDi\nEd").right).toEqual([ann]);
});

test("an empty row and a field of two lines each count as one row", () => {
  expect(
    read('name,email,level\n\n"A\nB",a@example.com,1\nC,c@example.com\nD,d@example.com,1,200'),
  ).toStrictEqual(
    warn(
      [{ name: "A\nB", email: "a@example.com", level: 1 }],
      'row 4: level "" is no whole number',
      "row 5: has more fields than the header",
    ),
  );
});

test("a file that cannot be read fails as a whole", () => {
  const noHeader = fail("the first row must name the columns name, email, level, once each");
  expect(["", "name,email", "name,email,level,name"].map((text) => read(text))).toStrictEqual([
    noHeader,
    noHeader,
    noHeader,
  ]);
  expect(read("PK\x03\x04\x14\0").left).toEqual([expect.stringContaining("save it as CSV")]);
  expect(read(sample, "latin1")).toStrictEqual(fail("the file is not valid UTF-8 text: save it as UTF-8"));
  expect(read('name,email,level\n"Ann,ann@example.com,1')).toStrictEqual(
    fail("row 2: Quoted field unterminated"),
  );
});
