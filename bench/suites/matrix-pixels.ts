import * as M from "@scope/matrix";
import { evolve } from "@scope/matrix/game";
import { retained, timed } from "../harness/measure.js";
import { checksum } from "../harness/random.js";
import type { Contender, Row, Suite } from "../harness/suite.js";
import { OURS, within } from "../harness/targets.js";

const SIDE = 1024;
const MIDDLE = SIDE / 2;
const PLAIN = "plain rows";
const BLACK = 0xff000000;
const WHITE = 0xffffffff;
const VERSIONS = 40;

type Image = M.Matrix<number>;

/** An opaque pixel, as a `Uint32Array` over ImageData has it. No two are the same. */
const pixel = (x: number, y: number): number => BLACK + y * SIDE + x;
const line = <A>(f: (at: number) => A): A[] => Array.from({ length: SIDE }, (_, at) => f(at));
const digestOf = (pixels: Iterable<number>): number =>
  checksum(new Uint8Array(Uint32Array.from(pixels).buffer));

function row(
  name: string,
  ours: (image: Image) => Iterable<number>,
  plain: (rows: number[][]) => number[][] | Uint32Array,
  factor?: number,
): Row {
  const withMatrix: Contender = () => {
    const image = M.matrix(SIDE, SIDE, pixel);
    return timed({ run: () => ours(image), digest: digestOf });
  };
  const withRows: Contender = () => {
    const rows = line((y) => line((x) => pixel(x, y)));
    return timed({
      run: () => plain(rows),
      digest: (made) => digestOf(Array.isArray(made) ? made.flat() : made),
    });
  };
  return { name, contenders: { [OURS]: withMatrix, [PLAIN]: withRows }, targets: [within(PLAIN, factor)] };
}

const screen = new Uint32Array(SIDE * SIDE);

function draw(rows: number[][]): Uint32Array {
  for (let y = 0, at = 0; y < SIDE; y++) {
    const cells = rows[y];
    for (let x = 0; x < SIDE; x++) screen[at++] = cells[x];
  }
  return screen;
}

const inserted = <A>(items: A[], item: A): A[] => items.slice(0, MIDDLE).concat([item], items.slice(MIDDLE));
const invert = (colour: number): number => BLACK + WHITE - colour;
const erase = (colour: number): number => (colour === BLACK ? WHITE : colour);

function kept(name: string, edit: (image: Image) => Image): Row {
  const ours: Contender = async () => {
    const image = M.matrix(SIDE, SIDE, pixel);
    const measure: Contender = () =>
      retained({
        run: () => Array.from({ length: VERSIONS }, () => edit(image)),
        digest: ([version]) => [digestOf(image), digestOf(version)],
        operations: VERSIONS,
      });
    // Compiling the code and clearing up after the set-up both change the memory in use, so the first result is dropped.
    await measure();
    return measure();
  };
  return { name, contenders: { [OURS]: ours } };
}

const suite: Suite = () => [
  {
    title: "Editing a 1024² image",
    method:
      "Each cell is a pixel of 32 bits. The plain code works on nested arrays, and like ours leaves the old version as it was. Rows and columns go in at the middle.",
    unit: "time",
    rows: [
      row("`copyTo` a `Uint32Array`", (image) => M.copyTo(image, screen), draw, 3),
      row(
        "`insertRows`",
        (image) => M.insertRows(image, MIDDLE, M.repeat(SIDE, 1, WHITE)),
        (rows) => inserted(rows, new Array<number>(SIDE).fill(WHITE)),
      ),
      row(
        "`insertCols`",
        (image) => M.insertCols(image, MIDDLE, M.repeat(1, SIDE, WHITE)),
        (rows) => rows.map((cells) => inserted(cells, WHITE)),
      ),
      row(
        "`map`, every pixel changes",
        (image) => M.map(image, invert),
        (rows) => rows.map((cells) => cells.map(invert)),
      ),
      row(
        "`map`, one pixel changes",
        (image) => M.map(image, erase),
        (rows) => rows.map((cells) => cells.map(erase)),
      ),
    ],
  },
  {
    title: "Memory for each version of a 1024² image",
    method: "What one more version keeps alive, beside the image that it was made from.",
    unit: "bytes",
    rows: [
      kept("`map`, every pixel changes", (image) => M.map(image, invert)),
      kept("`map`, one pixel changes", (image) => M.map(image, erase)),
      kept("`indexedMap`, one pixel changes", (image) =>
        M.indexedMap(image, (_x, _y, colour) => erase(colour)),
      ),
      kept("`zipWith`, one pixel changes", (image) => M.zipWith(image, image, erase)),
      kept("`evolve`, one pixel changes", (image) => evolve(image, erase)),
      kept("`resize` by a row", (image) => M.resize(image, SIDE, SIDE + 1, WHITE)),
      kept("`insertRows` at the middle", (image) => M.insertRows(image, MIDDLE, M.repeat(SIDE, 1, WHITE))),
    ],
  },
];
export default suite;
