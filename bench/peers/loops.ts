// Whole-grid work as one would write it by hand, over nested arrays. None of it changes its input.

export function floodFill<A>(rows: A[][], startX: number, startY: number, value: A): A[][] {
  const next = rows.map((row) => row.slice());
  const old = rows[startY][startX];
  const [width, height] = [rows[0].length, rows.length];
  const stack = new Int32Array(width * height);
  let size = 0;
  const visit = (x: number, y: number): void => {
    if (next[y][x] !== old) return;
    next[y][x] = value;
    stack[size++] = y * width + x;
  };
  visit(startX, startY);
  while (size > 0) {
    const index = stack[--size];
    const y = (index / width) | 0;
    const x = index - y * width;
    if (y > 0) visit(x, y - 1);
    if (y < height - 1) visit(x, y + 1);
    if (x > 0) visit(x - 1, y);
    if (x < width - 1) visit(x + 1, y);
  }
  return next;
}

/** Rows from columns, read upwards for a clockwise turn. */
export function turn<A>(rows: A[][], clockwise: boolean): A[][] {
  const height = rows.length;
  const next = new Array<A[]>(rows[0].length);
  for (let y = 0; y < next.length; y++) {
    const row = (next[y] = new Array<A>(height));
    for (let x = 0; x < height; x++) row[x] = rows[clockwise ? height - 1 - x : x][y];
  }
  return next;
}

export function crop<A>(
  rows: A[][],
  left: number,
  top: number,
  width: number,
  height: number,
  fill: A,
): A[][] {
  const next = new Array<A[]>(height);
  for (let y = 0; y < height; y++) {
    const source = top + y >= 0 && top + y < rows.length ? rows[top + y] : [];
    const row = (next[y] = new Array<A>(width));
    for (let x = 0; x < width; x++)
      row[x] = left + x >= 0 && left + x < source.length ? source[left + x] : fill;
  }
  return next;
}

export function slice<A>(rows: A[][], x0: number, x1: number, y0: number, y1: number): A[][] {
  const next = new Array<A[]>(y1 - y0);
  for (let y = y0; y < y1; y++) {
    const source = rows[y];
    const row = (next[y - y0] = new Array<A>(x1 - x0));
    for (let x = x0; x < x1; x++) row[x - x0] = source[x];
  }
  return next;
}

export function zipWith<A, B, C>(a: A[][], b: B[][], f: (a: A, b: B) => C): C[][] {
  const next = new Array<C[]>(a.length);
  for (let y = 0; y < a.length; y++) {
    const [first, second] = [a[y], b[y]];
    const row = (next[y] = new Array<C>(first.length));
    for (let x = 0; x < first.length; x++) row[x] = f(first[x], second[x]);
  }
  return next;
}

export function indexedMap<A, B>(rows: A[][], f: (x: number, y: number, value: A) => B): B[][] {
  const next = new Array<B[]>(rows.length);
  for (let y = 0; y < rows.length; y++) {
    const source = rows[y];
    const row = (next[y] = new Array<B>(source.length));
    for (let x = 0; x < source.length; x++) row[x] = f(x, y, source[x]);
  }
  return next;
}

export function forEach<A>(rows: A[][], visit: (x: number, y: number, value: A) => void): void {
  for (let y = 0; y < rows.length; y++) {
    const row = rows[y];
    for (let x = 0; x < row.length; x++) visit(x, y, row[x]);
  }
}
