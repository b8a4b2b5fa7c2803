// `npm run benchmark`: the speed targets, each as a ratio of figures taken side by side. See docs/performance.md.
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { print, progress, table } from "../runner/cli/terminal.ts";
import { loadQueries } from "../runner/corpus/load.ts";
import { packagePath } from "../runner/core/package-root.ts";
import { prepare } from "../runner/commands/pipeline.ts";
import { writeLargerCorpus } from "./larger-corpus.ts";
import { CLI, measureRun, type RunMeasures } from "./ours.ts";
import { BASELINE_SAMPLE, References } from "./references.ts";
import { measureSite } from "./site.ts";
import { median, runBare, timed } from "./timing.ts";

const { values: flags } = parseArgs({
  options: { cts: { type: "string" }, rounds: { type: "string", default: "3" } },
});
const { JSONPATH_SUITES: suites } = process.env;
const cts = flags.cts ?? (suites && join(suites, "cts", "cts.json"));
if (!cts)
  progress.warn(
    "Without --cts FILE or JSONPATH_SUITES, the bundled corpus stands in for the compliance suite.",
  );
const CORPUS = packagePath("queries");
const BARE = readdirSync(packagePath("benchmark", "bare")).map((name) => basename(name, ".mjs"));
const ROUNDS = Math.max(1, Number(flags.rounds) || 1);
const QUERY_ROUNDS = 31;

const rows = [["Measure", "Figures", "Result", "Target", ""]];
const scratch = mkdtempSync(join(tmpdir(), "jsonpath-compare-benchmark-"));
try {
  const paths = cts ? [CORPUS, cts] : [CORPUS];
  const all = await sideBySide("all libraries", paths, [], 100);
  const { ours, floorMs, floorWithoutFaultsMs, requests, faults } = all;
  ratio("execution against the floor", ours.executionMs, floorMs, 1.5, `; ${requests} requests`);
  ratio(`  without the ${faults} that hang or crash in the floor`, ours.executionMs, floorWithoutFaultsMs);
  ratio("comparing and writing against execution", ours.reportingMs, ours.executionMs, 1);
  await sideBySide(
    "bundled JavaScript libraries",
    [cts || CORPUS],
    BARE.map((name) => `javascript-${name}`),
    50,
  );
  await tenTimes(paths, ours);
  for (const name of BARE) await oneQuery(name);
  await site(ours.site);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
print([
  `${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}; medians of ${ROUNDS} rounds.`,
  `The baseline is sampled (${BASELINE_SAMPLE} cells for each library) and scaled.`,
  "",
  ...table(rows, [2]),
]);

async function sideBySide(name: string, paths: string[], only: string[], target: number) {
  progress.warn(`Measuring ${name}`);
  const { ready } = await prepare({ only, progress });
  const queries = await loadQueries({ paths });
  const references = await References.record(ready, queries, scratch);
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    rounds.push({
      ...(await measureRun(paths, only, scratch)),
      baselineMs: await references.baselineMs(),
      floorMs: await references.floorMs(),
      floorWithoutFaultsMs: await references.floorWithoutFaultsMs(),
    });
  }
  const typical = medians(rounds);
  const times = typical.baselineMs / typical.totalMs;
  const figures = `baseline ${duration(typical.baselineMs)} (sampled), ours ${duration(typical.totalMs)}`;
  add(
    `${name} (${ready.length} × ${queries.length})`,
    figures,
    `${times.toFixed(0)}× faster`,
    `≥ ${target}×`,
    times >= target,
  );
  return { ...typical, ours: typical, requests: references.requests, faults: references.faults };
}

async function tenTimes(paths: string[], once: RunMeasures): Promise<void> {
  progress.warn("Measuring ten times the queries");
  const path = join(scratch, "larger.json");
  writeLargerCorpus(await loadQueries({ paths }), 10, path);
  const { totalMs, peakMb } = await measureRun([path], [], scratch);
  ratio("ten times the queries", totalMs, once.totalMs, 11);
  add(
    "  peak memory of the runner",
    `${once.peakMb.toFixed(0)} MB before`,
    `${peakMb.toFixed(0)} MB`,
    "< 1500 MB",
    peakMb < 1500,
  );
}

async function oneQuery(name: string): Promise<void> {
  // Its answer has an order, so the repeats in a second process are part of the time.
  const args = ["$.store.book[*].author", packagePath("queries", "documents", "bookstore.json")];
  const rounds = [];
  for (let round = 0; round < QUERY_ROUNDS; round++) {
    rounds.push({
      ours: await timed(() =>
        runBare([process.execPath, CLI, "query", ...args, "--only", `javascript-${name}`]),
      ),
      bare: await timed(() =>
        runBare([process.execPath, packagePath("benchmark", "bare", `${name}.mjs`), ...args]),
      ),
    });
  }
  const { ours, bare } = medians(rounds);
  ratio(`query against a bare script: ${name}`, ours, bare, 3);
}

async function site(folder: string): Promise<void> {
  const measures = await measureSite(folder).catch((error: Error) =>
    progress.warn(`No site figures: ${error.message}`),
  );
  if (!measures) return;
  const { overviewBytes, matrixUsableMs, filterMs } = measures;
  add(
    "site: overview",
    "with styles and script",
    `${(overviewBytes / 1000).toFixed(0)} kB`,
    "< 300 kB",
    overviewBytes < 300_000,
  );
  add("site: matrix usable", "in Chromium", duration(matrixUsableMs), "≤ 1 s", matrixUsableMs <= 1000);
  add("site: filter applied", "the slowest kind", duration(filterMs), "≤ 100 ms", filterMs <= 100);
}

function ratio(name: string, ms: number, againstMs: number, most?: number, remark = ""): void {
  const times = ms / againstMs;
  const figures = `${duration(ms)} against ${duration(againstMs)}${remark}`;
  if (most === undefined) rows.push([name, figures, `${times.toFixed(2)}×`, "", ""]);
  else add(name, figures, `${times.toFixed(2)}×`, `≤ ${most}×`, times <= most);
}

function add(name: string, figures: string, result: string, target: string, met: boolean): void {
  rows.push([name, figures, result, target, met ? "met" : "MISSED"]);
  if (!met) process.exitCode = 1;
}

// Each number is the median of its own; anything else is the first round's.
function medians<Round extends object>(rounds: Round[]): Round {
  const entries = Object.entries(rounds[0]!).map(([name, first]) => [
    name,
    typeof first === "number" ? median(rounds.map((round) => round[name as keyof Round] as number)) : first,
  ]);
  return Object.fromEntries(entries) as Round;
}

function duration(ms: number): string {
  return ms < 1000 ? `${ms.toFixed(0)} ms` : `${(ms / 1000).toFixed(ms < 100_000 ? 2 : 0)} s`;
}
