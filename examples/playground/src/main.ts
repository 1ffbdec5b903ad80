// Connects the buttons, the keys and the pointers to the app, and starts it.
import type { Direction } from "@scope/matrix/game";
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
import { cave, isPointy, rotated } from "./scene.js";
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

// The arrow keys are bound in keyboard.ts.
const STEPS = [
  ["Left", "←", "W"],
  ["Up left", "↖", "NW", "q"],
  ["Up", "↑", "N"],
  ["Up right", "↗", "NE", "e"],
  ["Down left", "↙", "SW", "z"],
  ["Down", "↓", "S"],
  ["Down right", "↘", "SE", "c"],
  ["Right", "→", "E"],
] as const;

/** Whether the cells of the game's grid have a side in this direction. */
function hasSide(direction: Direction): boolean {
  const hexagons = play?.level.hexagons;
  if (!hexagons) return direction.length === 1;
  return !(isPointy(hexagons) ? ["N", "S"] : ["E", "W"]).includes(direction);
}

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
  "#running": [{ face: () => This(colony?.isPaused ? "Resume" : "Pause"), run: () => colony?.confirm() }],
  "#steps": [
    ...STEPS.map(([name, glyph, direction, key]): Command => ({
      face: Both(name, { glyph, name }),
      ...(key && { keys: [key] }),
      isShown: () => hasSide(direction),
      run: () => play?.step(direction),
    })),
    { face: Both("Wait", { glyph: "…", name: "Wait" }), run: () => play?.confirm() },
  ],
  "#zoom": [
    { face: That({ glyph: "−", name: "Zoom out" }), keys: ["-"], run: () => zoomBy(0.5) },
    { face: That({ glyph: "+", name: "Zoom in" }), keys: ["+", "="], run: () => zoomBy(2) },
    { face: This("Fit"), keys: ["0"], run: () => camera.fit() },
  ],
});

listenToPointers(camera, mode);
listenToKeys(mode);
start(refreshToolbar);
