// Measures one contender, and prints the measurement as JSON.
import type { Context, Suite } from "./suite.js";

export interface Job {
  /** The URL of the compiled suite. */
  readonly suite: string;
  readonly context: Context;
  readonly table: number;
  readonly row: number;
  readonly contender: string;
}

const job = JSON.parse(process.argv[2]) as Job;
const { default: suite } = (await import(job.suite)) as { default: Suite };
const contender = suite(job.context)[job.table].rows[job.row].contenders[job.contender];
console.log(JSON.stringify(await contender()));
