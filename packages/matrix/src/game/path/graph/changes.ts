import { NEW_MAP_MINIMUM, NEW_MAP_SHARE } from "../tuning.js";

/**
 * What a `sync` made easier. What it made harder is left out, as everything that searches have learnt stays true when
 * steps close and prices rise.
 */
export class Changes {
  /** Nodes with a move, in or out, that is new or cheaper. */
  readonly eased: number[] = [];
  /** Those of them that were walls. */
  readonly opened: number[] = [];
  /** So much has become easier that this is really another map, and the lists are not complete. */
  tooMany = false;
  readonly limit: number;

  /** `cells` is how many cells of the map have changed in any way. */
  constructor(
    nodes: number,
    readonly cells: number,
  ) {
    this.limit = Math.max(NEW_MAP_MINIMUM, nodes * NEW_MAP_SHARE);
  }

  ease(node: number): void {
    if (this.eased.length < this.limit) this.eased.push(node);
    else this.tooMany = true;
  }

  reprice(node: number, before: number, after: number): void {
    if (after >= before) return;
    this.ease(node);
    if (before === Infinity && !this.tooMany) this.opened.push(node);
  }
}
