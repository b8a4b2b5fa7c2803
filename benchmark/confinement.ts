import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { detectSandbox } from "../runner/adapters/sandbox/detect.ts";
import { prepare } from "../runner/commands/pipeline.ts";
import { readResults } from "../runner/results/read.ts";
import { type Benchmark, LIBRARIES } from "./benchmark.ts";
import { measureRun } from "./ours.ts";

/** What confinement costs a full run, and whether it changes a cell. */
export async function confinement(benchmark: Benchmark): Promise<void> {
  const { paths, scratch, figures } = benchmark;
  const { sandbox, reason } = await detectSandbox();
  if (!sandbox) return figures.note("confinement", `not measured: ${reason}`);
  await prepare({ only: LIBRARIES, strict: true });
  const { confinedMs, unconfinedMs, sites } = await benchmark.medians(async () => {
    const confined = await measureRun(paths, LIBRARIES, scratch, ["--sandbox"]);
    const unconfined = await measureRun(paths, LIBRARIES, scratch, ["--no-sandbox"]);
    return {
      confinedMs: confined.totalMs,
      unconfinedMs: unconfined.totalMs,
      sites: [confined.site, unconfined.site] as const,
    };
  });
  figures.ratio(`a full run under ${sandbox.name} against --no-sandbox`, confinedMs, unconfinedMs, 1.1);
  const [inside, outside] = [cellsOf(sites[0]), cellsOf(sites[1])];
  const differing = [...inside.keys()].filter(
    (name) => !isDeepStrictEqual(inside.get(name), outside.get(name)),
  );
  figures.amount(
    "  cells that differ",
    differing.length,
    0,
    "cells",
    [`of ${inside.size}`, ...differing.slice(0, 3)].join("; "),
  );
}

function cellsOf(site: string): Map<string, unknown> {
  const { queries } = readResults(join(site, "results.json"));
  return new Map(
    queries.flatMap((query) =>
      Object.entries(query.results).map(([id, cell]) => [`${id} ${query.id}`, cell]),
    ),
  );
}
