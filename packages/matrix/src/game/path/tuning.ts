// Every tuned number of the pathfinder. Those under "Paths" can change which of several equally cheap paths is found, so
// players of one game need the same values. The others only decide speed and memory.
//
// *Effort* is counted in nodes that A* expands one step at a time. Other work is converted to about the same time.

// Paths

/** Jump point search is used until this share of the nodes is uneven. On rougher ground, jumps are too short to pay. */
export const MAX_UNEVEN_SHARE = 0.5;
/** A jump goes this many cells further than the goal is, at least. A limit keeps a short query on a vast map short. */
export const JUMP_MARGIN = 2;
/** The longest sweep. Its end waits in the open list, so one that leads away from the goal goes no further. */
export const MAX_SWEEP = 64;
/** From this many goals with `within`, a query tries the nearby ones first. Listing every goal's cells took 5× as long. */
export const MANY_GOALS = 24;
/** A line that fails can hide a longer one that works, which a later pass finds. After three there is little to gain. */
export const SHORTCUT_PASSES = 3;
/** With more links than this, a query that looked at each of them would take longer than many a search. */
export const MAX_SCANNED_LINKS = 512;

// A*

/** The heuristic aims at this many goals separately. It aims at any more as one box, as each costs time at every node. */
export const MAX_GOALS = 8;
/** It also aims at this many links. Landmarks know the links better, so with those it aims at one. */
export const MAX_AIMED_LINKS = 3;
/** The effort of expanding a jump point, and how many steps of its diagonal scans add one more. */
export const JUMP_EFFORT = 4;
export const SWEEP_STEPS_PER_EFFORT = 8;

// Connected components

/** Each time that A* has spent `SEARCH_TURN`, the reverse check gets `REVERSE_TURN`. A search that succeeds loses 3%. */
export const SEARCH_TURN = 64;
export const REVERSE_TURN = 2;
/** Its first turn is longer, so that a small room is settled at once. */
export const FIRST_REVERSE_TURN = 16;
/** A* first gets this much effort for each cell between it and the goal. Most searches that jump are over by then. */
export const HEAD_START = 6;
/** How many nodes the scanline fill passes for one unit of effort. It is also the length of its first run. */
export const FILL_NODES_PER_EFFORT = 8;
/** Relabelling a component may take this many times the effort of the search that failed, where it may come to nothing. */
export const RELABEL_FACTOR = 1.5;

// Distance fields

/** How many buckets the queue has. Dearer nodes wait in a heap. */
export const BUCKETS = 512;
/** A bucket is as wide as a cheap step, but the queue should span a few usual steps, so it may be this many times wider. */
export const MAX_BUCKET_WIDENING = 64;
/** How many nodes are sampled to learn the usual prices. */
export const PRICE_SAMPLES = 24;
/** A field that covers less than this share of the map marks its nodes one by one, instead of clearing the whole map. */
export const SMALL_FIELD_SHARE = 1 / 16;

// Landmarks

/** The distances kept for each node, at four bytes each. A set of columns has a bit for each, and must fit in 16. */
export const COLUMNS = 14;
/** How many nodes are tried, at most, to find a first landmark that most of the map can get to. */
export const LANDMARK_TRIES = 8;
/** `precompute` starts afresh once this share of the cells has changed, as new walls slowly weaken the landmarks. */
export const REBUILD_SHARE = 1 / 32;
/** A `sync` that makes this share of the map easier, and more nodes than the minimum, counts as a new map. */
export const NEW_MAP_SHARE = 1 / 8;
export const NEW_MAP_MINIMUM = 4096;
/** One `sync` repairs the distances of this share of the nodes, up to the maximum, which takes a few milliseconds. */
export const REPAIR_SHARE = 1 / 4;
export const MAX_REPAIRS = 32768;
/** Every column may make this many repairs before any makes more, as most edits need no more than that. */
export const QUICK_REPAIRS = 128;
/** Comparing a changed node with the table takes as long as this many repairs. */
export const REPAIRS_PER_CHECK = 8;
/** How many cheap steps deep a wave of repairs is. A deeper one needs less sorting, but leaves more stale when cut short. */
export const WAVE_DEPTH = 32;
/** The most nodes in one wave. It sets the size of a buffer. */
export const MAX_WAVE = 2048;
