/** Undo and redo without limit. Versions of a matrix share their storage, so keeping them all is cheap. */
export class History<T> {
  private past: T[] = [];
  private future: T[] = [];
  /** Whether the next change belongs to the same step as the last. */
  private stepIsOpen = false;

  constructor(public present: T) {}

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Makes a change that is a step of its own. */
  step(next: T): void {
    this.stepIsOpen = false;
    this.extend(next);
  }

  /** Makes a change as part of the last step, as a drag does. */
  extend(next: T): void {
    if (next === this.present) return;
    if (!this.stepIsOpen) this.past.push(this.present);
    this.stepIsOpen = true;
    this.present = next;
    this.future = [];
  }

  /** Gives a function that puts everything back as it is now, what can be redone included. */
  mark(): () => void {
    const now = { present: this.present, past: [...this.past], future: [...this.future], stepIsOpen: false };
    return () => void Object.assign(this, now);
  }

  undo(): void {
    this.shift(this.past, this.future);
  }

  redo(): void {
    this.shift(this.future, this.past);
  }

  private shift(from: T[], to: T[]): void {
    if (from.length === 0) return;
    to.push(this.present);
    [this.present] = from.splice(-1);
    this.stepIsOpen = false;
  }
}
