// The state of the page, and how it goes from editing to a game or the colony, and back.
import { Autosave } from "./autosave.js";
import { Camera } from "./camera.js";
import { COLONY_CODE, editorCode, gameCode } from "./code.js";
import { listenToCopying, writeCode } from "./code-panel.js";
import { ColonyMode } from "./colony-mode.js";
import { Editor } from "./editor.js";
import { open } from "./files.js";
import keep from "./keep.txt?raw";
import type { Mode } from "./mode.js";
import { moverFor } from "./mover.js";
import { board, element, say, setText } from "./page.js";
import { darkTheme } from "./palette.js";
import { writeGame } from "./panel.js";
import { Play } from "./play.js";
import { type Scene, cave, onOtherGrid } from "./scene.js";
import { asksForHexagons, readSettings } from "./settings.js";
import { restoreSettings, storeSettings } from "./stored-settings.js";
import { View } from "./view.js";

/** The side of a cell when a game starts, in pixels: enough to tap one, and to see the monsters come. */
const PLAYING_CELL = 12;

export const builtIn = open("keep.txt", new TextEncoder().encode(keep)).right ?? cave(64);
export const autosave = new Autosave();
export const camera = new Camera();
const first = autosave.restored ?? builtIn;
restoreSettings();
export let settings = readSettings(first.hexagons);
export const editor = new Editor(first, camera, () => settings, refresh);
const view = new View(camera);
/** The game, while there is one. It never changes the editor's level. */
export let play: Play | undefined;
export let colony: ColonyMode | undefined;
export const mode = (): Mode => colony ?? play ?? editor;
let afterRefresh: (() => void) | undefined;

/** Brings the page up to date. */
function refresh(): void {
  say("");
  for (const part of document.querySelectorAll("[data-mode]"))
    part.toggleAttribute("hidden", !part.matches(`[data-mode~=${mode().name}]`));
  board.className = mode().name;
  autosave.keep(editor.scene);
  // Undo, Open and Rotate can each change the grid.
  if (settings.mover.hexagons !== editor.scene.hexagons) settings = readSettings(editor.scene.hexagons);
  if (colony) writeCode(COLONY_CODE);
  else if (play) {
    const game = play.history.present;
    const shot = {
      ...game,
      settings: { ...settings, mover: moverFor(game.scene.hexagons), smooth: false, shape: {}, range: 0 },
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
  afterRefresh?.();
}

export function act(change: () => void): () => void {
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

/** Building the colony holds the page for a moment, so a notice is drawn first. */
export async function startColony(): Promise<void> {
  setText("#waiting", "Building the colony…");
  await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
  if (mode() === editor) {
    editor.aim(undefined);
    view.hide();
    act(() => (colony = new ColonyMode(camera, refresh)))();
    colony?.closeIn();
    board.focus({ preventScroll: true });
  }
  setText("#waiting", "");
}

export function replace(scene: Scene): void {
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
export function setGame(level: Scene | undefined): void {
  editor.aim(undefined);
  leaveColony();
  act(() => (play = level && new Play(level, refresh)))();
  if (play) camera.closeIn(play.focus, PLAYING_CELL);
  else camera.fit();
  board.focus({ preventScroll: true });
}

/** A change of grid is a step to undo. Alone, it is not work that needs saving. */
function followGridChoice(): void {
  const { scene } = editor;
  if (asksForHexagons() === (scene.hexagons !== undefined)) return;
  editor.history.step(onOtherGrid(scene));
  if (!autosave.hasUnsavedWork) autosave.noteReplaceable(editor.scene);
}

/** Shows the first picture. `onRefresh` is called then, and after every change. */
export function start(onRefresh: () => void): void {
  afterRefresh = onRefresh;
  element("aside", HTMLElement).addEventListener("input", () => {
    followGridChoice();
    storeSettings();
    settings = readSettings(editor.scene.hexagons);
    refresh();
  });
  listenToCopying();
  darkTheme.addEventListener("change", () => (colony?.view ?? view).redraw());
  autosave.noteReplaceable(builtIn);
  refresh();
}
