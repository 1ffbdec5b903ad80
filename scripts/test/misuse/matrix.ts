import { eqStrict, monoidSum, ordNumber, semigroupFirst } from "@scope/constraint";
import * as M from "@scope/matrix";
import { type Table, also, anything, because, entry, only, point, points, text } from "./table.js";

const grid = M.numbered(3, 3);
const saved: unknown = JSON.parse(JSON.stringify(grid));
const m = also(grid, saved, M.rows(grid), "text", [42], null);
const n = only(1, undefined, null, "1", {}, [0, 0]);
// A coordinate that is missing is outside the matrix.
const at = only(1, "1", {}, [0, 0]);
const wholeAt = also(at, 1.5, NaN);
const radius = also(n, -1);
const p = also(point([1, 1]), [1.5, 1], [1, NaN], ["1", "1"]);
const list = also(points([[1, 1]]), [[1.5, 1]]);
const cell = also([0, 0, 1], [0, 0], { x: 0, y: 0, value: 1 });
const value = anything(7);
const f = () => 1;
const test = () => true;
const eq = also(eqStrict, ordNumber);
const ord = also(ordNumber, eqStrict);
const notAround = [
  "odd-r",
  true,
  { diagonal: "sometimes" },
  { hexagons: "odd-r", diagonal: "no-squeezing" },
  { wrap: "no" },
  { wrapX: "no" },
  { wrapY: "no" },
  { hexagons: true },
  { hexagons: "odd-r", diagonal: true },
];
const around = only({}, null, false, 8, [], { diagonal: 4 }, ...notAround);
const sight = also(
  around,
  ...[90, "E", {}, { facing: "E" }, { facing: "east", angle: 90 }, { facing: 0, angle: 90 }].map((cone) => ({
    cone,
  })),
  ...[-1, 361, NaN, "90"].map((angle) => ({ cone: { facing: "E", angle } })),
  ...[{ x: 1, y: 1 }, [1], [1, NaN], [Infinity, 0], [null, null]].map((facing) => ({
    cone: { facing, angle: 90 },
  })),
  ...[f, grid, { eye: 1 }, { ground: grid, eye: 1 }, { ground: f, top: 2, eye: 1 }].map((heights) => ({
    heights,
  })),
  ...[undefined, -1, NaN, "1", f].map((eye) => ({ heights: { ground: f, eye } })),
);
const tile = { hexagons: "odd-r", width: 14, height: 12 };
const shape = also(
  tile,
  "odd-r",
  { hexagons: "odd-r" },
  { ...tile, hexagons: undefined },
  { ...tile, width: "14" },
  { ...tile, height: 0 },
  { ...tile, side: 13 },
);
const mover = also({ cost: f }, { cost: 1 }, { cost: f, diagonal: true });

/** The same row for several names, given as one string. */
const each = (names: string, row: Table["rows"][string]): Table["rows"] =>
  Object.fromEntries(names.split(" ").map((name) => [name, row]));

export default [
  entry("@scope/matrix", {
    ...because("takes nothing", "empty"),
    ...because("is constraint's own", "pipe"),
    repeat: [n, n, value],
    matrix: [n, n, f],
    square: [n, f],
    ...each("numbered numbered1", [n, n]),
    ...each("rowVector colVector", [[1]]),
    fromList: [also([[1]], [1], [null])],
    fromFlat: [n, n, [1]],
    fromText: [
      only("#", undefined, null, 42, {}, ["#"], f),
      only({ pad: "." }, null, 2, ".", true, { pad: 0 }, { dedent: "no" }),
    ],
    fromJSON: [also(saved, JSON.stringify(grid), { ...M.toJSON(grid), nullMeans: [0] })],

    ...each("width height size isSquare isEmpty toJSON transpose flipX flipY", [m]),
    ...each("rows cols toList flatten flattenArray toIndexedList firstRow lastRow firstCol lastCol", [m]),
    toText: [only(grid, null, 42, "text", {}, saved, M.rows(grid)), only(String, null, 2, "text", {})],

    ...each("get inBounds", [m, at, at]),
    set: [m, wholeAt, wholeAt, value],
    update: [m, wholeAt, wholeAt, f],
    getMany: [m, list],
    edit: [m, f],
    setMany: [m, list, also([1], "wall")],
    setManyWith: [
      m,
      [1],
      also(
        () => [0, 0],
        () => ({ x: 0, y: 0 }),
      ),
      f,
    ],
    updateMany: [m, list, f],
    updateManyWith: [m, list, [1], f],
    applyChanges: [m, also([[0, 0, 1]], [[0, 0]], [0, 0, 1], [{ x: 0, y: 0, value: 1 }])],
    paste: [m, n, n, m],
    pasteWith: [m, n, n, m, f],

    ...each("map indexedMap forEach find findAll count some every filterRows filterCols", [m, test]),
    reduce: [m, value, f],
    ...each("getRow getCol", [m, only(1, "1", {}, [0, 0])]),
    ...each("rotate takeRows takeCols takeRowsEnd takeColsEnd", [m, n]),
    ...each("dropRows dropCols dropRowsEnd dropColsEnd", [m, n]),
    slice: [m, n, n, n, n],
    crop: [m, n, n, n, n, value],
    resize: [m, n, n, value],
    ...each("insertRows insertCols", [m, also(n, -1, 0.5, 4), also(m, M.numbered(2, 2))]),
    ...each("removeRows removeCols", [m, also(n, -1, 0.5, 4), also(n, -1, 0.5)]),
    roll: [m, also(n, 0.5), also(n, Infinity)],
    copyTo: [
      also(m, M.map(grid, String)),
      also(
        new Uint8Array(9),
        new Uint8Array(8),
        new BigInt64Array(9),
        M.flatten(grid),
        new DataView(new ArrayBuffer(9)),
      ),
    ],

    ...each("changes comm diff concatX concatY", [m, m]),
    ...each("zipWith compare compareI", [m, m, test]),
    ...each("commBy diffBy", [m, m, eq]),
    compareCells: [cell, cell, test],
    combineCells: [cell, cell],
    ...each("minimum maximum sortRows sortCols", [m, ord]),
    ...each("sortRowsBy sortColsBy", [m, f, ord]),
    compareWith: [m, m, ord],
    clamp: [m, value, value, ord],
    concatAll: [m, also(monoidSum, semigroupFirst)],
    eqMatrix: [eq],
    ordMatrix: [ord],
  }),
  entry("@scope/matrix/game", {
    neighbors: [m, wholeAt, wholeAt, around],
    neighborAt: [m, p, also(text("N"), "north"), around],
    evolve: [m, f, around],
    region: [m, p, test, around],
    regions: [m, test, around],
    floodFill: [m, p, value, around],
    line: [p, p, around],
    distance: [m, p, p, around],
    ring: [m, p, n, n, around],
    ...each("hexCenter hexCorners", [p, shape]),
    hexAt: [n, n, shape],
    fieldOfView: [m, p, radius, test, sight],
    ...each("canSee lineOfSight", [m, p, p, test, sight]),
    pathfinder: [m, mover],
    findPath: [m, p, p, mover],
  }),
];
