// The ways in which a level comes and goes: New, Open, a drop, a sample, Save and Export.
import { run, sort } from "@scope/constraint";
import { This } from "@scope/these";
import { ordProblem, printable, showProblem } from "../../level/level.js";
import type { Autosave } from "./autosave.js";
import { MAX_SIDE, exportText, open, save } from "./files.js";
import { download, element, say } from "./page.js";
import { askBeforeReplacing, askForWalls } from "./question.js";
import { type Scene, blank } from "./scene.js";
import type { Command } from "./toolbar.js";

const MAX_FILE_MB = 40;

type Replace = (scene: Scene) => void;

async function openFile(file: File | undefined, replace: Replace): Promise<void> {
  if (!file) return;
  try {
    if (file.size > MAX_FILE_MB * 2 ** 20) throw new Error(`it is over ${MAX_FILE_MB} MB`);
    const bytes = new Uint8Array(await file.arrayBuffer());
    let outcome = open(file.name, bytes);
    const likely = outcome.left?.find((problem) => problem.likely)?.likely;
    if (likely) {
      const walls = await askForWalls(printable(file.name), likely);
      if (!walls) return;
      outcome = open(file.name, bytes, walls);
    }
    if (outcome.tag === "This")
      throw new Error(run(sort(outcome.left), ordProblem).slice(0, 3).map(showProblem).join("; "));
    replace(outcome.right);
  } catch (error) {
    say(`Cannot open ${printable(file.name)}: ${(error as Error).message}`);
  }
}

function openCommand(replace: Replace): Command {
  const picker = element("#file", HTMLInputElement);
  picker.addEventListener("change", () => {
    void openFile(picker.files?.[0], replace);
    // So that choosing the same file again counts as a change.
    picker.value = "";
  });
  document.addEventListener("dragover", (event) => event.preventDefault());
  document.addEventListener("drop", (event) => {
    event.preventDefault();
    void openFile(event.dataTransfer?.files[0], replace);
  });
  return { face: This("Open"), keys: ["ctrl+o"], run: () => picker.click() };
}

function newCommand(current: () => Scene, replace: Replace): Command {
  const dialog = element("#new-level", HTMLDialogElement);
  const [width, height] = ["#width", "#height"].map((side) => element(side, HTMLInputElement));
  width.max = height.max = String(MAX_SIDE);
  dialog.addEventListener("submit", () =>
    replace(blank(width.valueAsNumber, height.valueAsNumber, current().hexagons)),
  );
  element("#cancel", HTMLElement).addEventListener("click", () => dialog.close());
  return { face: This("New"), run: () => dialog.showModal() };
}

/** `samples` makes each sample level, by the name on its button. */
export function fileCommands(
  current: () => Scene,
  show: Replace,
  autosave: Autosave,
  samples: Readonly<Record<string, () => Scene>>,
): Command[] {
  const named = (extension: string): string => `${current().name.replace(/\.\w+$/, "")}.${extension}`;

  function saveToFile(): void {
    download(named("json"), save(current()));
    autosave.noteReplaceable(current());
  }

  function exportToFile(): void {
    const { left: losses, right: text = "" } = exportText(current());
    download(named("txt"), text);
    if (!losses) autosave.noteReplaceable(current());
    say(losses ? `A text map cannot hold ${losses.join(" or ")}. Save keeps everything.` : "");
  }

  function replace(scene: Scene): void {
    autosave.noteReplaceable(scene);
    if (!autosave.hasUnsavedWork) show(scene);
    else askBeforeReplacing(scene.name, { save: saveToFile, replace: () => show(scene) });
  }

  return [
    newCommand(current, replace),
    openCommand(replace),
    { face: This("Save"), keys: ["ctrl+s"], run: saveToFile },
    { face: This("Export text"), run: exportToFile },
    ...Object.entries(samples).map(([name, make]) => ({ face: This(name), run: () => replace(make()) })),
  ];
}
