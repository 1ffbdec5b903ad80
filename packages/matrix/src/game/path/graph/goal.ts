import { MAX_GOALS } from "../tuning.js";

/** The nodes at which a mover has arrived at one goal, or at any of a crowd of goals. */
export interface Goal {
  readonly nodes: readonly number[];
  /** What to aim at: these nodes, or some in their middle that they all lie the same distance from. */
  readonly core: readonly number[];
}

export function goalAt(nodes: readonly number[]): Goal {
  return { nodes, core: nodes };
}

/** Each node on its own, or all of a crowd together. */
export function grouped(nodes: readonly number[]): (readonly number[])[] {
  return nodes.length > MAX_GOALS ? [nodes] : nodes.map((node) => [node]);
}

/** The nodes of all the goals. `flatMap` would take longer than many a search does. */
export function nodesOf(goals: readonly Goal[]): readonly number[] {
  if (goals.length === 1) return goals[0].nodes;
  const nodes: number[] = [];
  for (const goal of goals) for (const node of goal.nodes) nodes.push(node);
  return nodes;
}

/** The goals with only the nodes that pass a test, and without those that then have none. */
export function filterGoals(goals: readonly Goal[], test: (node: number) => boolean): Goal[] {
  const kept: Goal[] = [];
  for (const goal of goals) {
    const nodes = goal.nodes.filter(test);
    if (nodes.length > 0) kept.push({ nodes, core: goal.core === goal.nodes ? nodes : goal.core });
  }
  return kept;
}
