import { isReplaceable, pack, save, unpack } from "./files.js";
import { download, element, setText } from "./page.js";
import type { Scene } from "./scene.js";
import { recall, remember } from "./storage.js";

const KEY = "level-editor";
const PAUSE_MS = 400;

const causeOf = (error: unknown): string =>
  error instanceof DOMException && error.name === "QuotaExceededError" ? "full" : "blocked";

/** This tab's own level. If the browser refuses it, the shared storage and the question on leaving are still there. */
const keepForReload = (text: string): void => remember("sessionStorage", KEY, text);
const keptForReload = (): string | null => recall("sessionStorage", KEY);

/**
 * Keeps the level in the browser's storage, which is synchronous and so works while the page closes. Whenever a
 * drawing is not kept, a notice says why, and leaving the page asks first. All tabs share one stored level, so each
 * also keeps its own, for a reload.
 */
export class Autosave {
  /** The level that the last visit left. */
  readonly restored: Scene | undefined;
  /** The versions with no work in them to lose: samples, and levels that the user has in a file. */
  private readonly replaceable = new WeakSet<Scene>();
  private latest: Scene | undefined;
  /** The last version that this tab stored or started with. */
  private stored: Scene | undefined;
  /** The stored text that this tab may write over: it wrote it, it opened it, or the user has let it go. */
  private own: string | null = null;
  /** The write that is waiting for a pause. */
  private timer: number | undefined;

  constructor() {
    const [shared, kept] = [this.read(), keptForReload()];
    const displaced = kept !== null && kept !== this.own ? this.open(kept) : undefined;
    this.restored = displaced ?? shared;
    if (displaced) {
      this.own = null;
      this.latest = displaced;
      if (this.hasUnsavedWork) this.write();
    } else if (this.own !== null) keepForReload(this.own);
    document.addEventListener("visibilitychange", () => this.flush());
    window.addEventListener("beforeunload", (event) => {
      this.flush();
      this.checkStored();
      if (this.latest !== this.stored && this.hasUnsavedWork) event.preventDefault();
    });
    window.addEventListener("storage", () => {
      // A tab that still shows the built-in level has kept nothing yet.
      if (this.latest && keptForReload() === null) keepForReload(pack(this.latest, !this.hasUnsavedWork));
      this.checkStored();
    });
    element("#download", HTMLElement).addEventListener("click", () => {
      const text = localStorage.getItem(KEY) ?? "";
      const scene = unpack(text).right;
      download(scene ? "stored-level.json" : "stored-level.txt", scene ? save(scene) : text);
    });
    element("#store", HTMLElement).addEventListener("click", () => {
      this.own = localStorage.getItem(KEY);
      this.write();
    });
  }

  /** Whether the level has changes that are in no file. */
  get hasUnsavedWork(): boolean {
    return this.latest !== undefined && !this.replaceable.has(this.latest);
  }

  /** Stores a version, after a pause. The first is the one that the page opened with, which needs no storing. */
  keep(scene: Scene): void {
    if (scene === this.latest) return;
    if (this.latest) this.writeSoon();
    else this.stored = scene;
    this.latest = scene;
  }

  /** This version is a sample, or the user has it in a file. */
  noteReplaceable(scene: Scene): void {
    this.replaceable.add(scene);
    if (scene === this.latest) this.writeSoon();
  }

  private read(): Scene | undefined {
    let text: string | null;
    try {
      text = localStorage.getItem(KEY);
    } catch (error) {
      this.notifyFailure(error);
      return undefined;
    }
    if (text === null) return undefined;
    const scene = this.open(text);
    if (scene) this.own = text;
    else this.askAbout(text);
    return scene;
  }

  private open(text: string): Scene | undefined {
    const scene = unpack(text).right;
    if (scene && isReplaceable(text)) this.replaceable.add(scene);
    return scene;
  }

  /** A tab that was asleep gets no event, so this looks at the storage itself. */
  private checkStored(): void {
    if (this.own === null || !this.stored || localStorage.getItem(KEY) === this.own) return;
    this.stored = undefined;
    if (this.hasUnsavedWork)
      this.notify(
        "Another tab has stored its level for your next visit. Your level is still here. To keep it after you close this tab, save it to a file.",
      );
  }

  private writeSoon(): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.flush(), PAUSE_MS);
  }

  private flush(): void {
    if (this.timer === undefined) return;
    clearTimeout(this.timer);
    this.timer = undefined;
    this.write();
  }

  private write(): void {
    if (!this.latest) return;
    const text = pack(this.latest, !this.hasUnsavedWork);
    keepForReload(text);
    try {
      const found = localStorage.getItem(KEY);
      if (found !== null && found !== this.own && !isReplaceable(found)) {
        this.askAbout(found);
        return;
      }
      localStorage.setItem(KEY, text);
      this.own = text;
      this.stored = this.latest;
      this.notify("");
    } catch (error) {
      this.notifyFailure(error);
    }
  }

  /** The storage holds something that this tab has not shown. Nothing is written over it until the user lets it go. */
  private askAbout(text: string): void {
    const outcome = unpack(text);
    const found =
      outcome.tag === "This"
        ? `The level that this browser stored cannot be read: ${outcome.left[0].message}.`
        : "Another tab has stored a different drawing for your next visit.";
    this.notify(
      `${found} Your level is still here. To keep it after you close this tab, save it to a file, or store it in place of the other.`,
      true,
    );
  }

  private notifyFailure(error: unknown): void {
    this.notify(
      `This browser's storage is ${causeOf(error)}, so a reload would lose your changes. Save them to a file.`,
    );
  }

  private notify(message: string, offersRescue = false): void {
    const notice = element("#storage", HTMLElement);
    const isNew = notice.hidden;
    notice.hidden = message === "";
    element("#rescue", HTMLElement).hidden = !offersRescue;
    setText("#storage p", message);
    if (isNew) notice.scrollIntoView({ block: "nearest" });
  }
}
