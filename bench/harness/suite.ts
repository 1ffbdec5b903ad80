/** What a file in `suites/` exports by default. It is called in every process, so it only describes the work. */
export type Suite = (context: Context) => readonly Table[];

export interface Context {
  /** The folder of public maps given with `--data`, if any. */
  readonly data: string | undefined;
  /** The pattern given with `--part`, if any. */
  readonly part: string | undefined;
}

export interface Table {
  readonly title: string;
  /** What is measured, in a sentence or two. It is printed with the figures. */
  readonly method: string;
  readonly unit: "time" | "bytes";
  readonly rows: readonly Row[];
  /** Targets for the table as a whole, such as a mean of its rows. */
  readonly summary?: (rows: readonly Figures[]) => readonly Verdict[];
  /** Markdown that replaces the grid, for a table with too many figures to show. It gets the rows that were run. */
  readonly report?: (rows: readonly Row[], figures: readonly Figures[], published: boolean) => string;
}

export interface Row {
  readonly name: string;
  /** The parts of the measurement that get a line of their own below the row. */
  readonly parts?: readonly string[];
  /** Each one runs in a process of its own. */
  readonly contenders: Readonly<Record<string, Contender>>;
  readonly targets?: readonly Target[];
  /** Whether two digests are the same result. By default they must be deeply equal. */
  readonly agree?: (first: unknown, other: unknown, otherName: string) => boolean;
}

export type Contender = () => Promise<Measurement>;

export interface Timing {
  /** Nanoseconds or bytes per operation. */
  readonly value: number;
  /** The longest single call, where calls are timed one by one. */
  readonly worst?: number;
}

export interface Measurement extends Timing {
  /** The same figures for each kind of call, where a contender makes several kinds. */
  readonly parts?: Readonly<Record<string, Timing>>;
  /** A small JSON summary of the result, compared between the contenders of a row. */
  readonly digest: unknown;
}

/** The measured value of each contender of a row, by its name. figures.ts has the keys of its other figures. */
export type Figures = Readonly<Record<string, number>>;

export type Target = (figures: Figures) => Verdict;

export interface Verdict {
  /** A target goes in brackets that begin with that word, "(target ≥ 2×)", which the published page leaves out. */
  readonly text: string;
  /** Absent where a ratio is shown but has no target. */
  readonly met?: boolean;
}
