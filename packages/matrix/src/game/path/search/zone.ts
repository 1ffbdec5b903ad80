/** A search tells this many goals apart. Any more are aimed at as one. */
export const MOST_ZONES = 8;

/** The nodes at which a mover has arrived at one goal, or at any of a crowd of goals. */
export interface Zone {
  readonly nodes: readonly number[];
  /** What to aim at: these nodes, or some in their middle that they all lie the same distance from. */
  readonly core: readonly number[];
}

export function zoneOf(nodes: readonly number[]): Zone {
  return { nodes, core: nodes };
}

/** Each goal on its own, or all of a crowd together. */
export function grouped(goals: readonly number[]): (readonly number[])[] {
  return goals.length > MOST_ZONES ? [goals] : goals.map((goal) => [goal]);
}

/** The nodes of all the zones. `flatMap` would take longer than many a search does. */
export function nodesOf(zones: readonly Zone[]): readonly number[] {
  if (zones.length === 1) return zones[0].nodes;
  const nodes: number[] = [];
  for (const zone of zones) for (const node of zone.nodes) nodes.push(node);
  return nodes;
}
