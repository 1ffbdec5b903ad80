import { pack, unpack } from "./files.js";
import { download, element, setText } from "./page.js";
import type { Scene } from "./scene.js";

const KEY = "level-editor";
const PAUSE_MS = 400;

const causeOf = (error: unknown): string =>
  error instanceof DOMException && error.name === "QuotaExceededError" ? "full" : "blocked";

/**
 * Keeps the level in the browser's storage, which is synchronous and so works while the page closes. Whenever the
 * level is not kept, a notice says why, and leaving the page asks first.
 */
export class Autosave {
  /** The level that the last visit left. */
  readonly restored: Scene | undefined;
  /** What was stored and cannot be read. Nothing is written over it until the user lets it go. */
  private unreadable: string | undefined;
  private latest: Scene | undefined;
  /** The last version that this tab stored or started with, and the last that went to a file. */
  private stored: Scene | undefined;
  private filed: Scene | undefined;
  private hasWritten = false;
  /** The write that is waiting for a pause. */
  private timer: number | undefined;

  constructor() {
    this.restored = this.read();
    document.addEventListener("visibilitychange", () => this.flush());
    window.addEventListener("beforeunload", (event) => {
      this.flush();
      if (this.latest !== this.stored && this.latest !== this.filed) event.preventDefault();
    });
    window.addEventListener("storage", ({ key }) => {
      if ((key !== KEY && key !== null) || !this.hasWritten) return;
      this.stored = undefined;
      this.notify(
        "Another tab has replaced the stored level. Save this one to a file, or edit it to store it again.",
      );
    });
    element("#download", HTMLElement).addEventListener("click", () =>
      download("stored-level.txt", this.unreadable ?? ""),
    );
    element("#discard", HTMLElement).addEventListener("click", () => {
      this.unreadable = undefined;
      this.write();
    });
  }

  /** Stores a version, after a pause. The first is the one that the page opened with, which needs no storing. */
  keep(scene: Scene): void {
    if (scene === this.latest) return;
    if (this.latest) {
      clearTimeout(this.timer);
      this.timer = window.setTimeout(() => this.flush(), PAUSE_MS);
    } else this.stored = scene;
    this.latest = scene;
  }

  /** The user has this version in a file. */
  noteFiled(scene: Scene): void {
    this.filed = scene;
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
    const outcome = unpack(text);
    if (outcome.tag === "This") {
      this.unreadable = text;
      this.notify(
        `The level that this browser stored cannot be read: ${outcome.left[0].message}. New work is not stored until you discard it.`,
      );
    }
    return outcome.right;
  }

  private flush(): void {
    if (this.timer === undefined) return;
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.unreadable === undefined) this.write();
  }

  private write(): void {
    if (!this.latest) return;
    try {
      localStorage.setItem(KEY, pack(this.latest));
      this.stored = this.latest;
      this.hasWritten = true;
      this.notify("");
    } catch (error) {
      this.notifyFailure(error);
    }
  }

  private notifyFailure(error: unknown): void {
    this.notify(
      `This browser's storage is ${causeOf(error)}, so a reload would lose your changes. Save them to a file.`,
    );
  }

  private notify(message: string): void {
    const notice = element("#storage", HTMLElement);
    const isNew = notice.hidden;
    notice.hidden = message === "";
    element("#rescue", HTMLElement).hidden = this.unreadable === undefined;
    setText("#storage p", message);
    if (isNew) notice.scrollIntoView({ block: "nearest" });
  }
}
