import { Both, That, This } from "@scope/these";
import keep from "../../level/keep.txt?raw";
import { Autosave } from "./autosave.js";
import { Editor } from "./editor.js";
import { fileCommands } from "./file-menu.js";
import { open } from "./files.js";
import { listenToKeys } from "./keyboard.js";
import type { Mode } from "./mode.js";
import { say } from "./page.js";
import { writeLegend } from "./panel.js";
import { listenToPointers } from "./pointer.js";
import { type Scene, cave, rotated } from "./scene.js";
import { type Command, createToolbar } from "./toolbar.js";
import { View } from "./view.js";

const builtIn = open("keep.txt", new TextEncoder().encode(keep)).right ?? cave(64);
const autosave = new Autosave();
const first = autosave.restored ?? builtIn;
const view = new View(first);
const editor = new Editor(first, view, refresh);
const mode = (): Mode => editor;

/** Brings the page up to date. */
function refresh(): void {
  say("");
  autosave.keep(editor.scene);
  view.show(mode().scene);
  view.showCursor(editor.focus);
  refreshToolbar();
}

function act(change: () => void): () => void {
  return () => {
    change();
    refresh();
  };
}

function replace(scene: Scene): void {
  editor.history.step(scene);
  refresh();
}

function zoomBy(factor: number): void {
  const { focus } = mode();
  view.camera.zoomBy(factor, focus && [focus[0] + 0.5, focus[1] + 0.5]);
}

const TOOLS = [
  ["wall", "Wall", "■"],
  ["water", "Water", "≈"],
  ["floor", "Floor", "□"],
  ["fill", "Fill", "◩"],
  ["player", "Player", "●"],
  ["goal", "Goal", "◎"],
  ["pan", "Pan", "✥"],
] as const;

const refreshToolbar = createToolbar({
  "#files": [
    ...fileCommands(() => editor.scene, replace, autosave),
    { face: This("The keep"), run: () => replace(builtIn) },
    { face: This("512² cave"), run: () => replace(cave(512)) },
  ],
  "#edits": [
    {
      face: That({ glyph: "↶", name: "Undo" }),
      keys: ["ctrl+z"],
      isEnabled: () => mode().history.canUndo,
      run: act(() => mode().history.undo()),
    },
    {
      face: That({ glyph: "↷", name: "Redo" }),
      keys: ["ctrl+y", "ctrl+shift+z"],
      isEnabled: () => mode().history.canRedo,
      run: act(() => mode().history.redo()),
    },
    {
      face: Both("Rotate", { glyph: "↻", name: "Rotate" }),
      keys: ["r"],
      run: () => replace(rotated(editor.scene)),
    },
  ],
  "#tools": TOOLS.map(([tool, name, glyph], i): Command => ({
    face: Both(name, { glyph, name }),
    keys: [String(i + 1)],
    // While filling, the terrain that is poured shows as chosen too.
    isChosen: () => editor.tool === tool || (editor.tool === "fill" && editor.paint === tool),
    run: act(() => editor.choose(tool)),
  })),
  "#zoom": [
    { face: That({ glyph: "−", name: "Zoom out" }), keys: ["-"], run: () => zoomBy(0.5) },
    { face: That({ glyph: "+", name: "Zoom in" }), keys: ["+", "="], run: () => zoomBy(2) },
    { face: This("Fit"), keys: ["0"], run: () => view.camera.fit() },
  ],
});

listenToPointers(view.camera, mode);
listenToKeys(mode);
writeLegend();
refresh();
