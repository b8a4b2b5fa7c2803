import { readFileSync } from "node:fs";
import { progress } from "../runner/cli/terminal.ts";
import { prepare } from "../runner/commands/pipeline.ts";
import { packagePath } from "../runner/core/package-root.ts";
import { Figures } from "./figures.ts";
import { measureRun, type RunMeasures } from "./ours.ts";
import { median } from "./timing.ts";

/** The libraries of a full run. The list is fixed, so that a figure does not move when a library is added. */
export const LIBRARIES = readFileSync(packagePath("benchmark", "libraries.txt"), "utf8").trim().split("\n");

/** What the parts of the benchmark share. */
export class Benchmark {
  readonly figures = new Figures();
  /** A full run with `--fresh`, once a part has measured one. */
  full: RunMeasures | undefined;

  constructor(
    /** The queries of a full run. */
    readonly paths: string[],
    readonly rounds: number,
    readonly scratch: string,
  ) {}

  async fullRun(): Promise<RunMeasures> {
    await prepare({ only: LIBRARIES, strict: true, progress });
    return (this.full ??= await this.medians(() => measureRun(this.paths, LIBRARIES, this.scratch)));
  }

  /** Measures in rounds. Each number is the median of its own; anything else is the first round's. */
  async medians<Round extends object>(measure: () => Promise<Round>, count = this.rounds): Promise<Round> {
    const rounds: Round[] = [];
    while (rounds.length < count) rounds.push(await measure());
    const entries = Object.entries(rounds[0]!).map(([name, first]) => [
      name,
      typeof first === "number" ? median(rounds.map((round) => round[name as keyof Round] as number)) : first,
    ]);
    return Object.fromEntries(entries) as Round;
  }
}
