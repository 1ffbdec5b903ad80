import { run, sort } from "@scope/constraint";
import * as M from "@scope/matrix";
import { Both, That, This } from "@scope/these";
import builtIn from "../../level/keep.txt?raw";
import { type Terrain, ordProblem, showProblem } from "../../level/level.js";
import { open, save } from "./files.js";
import { History } from "./history.js";
import { listenToBoard } from "./input.js";
import { element, setText } from "./page.js";
import { type Tool, cave, rotated, useTool } from "./scene.js";
import { type Command, createToolbar } from "./toolbar.js";
import { View } from "./view.js";

const MAX_FILE_MB = 40;

const history = new History(open("keep.txt", new TextEncoder().encode(builtIn)).right ?? cave(64));
const view = new View(history.present);
const picker = element("#file", HTMLInputElement);
let cursor = history.present.player;
let tool: Tool = "wall";
/** The terrain chosen last, which is what Fill pours. */
let paint: Terrain = "wall";

/** Makes a change, and then brings the page up to date. */
function act(change: () => void): () => void {
  return () => {
    setText("#message", "");
    change();
    view.show(history.present);
    moveCursor(cursor);
    refreshToolbar();
  };
}

function moveCursor([x, y]: M.Point): void {
  const [width, height] = M.size(history.present.tiles);
  cursor = [Math.max(0, Math.min(x, width - 1)), Math.max(0, Math.min(y, height - 1))];
  view.showCursor(cursor);
}

async function openFile(file: File | undefined): Promise<void> {
  if (!file) return;
  try {
    if (file.size > MAX_FILE_MB * 2 ** 20) throw new Error(`it is over ${MAX_FILE_MB} MB`);
    const outcome = open(file.name, new Uint8Array(await file.arrayBuffer()));
    if (outcome.tag === "This")
      throw new Error(run(sort(outcome.left), ordProblem).slice(0, 3).map(showProblem).join("; "));
    act(() => history.step(outcome.right))();
  } catch (error) {
    setText("#message", `Cannot open ${file.name}: ${(error as Error).message}`);
  }
}

function download(): void {
  const href = URL.createObjectURL(new Blob([save(history.present)], { type: "application/json" }));
  Object.assign(document.createElement("a"), {
    href,
    download: `${history.present.name.replace(/\.\w+$/, "")}.json`,
  }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

const TOOLS: readonly (readonly [Tool, label: string, glyph: string])[] = [
  ["wall", "Wall", "■"],
  ["water", "Water", "≈"],
  ["floor", "Floor", "□"],
  ["fill", "Fill", "◩"],
  ["player", "Player", "●"],
  ["goal", "Goal", "◎"],
];

const toolCommands = TOOLS.map(([choice, name, glyph], i): Command => ({
  face: Both(name, { glyph, name }),
  keys: [String(i + 1)],
  // While filling, the terrain that is poured shows as chosen too.
  isChosen: () => tool === choice || (tool === "fill" && paint === choice),
  run: act(() => {
    tool = choice;
    if (choice === "wall" || choice === "water" || choice === "floor") paint = choice;
  }),
}));

const refreshToolbar = createToolbar({
  Tools: toolCommands,
  Edit: [
    {
      face: That({ glyph: "↶", name: "Undo" }),
      keys: ["ctrl+z"],
      isEnabled: () => history.canUndo,
      run: act(() => history.undo()),
    },
    {
      face: That({ glyph: "↷", name: "Redo" }),
      keys: ["ctrl+y", "ctrl+shift+z"],
      isEnabled: () => history.canRedo,
      run: act(() => history.redo()),
    },
    {
      face: Both("Rotate", { glyph: "↻", name: "Rotate" }),
      keys: ["r"],
      run: act(() => history.step(rotated(history.present))),
    },
  ],
  Zoom: [
    { face: That({ glyph: "−", name: "Zoom out" }), keys: ["-"], run: () => view.zoomBy(0.5) },
    { face: That({ glyph: "+", name: "Zoom in" }), keys: ["+", "="], run: () => view.zoomBy(2) },
  ],
  File: [
    { face: This("Open"), keys: ["ctrl+o"], run: () => picker.click() },
    { face: This("Save"), keys: ["ctrl+s"], run: download },
    { face: This("512² cave"), run: act(() => history.step(cave(512))) },
  ],
});

listenToBoard({
  size: () => M.size(history.present.tiles),
  cursor: () => cursor,
  press: act(() => history.step(useTool(history.present, tool, paint, cursor, cursor))),
  move(to, drawing) {
    const from = cursor;
    moveCursor(to);
    if (drawing && tool !== "fill")
      act(() => history.extend(useTool(history.present, tool, paint, from, cursor)))();
  },
  reveal: () => view.revealCursor("nearest"),
});

picker.addEventListener("change", () => {
  void openFile(picker.files?.[0]);
  // So that choosing the same file again counts as a change.
  picker.value = "";
});
document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", (event) => {
  event.preventDefault();
  void openFile(event.dataTransfer?.files[0]);
});

moveCursor(cursor);
refreshToolbar();
