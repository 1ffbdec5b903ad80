// Connects the buttons, the keys and the pointers to the app, and starts it.
import { Both, That, This } from "@scope/these";
import {
  act,
  autosave,
  builtIn,
  camera,
  colony,
  editor,
  mode,
  play,
  replace,
  setGame,
  settings,
  start,
  startColony,
} from "./app.js";
import { fileCommands } from "./file-menu.js";
import { listenToKeys } from "./keyboard.js";
import { listenToPointers } from "./pointer.js";
import { cave, rotated } from "./scene.js";
import { type Command, createToolbar } from "./toolbar.js";

function zoomBy(factor: number): void {
  const { focus } = mode();
  camera.zoomBy(factor, focus && camera.layout.centre(focus));
}

const TOOLS = [
  ["wall", "Wall", "■"],
  ["water", "Water", "~"],
  ["floor", "Floor", "□"],
  ["fill", "Fill", "◩"],
  ["player", "Player", "●"],
  ["goal", "Goal", "◎"],
  ["one-way", "One-way", "»"],
  ["pan", "Pan", "✥"],
  ["swamp", "Swamp", "≈"],
] as const;

const STEPS = [
  ["Left", "←", [-1, 0]],
  ["Up", "↑", [0, -1]],
  ["Down", "↓", [0, 1]],
  ["Right", "→", [1, 0]],
  ["Wait", "…", [0, 0]],
] as const;

const refreshToolbar = createToolbar({
  "#files": [
    ...fileCommands(() => editor.scene, replace, autosave, {
      "The keep": () => builtIn,
      "512² cave": () => cave(512),
    }),
    { face: This("Rotate"), keys: ["r"], run: () => replace(rotated(editor.scene, settings.mover.size)) },
  ],
  "#edits": [
    {
      face: That({ glyph: "↶", name: "Undo" }),
      keys: ["ctrl+z"],
      isEnabled: () => mode().history?.canUndo ?? false,
      run: act(() => mode().history?.undo()),
    },
    {
      face: That({ glyph: "↷", name: "Redo" }),
      keys: ["ctrl+y", "ctrl+shift+z"],
      isEnabled: () => mode().history?.canRedo ?? false,
      run: act(() => mode().history?.redo()),
    },
  ],
  "#tools": TOOLS.map(([tool, name, glyph], i): Command => ({
    face: Both(name, { glyph, name }),
    keys: [String(i + 1)],
    // While filling, the terrain that is poured shows as chosen too.
    isChosen: () => editor.tool === tool || (editor.tool === "fill" && editor.paint === tool),
    run: act(() => editor.choose(tool)),
  })),
  "#start": [
    { face: This("Colony"), run: () => void startColony() },
    { face: Both("Play", { glyph: "►", name: "Play" }), keys: ["p"], run: () => setGame(editor.scene) },
  ],
  "#stop": [
    {
      face: Both("Edit", { glyph: "✎", name: "Edit" }),
      keys: ["escape", "p"],
      run: () => setGame(undefined),
    },
  ],
  "#games": [
    { face: This("Restart"), run: () => setGame(play?.level) },
    { face: This("512² cave"), run: () => setGame(cave(512)) },
  ],
  "#running": [
    { face: This("Pause"), isChosen: () => colony?.isPaused ?? false, run: () => colony?.confirm() },
  ],
  "#steps": STEPS.map(([name, glyph, step]) => ({
    face: Both(name, { glyph, name }),
    run: () => play?.arrow(step),
  })),
  "#zoom": [
    { face: That({ glyph: "−", name: "Zoom out" }), keys: ["-"], run: () => zoomBy(0.5) },
    { face: That({ glyph: "+", name: "Zoom in" }), keys: ["+", "="], run: () => zoomBy(2) },
    { face: This("Fit"), keys: ["0"], run: () => camera.fit() },
  ],
});

listenToPointers(camera, mode);
listenToKeys(mode);
start(refreshToolbar);
