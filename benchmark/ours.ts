import { mkdtempSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../runner/core/package-root.ts";
import { runBare, timed } from "./timing.ts";

export interface RunMeasures {
  totalMs: number;
  executionMs: number;
  /** Comparing, and writing the results and the site. */
  reportingMs: number;
  peakMb: number;
  site: string;
}

export const CLI = packagePath("dist", "cli.js");

/** One whole `run` in a process of its own, into an empty folder. */
export async function measureRun(
  paths: string[],
  only: string[],
  scratch: string,
  more: string[] = [],
): Promise<RunMeasures> {
  const folder = mkdtempSync(join(scratch, "run-"));
  const [site, marksFile] = [join(folder, "site"), join(folder, "marks.json")];
  const flags = [...paths.flatMap((path) => ["--queries", path]), ...only.flatMap((id) => ["--only", id])];
  const command = [
    process.execPath,
    "--import",
    packagePath("benchmark", "record-marks.mjs"),
    CLI,
    "run",
    "--fresh",
    ...flags,
  ];
  const env = { ...process.env, MARKS_FILE: marksFile };
  const totalMs = await timed(() => runBare([...command, ...more, "--out", site], { env }));
  const marks = JSON.parse(readFileSync(marksFile, "utf8")) as Record<
    "execute" | "compare" | "end" | "peakKb",
    number
  >;
  return {
    totalMs,
    executionMs: marks.compare - marks.execute,
    reportingMs: marks.end - marks.compare,
    peakMb: marks.peakKb / 1024,
    site,
  };
}
