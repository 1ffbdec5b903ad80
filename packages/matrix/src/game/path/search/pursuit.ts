import type { Graph } from "../graph/graph.js";
import { NodeSet } from "../graph/node-set.js";
import { stopAt } from "../graph/temporary.js";
import type { Areas } from "./areas.js";
import type { Search } from "./search.js";
import { BACKWARDS, type Piece, Spread } from "./spread.js";
import { type Zone, nodesOf } from "./zone.js";

/** In place of a node: the search has seen all that it can reach; or the first zone is walled in. */
export const EXHAUSTED = -1;
export const WALLED_IN = -2;

/** A goal within this many cells is usually found sooner by walking, which looks only ahead. */
const NEAR = 12;
/** But not if less than this share of the map is open, as in a maze. No jump goes far astray there. */
const CRAMPED = 0.6;
/** How long a search walks for each extra goal, and for each of a crowd all around, where jumps gain less. */
const PER_GOAL = 4;
const PER_GOAL_AROUND = 12;
/** Jumps are let go further each time that the effort has doubled, but no sooner than after this much more. */
const WIDENING = 48;
/** The search and the probe take turns. These are the efforts of a turn. */
const PROBING = 16;
/** Most short searches are over in their first turn, which is longer if they start beside a wall or on costly ground. */
const IN_THE_OPEN = 3 * PROBING;
const SHORT = 8 * PROBING;
/** Most goals that are walled in are in a room that takes the probe no more than this. The search then gets long turns. */
const EAGER = 2 * PROBING;
const LONG = 32 * PROBING;
/** Few long ways cost more than this many times the estimate at their start: without landmarks, and with them. */
const USUAL_DETOUR = 1.5;
const GUIDED_DETOUR = 1.25;
/**
 * The probe's turn once a long search has gone further than landmarks allow for, or than any that succeeded. The two then
 * get about equal time.
 */
const HURRYING = 2 * LONG;
/** Its turn while a long search is going as usual, if walls are so scattered that the probe is slow. */
const IDLING = PROBING / 8;
/** It then sees fewer nodes than this for each unit of effort. */
const SHORT_RUNS = 4.5;

/** A piece of the map that a failed search could not get into, or out of. */
interface Lesson {
  readonly seeds: readonly number[];
  /** How much work it took to find that out. */
  readonly effort: number;
  /** The piece itself, if it was the probe that ran out. */
  readonly piece?: Piece;
}

/**
 * A search for a goal that may be out of reach. In turn with the search, a *probe* spreads backwards from the goal, so
 * a failure costs only as much as the smaller side does.
 */
export class Pursuit {
  /** Between calls of {@link learn}, it keeps the nodes that are known to be out of reach. */
  readonly probe: Spread;
  private readonly goals: NodeSet;
  private readonly lessons: Lesson[] = [];
  /** The most effort that a search has taken to find its goal. */
  private record = 0;

  constructor(
    private readonly graph: Graph,
    private readonly search: Search,
    private readonly areas: Areas,
  ) {
    this.probe = new Spread(graph);
    this.goals = new NodeSet(graph.layout.nodes);
  }

  /** The open nodes where a way from `start` begins: itself, unless it is a wall. */
  footholds(start: number): number[] {
    if (this.graph.isOpen(start)) return [start];
    const nodes: number[] = [];
    this.graph.eachMoveFrom(start, (to) => nodes.push(to));
    return nodes;
  }

  /**
   * The cheapest node of any zone. Only the first zone is probed, unless a way to it is `sure` to exist. Its nearest node
   * is `distance` cells away.
   */
  find(start: number, zones: readonly Zone[], distance: number, limit: number, sure: boolean): number {
    const { graph, search, probe, goals } = this;
    const nodes = nodesOf(zones);
    const only = nodes.length === 1 ? nodes[0] : -1;
    if (only < 0) {
      goals.clear();
      for (const node of nodes) goals.add(node);
    }
    search.begin(start, zones, limit);

    const before = search.effort;
    // Making many goals into stops takes time too, so a search that may end sooner goes first.
    const forGoals = (search.isAimed ? PER_GOAL : PER_GOAL_AROUND) * (nodes.length - 1);
    const walks = distance <= NEAR && graph.open > CRAMPED * graph.layout.nodes;
    let jumpsAt = search.canJump ? before + (walks ? 3 * distance + 6 : 0) + forGoals : Infinity;
    // Before each of the probe's first turns, the search gets about the effort that it would need on easy ground.
    const inTheOpen = graph.shapes[start] === 0 && graph.prices[start] === graph.lowest.value;
    const easy = Math.max(inTheOpen ? IN_THE_OPEN : SHORT, 8 * Math.ceil(distance));
    let probesAt = sure ? Infinity : before + easy + forGoals;
    // A search with a limit mostly ends by itself, sooner than the probe could tell anything.
    if (limit < Infinity) probesAt += LONG;
    let probing = false;
    let undo: (() => void) | undefined;
    try {
      for (let node; (node = search.next()) >= 0;) {
        if (only < 0 ? goals.has(node) : node === only) {
          if (search.effort - before > this.record) this.record = search.effort - before;
          return node;
        }
        if (search.effort >= jumpsAt) {
          undo ??= stopAt(graph, nodes);
          // A search that has to go a long way round may also jump further.
          const effort = search.effort - before;
          search.jump(distance, effort >> 1);
          jumpsAt = search.effort + Math.max(WIDENING, effort);
        }
        if (search.effort < probesAt) continue;
        if (!probing) probe.begin(zones[0].nodes, BACKWARDS);
        probing = true;
        const finished = probe.advance(this.turn(start, search.effort - before));
        probesAt += probe.effort > EAGER ? LONG : Math.min(LONG, easy);
        // Once the two have met, there is a way.
        if (finished || probe.has(node)) probesAt = Infinity;
        if (!finished || this.footholds(start).some((from) => probe.has(from))) continue;
        this.lessons.push({ seeds: zones[0].nodes, effort: probe.effort, piece: probe.keep() });
        return WALLED_IN;
      }
    } finally {
      undo?.();
    }
    if (!search.frontier.isCutShort && !search.isOverdue())
      this.lessons.push({ seeds: this.footholds(start), effort: search.effort - before });
    return EXHAUSTED;
  }

  /** The effort of the probe's next turn, once the search has taken `effort`. */
  private turn(start: number, effort: number): number {
    const { graph, search, probe } = this;
    if (effort < 8 * LONG) return PROBING;
    const guided = search.landmarks !== undefined;
    const astray =
      search.frontier.level > (guided ? GUIDED_DETOUR : USUAL_DETOUR) * search.estimate.at(start);
    // While the areas are exact, no door has been shut, and a search that breaks the record is probably just long.
    const outlasts = !this.areas.exact && this.record > 0 && effort > this.record;
    if (guided && effort >= graph.layout.nodes / 32 && (astray || outlasts)) return HURRYING;
    if (astray) return PROBING;
    return probe.size < SHORT_RUNS * probe.effort ? IDLING : PROBING;
  }

  /**
   * Splits the areas that the failures of one query have found. Blocked points and one-way moves can stop a search in
   * the middle of an area. Where there are any, trying to split must not take much longer than the search did.
   * Tells whether there were any failures.
   */
  learn(wasBlocked: boolean): boolean {
    const { areas } = this;
    const failed = this.lessons.length > 0;
    for (let lesson; (lesson = this.lessons.pop()) !== undefined;) {
      if (wasBlocked || !this.graph.twoWay) areas.split(lesson.seeds, PROBING + 2 * lesson.effort);
      else if (lesson.piece === undefined) areas.split(lesson.seeds, Infinity);
      else areas.label(this.probe, lesson.piece);
    }
    this.probe.forget();
    return failed;
  }
}
