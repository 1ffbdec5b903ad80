import * as M from "@scope/matrix";
import { expect, test } from "vitest";

const m = M.numbered(3, 1);

test("a draft reads its own writes, and ignores the outside", () => {
  const edited = M.edit(m, ({ get, set, update }) => {
    set(0, 0, 7);
    set(1, 0, Number(get(0, 0)) + (get(3, 0) ?? 1));
    update(1, 0, (n) => n * 10);
    update(-1, 0, () => expect.unreachable());
  });
  expect([[...edited], [...m]]).toEqual([
    [7, 80, 2],
    [0, 1, 2],
  ]);
});

test("if the callback throws, the matrix is intact and the draft is dead", () => {
  const drafts: M.Draft<number>[] = [];
  expect(() =>
    M.edit(m, (draft) => {
      drafts.push(draft);
      draft.set(0, 0, 7);
      throw new Error("changed my mind");
    }),
  ).toThrow("changed my mind");
  const result = M.edit(m, (draft) => {
    drafts.push(draft);
    draft.set(0, 0, 7);
  });
  for (const draft of drafts) {
    for (const use of [() => draft.get(0, 0), () => draft.set(0, 0, 9), () => draft.update(9, 9, Number)]) {
      expect(use).toThrow(/^Matrix.edit: the draft was used at .* after its callback had ended/);
    }
  }
  expect([[...m], [...result]]).toEqual([
    [0, 1, 2],
    [7, 1, 2],
  ]);
});

test("an async callback is refused, since its later writes would be lost", () => {
  const later: (draft: M.Draft<number>) => unknown = () => Promise.resolve();
  expect(() => M.edit(m, later)).toThrow(/returned a promise/);
});

test("edits nest without touching each other", () => {
  const outer = M.edit(m, (draft) => {
    draft.set(0, 0, 7);
    expect([...M.edit(m, (inner) => inner.set(1, 0, 8))]).toEqual([0, 8, 2]);
  });
  expect([...outer]).toEqual([7, 1, 2]);
});

test("setMany takes endless values", () => {
  function* nines() {
    for (;;) yield 9;
  }
  expect([
    ...M.setMany(
      m,
      [
        [0, 0],
        [2, 0],
      ],
      nines(),
    ),
  ]).toEqual([9, 1, 9]);
});

test("changes goes by identity, where diff goes by content", () => {
  const [a, b] = [M.rowVector([[1]]), M.rowVector([[1]])];
  expect([M.changes(a, b), M.diff(a, b)]).toEqual([[[0, 0, [1]]], []]);
  expect(() => M.changes(m, a)).toThrow("Matrix.changes: the sizes differ, 3×1 and 1×1");
});

test("a string of values has one character for each point", () => {
  const m = M.fromText("...");
  const two: M.Point[] = [
    [0, 0],
    [2, 0],
  ];
  expect([...M.setMany(m, two, "👍🏽>")]).toEqual(["👍🏽", ".", ">"]);
  expect(M.toText(M.setMany(m, two, ["#"]))).toBe("#..");
  for (const text of ["", "#", "👍🏽", "wall"]) {
    for (const write of [
      () => M.setMany(m, two.values(), text),
      () => M.updateManyWith(m, two, text, String),
    ]) {
      expect(write).toThrow(TypeError);
      expect(write).toThrow("use updateMany");
    }
  }
});
