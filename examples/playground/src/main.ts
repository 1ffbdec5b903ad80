import { Both, That, This } from "@scope/these";
import { Autosave } from "./autosave.js";
import { Camera } from "./camera.js";
import { COLONY_CODE, editorCode, gameCode } from "./code.js";
import { ColonyMode } from "./colony-mode.js";
import { Editor } from "./editor.js";
import { fileCommands } from "./file-menu.js";
import { open } from "./files.js";
import keep from "./keep.txt?raw";
import { listenToKeys } from "./keyboard.js";
import type { Mode } from "./mode.js";
import { FOUR_WAY } from "./mover.js";
import { board, element, say } from "./page.js";
import { darkTheme } from "./palette.js";
import { writeCode, writeGame } from "./panel.js";
import { Play } from "./play.js";
import { listenToPointers } from "./pointer.js";
import { type Scene, cave, rotated } from "./scene.js";
import { readSettings } from "./settings.js";
import { type Command, createToolbar } from "./toolbar.js";
import { View } from "./view.js";

/** The side of a cell when a game starts, in pixels: enough to tap one, and to see the monsters come. */
const PLAYING_CELL = 12;

const builtIn = open("keep.txt", new TextEncoder().encode(keep)).right ?? cave(64);
const autosave = new Autosave();
const camera = new Camera();
let settings = readSettings();
const editor = new Editor(autosave.restored ?? builtIn, camera, () => settings, refresh);
const view = new View(camera);
/** The game, while there is one. It never changes the editor's level. */
let play: Play | undefined;
let colony: ColonyMode | undefined;
const mode = (): Mode => colony ?? play ?? editor;

/** Brings the page up to date. */
function refresh(): void {
  say("");
  for (const part of document.querySelectorAll("[data-mode]"))
    part.toggleAttribute("hidden", !part.matches(`[data-mode~=${mode().name}]`));
  board.className = mode().name;
  autosave.keep(editor.scene);
  if (colony) writeCode(COLONY_CODE);
  else if (play) {
    const game = play.history.present;
    const shot = {
      ...game,
      settings: { ...settings, mover: FOUR_WAY, smooth: false, fewestTurns: false, range: 0 },
    };
    view.show(shot);
    writeCode(gameCode(shot));
    writeGame(game, play.times);
    camera.reveal(play.focus, 0.35);
  } else {
    const shot = { scene: editor.scene, settings, monsters: [] };
    view.show(shot);
    writeCode(editorCode(shot));
  }
  editor.showCursor();
  refreshToolbar();
}

function act(change: () => void): () => void {
  return () => {
    play?.stopWalking();
    change();
    refresh();
  };
}

function leaveColony(): void {
  colony?.stop();
  colony = undefined;
}

function startColony(): void {
  editor.aim(undefined);
  view.hide();
  act(() => (colony = new ColonyMode(camera, refresh)))();
  colony?.closeIn();
  board.focus({ preventScroll: true });
}

function replace(scene: Scene): void {
  act(() => {
    play = undefined;
    leaveColony();
    editor.history.step(scene);
  })();
  // A file's warnings must be seen. They are listed in the next frame.
  if (scene.notes.length > 0)
    requestAnimationFrame(() => element("#problems", HTMLElement).scrollIntoView({ block: "nearest" }));
}

/** Starts a game on a level, or with none goes back to the editor. */
function setGame(level: Scene | undefined): void {
  editor.aim(undefined);
  leaveColony();
  act(() => (play = level && new Play(level, refresh)))();
  if (play) camera.closeIn(play.focus, PLAYING_CELL);
  else camera.fit();
  board.focus({ preventScroll: true });
}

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
    { face: This("Colony"), run: startColony },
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
element("aside", HTMLElement).addEventListener("input", () => {
  settings = readSettings();
  refresh();
});
darkTheme.addEventListener("change", () => (colony?.view ?? view).redraw());
autosave.noteReplaceable(builtIn);
refresh();
