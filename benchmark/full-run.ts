import { join } from "node:path";
import { loadQueries } from "../runner/corpus/load.ts";
import { type Benchmark, LIBRARIES } from "./benchmark.ts";
import { duration } from "./figures.ts";
import { writeLargerCorpus } from "./larger-corpus.ts";
import { BARE } from "./one-query.ts";
import { measureRun, type RunMeasures } from "./ours.ts";
import { References } from "./references.ts";

/** A full run, against a process for each cell. */
export async function fullRun(benchmark: Benchmark): Promise<void> {
  const ours = (benchmark.full = await againstBaseline(benchmark, benchmark.paths, LIBRARIES, 100));
  benchmark.figures.ratio("comparing and writing against execution", ours.reportingMs, ours.executionMs, 1);
}

/** The same for the libraries that need no build, on the compliance suite. */
export async function bundledRun(benchmark: Benchmark): Promise<void> {
  await againstBaseline(
    benchmark,
    benchmark.paths.slice(-1),
    BARE.map((name) => `javascript-${name}`),
    50,
  );
}

/** Execution against the floor. Both leave out each query on which a library hangs or crashes. */
export async function execution(benchmark: Benchmark): Promise<void> {
  const { paths, scratch, figures } = benchmark;
  const queries = await loadQueries({ paths });
  const all = await References.record(LIBRARIES, queries, scratch);
  const path = join(scratch, "sound.json");
  writeLargerCorpus(
    queries.filter((query) => !all.faultyQueries.has(query)),
    1,
    path,
  );
  const sound = await References.record(LIBRARIES, await loadQueries({ paths: [path] }), scratch);
  const { executionMs, floorMs } = await benchmark.medians(async () => ({
    ...(await measureRun([path], LIBRARIES, scratch)),
    floorMs: await sound.floorMs(),
  }));
  figures.ratio("execution against the floor", executionMs, floorMs, 1.5, `; ${sound.requests} requests`);
  const extraMs = (await benchmark.fullRun()).executionMs - executionMs;
  const left = `${all.faults} cells in ${all.faultyQueries.size} queries, which add ${duration(extraMs)}`;
  figures.note("  left out, as they hang or crash", left);
  figures.note("  left out of the floor alone", `${sound.dropped} probes and follow-ups that hang or crash`);
}

export async function tenTimes(benchmark: Benchmark): Promise<void> {
  const { paths, scratch, figures } = benchmark;
  const once = await benchmark.fullRun();
  const path = join(scratch, "larger.json");
  writeLargerCorpus(await loadQueries({ paths }), 10, path);
  const { totalMs, peakMb } = await measureRun([path], LIBRARIES, scratch);
  figures.ratio("ten times the queries", totalMs, once.totalMs, 11);
  figures.amount("  peak memory of the runner", peakMb, 600, "MB", `${once.peakMb.toFixed(0)} MB before`);
}

async function againstBaseline(
  benchmark: Benchmark,
  paths: string[],
  only: string[],
  least: number,
): Promise<RunMeasures> {
  const queries = await loadQueries({ paths });
  const references = await References.record(only, queries, benchmark.scratch);
  const typical = await benchmark.medians(async () => ({
    ...(await measureRun(paths, only, benchmark.scratch)),
    baselineMs: await references.baselineMs(),
  }));
  const name = `${only.length} libraries × ${queries.length} queries against the baseline`;
  benchmark.figures.speedUp(name, typical.totalMs, typical.baselineMs, least);
  return typical;
}
