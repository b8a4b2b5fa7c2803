// `npm run benchmark`: the speed targets, each as a ratio of figures taken side by side. See docs/contributing/performance.md.
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { print, progress } from "../runner/cli/terminal.ts";
import { packagePath } from "../runner/core/package-root.ts";
import { Benchmark } from "./benchmark.ts";
import { confinement } from "./confinement.ts";
import { everyLibrary } from "./every-library.ts";
import { bundledRun, execution, fullRun, tenTimes } from "./full-run.ts";
import { largeDiff, largeJudge } from "./large-documents.ts";
import { lintOneFile, lintProject } from "./lint.ts";
import { oneQuery, queryIn } from "./one-query.ts";
import { BASELINE_SAMPLE } from "./references.ts";
import { migrate, migrateLargeFiles, migratePlaces } from "./migrate.ts";
import { playground } from "./playground.ts";
import { rerun } from "./rerun.ts";
import { site } from "./site.ts";

const PARTS: Record<string, (benchmark: Benchmark) => Promise<void>> = {
  "full-run": fullRun,
  execution,
  bundled: bundledRun,
  "ten-times": tenTimes,
  rerun,
  confinement,
  diff: largeDiff,
  judge: largeJudge,
  migrate,
  "migrate-places": migratePlaces,
  "migrate-large": migrateLargeFiles,
  lint: lintProject,
  "lint-file": lintOneFile,
  query: oneQuery,
  "query-in": queryIn,
  "query-all": everyLibrary,
  site,
  playground,
};

const { values: flags, positionals: named } = parseArgs({
  options: { cts: { type: "string" }, rounds: { type: "string", default: "3" } },
  allowPositionals: true,
});
const unknown = named.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined) {
  progress.warn(`No part is called "${unknown}". The parts are ${Object.keys(PARTS).join(", ")}.`);
  process.exit(2);
}
const { JSONPATH_SUITES: suites } = process.env;
const cts = flags.cts ?? (suites && join(suites, "cts", "cts.json"));
if (!cts) progress.warn("Without --cts FILE or JSONPATH_SUITES, the runs have only the bundled corpus.");

const scratch = mkdtempSync(join(tmpdir(), "jsonpath-compare-benchmark-"));
const paths = [packagePath("queries"), ...(cts ? [cts] : [])];
const benchmark = new Benchmark(paths, Math.max(1, Number(flags.rounds) || 1), scratch);
try {
  for (const name of named.length > 0 ? named : Object.keys(PARTS)) {
    progress.warn(`Measuring ${name}`);
    await PARTS[name]!(benchmark);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
  print([
    `${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}; medians of ${benchmark.rounds} rounds.`,
    `The baseline is sampled (${BASELINE_SAMPLE} cells for each library) and scaled.`,
    "",
    ...benchmark.figures.lines(),
  ]);
}
if (benchmark.figures.missed) process.exitCode = 1;
