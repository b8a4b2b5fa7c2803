import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../runner/core/package-root.ts";
import { API_SELECTORS, apiDescription } from "./api-description.ts";
import type { Benchmark } from "./benchmark.ts";
import { measureCommand, measureScript } from "./ours.ts";

const PAIR = ["javascript-jsonpath-plus", "javascript-jsonpath-rfc9535"];
const script = (name: string) => packagePath("benchmark", "scripts", name);

/** `diff` on an API description, against a script that parses it once, and at ten times the size. */
export async function largeDiff(benchmark: Benchmark): Promise<void> {
  const { scratch, figures } = benchmark;
  const selectors = join(scratch, "selectors.txt");
  writeFileSync(selectors, `${API_SELECTORS.join("\n")}\n`);
  const [small, large] = [documentFile(scratch, 4), documentFile(scratch, 40)];
  // Three descents differ in order, so it exits with 1.
  const diff = (document: string) =>
    measureCommand(["diff", ...PAIR, "--queries", selectors, "--document", document], scratch, 1);

  const { oursMs, scriptMs } = await benchmark.medians(async () => ({
    oursMs: (await diff(small)).totalMs,
    scriptMs: (await measureScript([script("parse-once.mjs"), selectors, small], scratch)).totalMs,
  }));
  figures.ratio("diff on 4 MB against a script", oursMs, scriptMs, 2.5);
  const { totalMs, peakMb, treeMb } = await diff(large);
  figures.ratio("diff on 40 MB against 4 MB", totalMs, oursMs, 11);
  figures.amount(
    "  peak memory, adapters included",
    Math.max(peakMb, treeMb),
    2000,
    "MB",
    `the runner ${peakMb.toFixed(0)} MB`,
  );
}

export async function largeJudge({ scratch, figures }: Benchmark): Promise<void> {
  const { peakMb } = await measureScript(
    [script("judge-once.mjs"), "$..*", documentFile(scratch, 49)],
    scratch,
  );
  figures.amount("the judge, $..* on 49 MB", peakMb, 1500, "MB");
}

function documentFile(scratch: string, megabytes: number): string {
  const path = join(scratch, `api-${megabytes}.json`);
  writeFileSync(path, apiDescription(megabytes));
  return path;
}
