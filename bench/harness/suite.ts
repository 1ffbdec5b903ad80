/** What a file in `suites/` exports by default. It is called in every process, so it only describes the work. */
export type Suite = (context: Context) => readonly Table[];

export interface Context {
  /** The folder of public maps given with `--data`, if any. */
  readonly data: string | undefined;
}

export interface Table {
  readonly title: string;
  /** What is measured, in a sentence or two. It is printed with the figures. */
  readonly method: string;
  readonly unit: "time" | "bytes";
  readonly rows: readonly Row[];
  /** Targets for the table as a whole, such as a mean of its rows. */
  readonly summary?: (rows: readonly Figures[]) => readonly Verdict[];
}

export interface Row {
  readonly name: string;
  /** Each one runs in a process of its own. */
  readonly contenders: Readonly<Record<string, Contender>>;
  readonly targets?: readonly Target[];
  /** Whether two digests are the same result. By default they must be deeply equal. */
  readonly agree?: (first: unknown, other: unknown, otherName: string) => boolean;
}

export type Contender = () => Promise<Measurement>;

export interface Measurement {
  /** Nanoseconds or bytes per operation. */
  readonly value: number;
  /** A small JSON summary of the result, compared between the contenders of a row. */
  readonly digest: unknown;
}

/** The measured value of each contender of a row. */
export type Figures = Readonly<Record<string, number>>;

export type Target = (figures: Figures) => Verdict;

export interface Verdict {
  /** A target goes in brackets that begin with that word, "(target ≥ 2×)", which the published page leaves out. */
  readonly text: string;
  /** Absent where a ratio is shown but has no target. */
  readonly met?: boolean;
}
