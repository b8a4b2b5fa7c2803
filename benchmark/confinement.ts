// What confinement costs a full run, and whether it changes a cell.
// Alone: node scripts/run-ts.mjs benchmark/confinement.ts [ROUNDS]
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { detectSandbox } from "../runner/adapters/sandbox/detect.ts";
import { prepare } from "../runner/commands/pipeline.ts";
import type { Results } from "../runner/core/formats/results.ts";
import { readResults } from "../runner/results/read.ts";
import { measureRun, type RunMeasures } from "./ours.ts";
import { median } from "./timing.ts";

export interface ConfinementFigures {
  mechanism: string;
  /** Median wall times of a whole `run`. The target is a ratio of at most 1.1. */
  confinedMs: number;
  unconfinedMs: number;
  cells: number;
  /** The cells of the first round that are not the same both ways, as "LIBRARY QUERY". The target is none. */
  differing: string[];
}

/** Runs every library both ways, in turns. Gives nothing where confinement does not work. */
export async function measureConfinement(
  paths: string[],
  scratch: string,
  rounds: number,
): Promise<ConfinementFigures | undefined> {
  const { sandbox } = await detectSandbox();
  if (!sandbox) return undefined;
  await prepare({ modes: true });
  const confined: RunMeasures[] = [];
  const unconfined: RunMeasures[] = [];
  for (let round = 0; round < rounds; round++) {
    confined.push(await measureRun(paths, [], scratch, ["--sandbox"]));
    unconfined.push(await measureRun(paths, [], scratch, ["--no-sandbox"]));
  }
  const cellsIn = ([first]: RunMeasures[]) => cellsOf(readResults(join(first!.site, "results.json")));
  const [inside, outside] = [cellsIn(confined), cellsIn(unconfined)];
  const names = [...new Set([...inside.keys(), ...outside.keys()])];
  return {
    mechanism: sandbox.name,
    confinedMs: median(confined.map(({ totalMs }) => totalMs)),
    unconfinedMs: median(unconfined.map(({ totalMs }) => totalMs)),
    cells: names.length,
    differing: names.filter((name) => !isDeepStrictEqual(inside.get(name), outside.get(name))),
  };
}

function cellsOf({ queries }: Results): Map<string, unknown> {
  return new Map(
    queries.flatMap((query) =>
      Object.entries(query.results).map(([id, cell]) => [`${id} ${query.id}`, cell]),
    ),
  );
}

if (import.meta.url.endsWith("/confinement.mjs")) {
  const scratch = mkdtempSync(join(tmpdir(), "jsonpath-compare-benchmark-"));
  try {
    const figures = await measureConfinement([], scratch, Number(process.argv[2]) || 1);
    console.log(figures ?? "Confinement does not work here.");
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
