// Every tuned number of the pathfinder. Those under "Paths" can change which of several equally cheap paths is found, so
// players of one game need the same values. The others only decide speed and memory.
//
// *Effort* is counted in nodes that the search expands one step at a time. Other work is converted to about the same time.

// Paths

/** The roughness of an uneven node, and of an outer corner of a wall. */
export const ROUGH = 8;
/** Jump point search is used up to this mean roughness. Among more obstacles or uneven prices, jumps are too short to pay. */
export const MAX_ROUGHNESS = 1.25;
/** From this length on, a diagonal step may tie with two straight ones, which the tables of pruned steps do not allow for. */
export const MAX_EVEN_DIAGONAL = 1.99;
/** The try at a way with no detour backs out of this many nodes, and this many more for each step of the distance. */
export const DEAD_ENDS = 4;
export const DEAD_ENDS_PER_STEP = 0.25;
/** Jumps round costs to suit this share of the start's price, if that is above the lowest price by up to this factor. */
export const ROUNDING_SHARE = 1 / 64;
export const MAX_ROUNDING_FACTOR = 0x100000;
/** A jump goes this many cells further than the goal is, at least. A limit keeps a short query on a vast map short. */
export const JUMP_MARGIN = 2;
/** The longest sweep. Its end waits in the queue, so one that leads away from the goal goes no further. */
export const MAX_SWEEP = 64;
/** From this many blocked points and goals with `within`, a query first tries a short way, which most of them cannot touch. */
export const MANY_POINTS = 24;
/** A way round a few obstacles seldom costs more than this many times the line, at the price of the start. */
export const SHORT_WAY = 3;
/** A line that fails can hide a longer one that works, which a later pass finds. After three there is little to gain. */
export const SHORTCUT_PASSES = 3;
/** With more links than this, a query that looked at each of them would take longer than many a search. */
export const MAX_SCANNED_LINKS = 512;

// The search

/** How many buckets the queue has, and the size of their blocks, which is also that of a batch. Both are powers of two. */
export const BUCKETS = 512;
export const BLOCK = 128;
/** A bucket is as wide as a cheap step, but the queue should span a few usual steps, so it may be this many times wider. */
export const MAX_BUCKET_WIDENING = 64;
/** With a heuristic, a step raises the key by less than it costs. So a bucket has only this share of that width. */
export const GUIDED_WIDTH = 0.5;
/** How many nodes are sampled to learn the usual prices. */
export const PRICE_SAMPLES = 24;
/** A search lists the nodes that it changes, up to this share of the map. After that, it is as quick to go through them all. */
export const LISTED_SHARE = 1 / 5;
/** The search heads for this many goals one by one. It heads for any more as one box, as each change of goal costs time. */
export const MAX_GOALS = 8;
/** The heuristic aims at this many links. Landmarks know the links better, so with those it aims at one. */
export const MAX_AIMED_LINKS = 3;
/** The effort of expanding a jump point, and how many steps of its diagonal scans add one more. */
export const JUMP_EFFORT = 6;
export const SWEEP_STEPS_PER_EFFORT = 2;
/** Sorting a node takes as long as looking at this many cells of the map. */
export const CELLS_PER_SORTED_NODE = 16;

// Connected components

/** Each time that A* has spent `SEARCH_TURN`, the reverse check gets `REVERSE_TURN`. A search that succeeds loses 3%. */
export const SEARCH_TURN = 1024;
export const REVERSE_TURN = 32;
/** A* first gets this much effort for each cell between it and the goal. Most searches that jump are over by then. */
export const HEAD_START = 16;
/** How many nodes the scanline fill passes for one unit of effort. It is also the length of its first run. */
export const FILL_NODES_PER_EFFORT = 4;
/** Relabelling a component may take this many times the effort of the search that failed, where it may come to nothing. */
export const RELABEL_FACTOR = 1.5;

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
