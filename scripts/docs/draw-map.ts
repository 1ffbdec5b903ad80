// Draws small maps as SVG, with paths and numbers on them.
import * as M from "@scope/matrix";

const CELL = 28;
const MARGIN = 12;
const CAPTION = 24;
/** The width of a page's text on a phone, and the smallest letters that are easy to read there. */
const PHONE = { width: 342, letters: 13 };
const TILES: Record<string, string | undefined> = { "#": "#475569", "~": "#d9b98c" };

export const BLUE = "#1d4ed8";
export const RED = "#dc2626";
export const GREY = "#94a3b8";

const centre = (n: number): number => (n + 0.5) * CELL;
const corners = (points: readonly M.PointLike[]): string =>
  points.map(([x, y]) => `${centre(x)},${centre(y)}`).join(" ");

export const square = ([x, y]: M.PointLike, fill: string): string =>
  `<rect x="${x * CELL}" y="${y * CELL}" width="${CELL}" height="${CELL}" fill="${fill}"/>`;

/** Darkens a cell, and lets what is on it show through. */
export const shade = (point: M.PointLike): string => square(point, "rgba(15,23,42,0.45)");

export const dot = ([x, y]: M.PointLike, fill: string, radius = 8): string =>
  `<circle cx="${centre(x)}" cy="${centre(y)}" r="${radius}" fill="${fill}"/>`;

export const goal = ([x, y]: M.PointLike): string =>
  `<circle cx="${centre(x)}" cy="${centre(y)}" r="9" fill="none" stroke="${RED}" stroke-width="3"/>`;

export const label = ([x, y]: M.PointLike, text: string | number): string =>
  `<text x="${centre(x)}" y="${centre(y) + 5}">${text}</text>`;

export const stroke = (points: readonly M.PointLike[], colour = BLUE, dashed = false): string =>
  `<polyline points="${corners(points)}" fill="none" stroke="${colour}" stroke-width="3" stroke-linejoin="round"${dashed ? ' stroke-dasharray="4 4"' : ""}/>`;

/** A path, with the unit at its start and a small dot at its end. */
export const route = (points: readonly M.PointLike[]): string[] => [
  stroke(points),
  dot(points[0], BLUE),
  dot(points[points.length - 1], BLUE, 4),
];

export interface Panel {
  readonly map: M.Matrix<string>;
  readonly caption: string;
  /** Shapes to draw under the grid lines, and over them. */
  readonly under?: readonly string[];
  readonly over: readonly string[];
}

function drawPanel({ map, caption, under = [], over }: Panel): string[] {
  const [width, height] = [M.width(map) * CELL, M.height(map) * CELL];
  const columns = Array.from({ length: M.width(map) + 1 }, (_, x) => `M${x * CELL} 0v${height}`);
  const rows = Array.from({ length: M.height(map) + 1 }, (_, y) => `M0 ${y * CELL}h${width}`);
  const tiles = M.toIndexedList(map).flatMap((cell) => {
    const fill = TILES[cell[2]];
    return fill ? [square(cell, fill)] : cell[2] === "T" ? [dot(cell, "#15803d", 12)] : [];
  });
  return [
    ...tiles,
    ...under,
    `<path d="${[...columns, ...rows].join("")}" stroke="#cbd5e1"/>`,
    ...over,
    `<text x="${width / 2}" y="${height + CAPTION - 4}">${caption}</text>`,
  ];
}

/** A whole SVG file. Its letters are large enough for a phone, and it has its own background, to suit light and dark pages. */
export function svg(width: number, height: number, shapes: readonly string[]): string {
  const letters = Math.ceil(PHONE.letters * Math.max(1, width / PHONE.width));
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Arial, Helvetica, sans-serif" font-size="${letters}" text-anchor="middle" fill="#0f172a">`,
    `<rect width="${width}" height="${height}" rx="8" fill="#fff"/>`,
    ...shapes,
    "</svg>\n",
  ].join("\n");
}

/** Panels of one size, with as many in a row as fit on a phone. */
export function picture(...panels: Panel[]): string {
  const width = M.width(panels[0].map) * CELL + 2 * MARGIN;
  const height = M.height(panels[0].map) * CELL + CAPTION + 2 * MARGIN;
  const across = Math.min(panels.length, Math.max(1, Math.floor(PHONE.width / width)));
  return svg(
    width * across,
    height * Math.ceil(panels.length / across),
    panels.flatMap((panel, i) => [
      `<g transform="translate(${MARGIN + (i % across) * width} ${MARGIN + Math.floor(i / across) * height})">`,
      ...drawPanel(panel),
      "</g>",
    ]),
  );
}
