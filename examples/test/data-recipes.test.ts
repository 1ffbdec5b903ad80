// The recipes for images, tables and exports. recipes.test.ts checks their types.
import * as M from "@scope/matrix";
import { describe, expect, test, vi } from "vitest";
import { writeRecipes } from "../recipes/page.js";

const { load } = writeRecipes("data");

describe("the pixel editor", async () => {
  type Picture = M.Matrix<number>;
  interface History {
    now: Picture;
  }
  const { open, toImageData, rgba, edit, undo, redo } = await load<{
    open: (image: unknown) => History;
    toImageData: (picture: Picture) => ImageData;
    rgba: (...bytes: number[]) => number;
    edit: (history: History, change: (picture: Picture) => Picture) => History;
    undo: (history: History) => History;
    redo: (history: History) => History;
  }>("pixels.ts");

  // Node has no ImageData.
  class Image {
    readonly data: Uint8ClampedArray;
    constructor(
      readonly width: number,
      readonly height: number,
    ) {
      this.data = new Uint8ClampedArray(width * height * 4);
    }
  }
  vi.stubGlobal("ImageData", Image);
  const image = new Image(41, 3);
  image.data.forEach((_, i) => (image.data[i] = (i * 7) % 256));

  test("an image comes back byte for byte, and an edit changes four bytes of a copy", () => {
    const history = open(image);
    const expected = image.data.slice();
    expected.set([255, 0, 9, 255], (2 * 41 + 1) * 4);
    expect(toImageData(edit(history, M.set(1, 2, rgba(255, 0, 9))).now).data).toEqual(expected);
    expect(toImageData(history.now)).toEqual(image);
  });

  test("undo and redo walk the history, stop at its ends, and a new edit drops what was undone", () => {
    const paint = (history: History, color: number) => edit(history, M.set(0, 0, color));
    const color = (history: History) => M.get(history.now, 0, 0);
    const start = open(new Image(2, 2));
    const end = [1, 2, 2].reduce(paint, start);
    expect([end, undo(end), undo(undo(end)), undo(undo(undo(end)))].map(color)).toEqual([2, 1, 0, 0]);
    expect([redo(undo(undo(end))), redo(redo(undo(end))), redo(paint(undo(end), 3))].map(color)).toEqual([
      1, 2, 3,
    ]);
  });
});

describe("the table", async () => {
  const sales = [
    { customer: "Zoe", year: 2025, cents: null },
    { customer: "émile", year: 2024, cents: 500, shipped: new Date("2024-05-01") },
    { customer: "Ann", year: 2026, cents: 500 },
    { customer: "bob", year: 2026, cents: 0, shipped: new Date("2026-01-01") },
    { customer: "Ann", year: 2026, cents: null },
  ];
  const { sortSales, totalsSince } = await load<{
    sortSales: (rows: typeof sales, chosen: object[]) => typeof sales;
    totalsSince: (rows: typeof sales, year: number) => unknown;
  }>("table.ts");

  test.each([
    [[], [0, 1, 2, 3, 4]],
    [[{ name: "customer" }], [2, 4, 3, 1, 0]],
    [[{ name: "cents" }], [3, 1, 2, 0, 4]],
    [
      [{ name: "cents", descending: true }, { name: "customer" }],
      [2, 1, 3, 4, 0],
    ],
    [
      [
        { name: "shipped", descending: true },
        { name: "year", descending: true },
      ],
      [3, 1, 2, 4, 0],
    ],
  ])("sorts by %j, with missing values last", (chosen, order) => {
    expect(sortSales(sales, chosen).map((sale) => sales.indexOf(sale))).toEqual(order);
  });

  test("gives the totals from a year on, newest first", () => {
    expect(totalsSince(sales, 2025)).toEqual([
      [2026, 500],
      [2025, null],
    ]);
  });
});

test("the reconciliation pairs equal payments one to one, and reports the rest", async () => {
  const { reconcile } = await load<{ reconcile: (bank: object[], ledger: object[]) => unknown }>(
    "reconcile.ts",
  );
  const bank = [
    { day: "2026-03-02", cents: 1999, text: "BOOKS" },
    { day: "2026-03-02", cents: -29, text: "FEE" },
    { day: "2026-03-02", cents: 1999, text: "BOOKS AGAIN" },
  ];
  const ledger = [
    { booked: new Date("2026-03-03"), amount: 19.99, memo: "a day late" },
    { booked: new Date("2026-03-02T09:30Z"), amount: -0.29, memo: "fee" },
    { booked: new Date("2026-03-02T17:00Z"), amount: 19.99, memo: "books" },
  ];
  expect(reconcile(bank, ledger)).toEqual({
    matched: [
      [bank[0], ledger[2]],
      [bank[1], ledger[1]],
    ],
    notBooked: [bank[2]],
    notPaid: [ledger[0]],
  });
});
