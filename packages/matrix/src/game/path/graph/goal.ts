import { MAX_GOALS } from "../tuning.js";

/** The nodes at which a mover has arrived at one goal, or at any of a crowd of goals. */
export type Goal = readonly number[];

/** Each node on its own, or all of a crowd together. */
export function grouped(nodes: readonly number[]): Goal[] {
  return nodes.length > MAX_GOALS ? [nodes] : nodes.map((node) => [node]);
}

/** The nodes of all the goals. `flat` would take longer than many a search does. */
export function nodesOf(goals: readonly Goal[]): readonly number[] {
  if (goals.length === 1) return goals[0];
  const nodes: number[] = [];
  for (const goal of goals) for (const node of goal) nodes.push(node);
  return nodes;
}
