import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { processTable } from "../runner/adapters/processes/table.ts";
import { packagePath } from "../runner/core/package-root.ts";

export interface Measures {
  totalMs: number;
  /** The peak resident memory of the process itself. */
  peakMb: number;
  /** The peak of it and its descendants together, sampled. */
  treeMb: number;
  /** When each phase of a run began. */
  marks: Record<"execute" | "compare" | "end", number>;
}

export interface RunMeasures extends Measures {
  executionMs: number;
  /** Comparing, and writing the results and the site. */
  reportingMs: number;
  site: string;
}

export const CLI = packagePath("dist", "cli.js");
const SAMPLE_MS = 250;

/** One whole `run --fresh` in a process of its own, into an empty folder. */
export async function measureRun(
  paths: string[],
  only: string[],
  scratch: string,
  more: string[] = [],
): Promise<RunMeasures> {
  const site = join(mkdtempSync(join(scratch, "run-")), "site");
  const measures = await measureCommand(
    ["run", "--fresh", ...runFlags(paths, only), ...more, "--out", site],
    scratch,
  );
  const { execute, compare, end } = measures.marks;
  return { ...measures, executionMs: compare - execute, reportingMs: end - compare, site };
}

export function runFlags(paths: string[], only: string[]): string[] {
  return [...paths.flatMap((path) => ["--queries", path]), "--only", only.join(), "--no-modes", "--strict"];
}

/** One of our commands. Another exit code than this would spoil a figure, so it throws. */
export function measureCommand(args: string[], scratch: string, exitCode = 0): Promise<Measures> {
  return measureScript([CLI, ...args], scratch, exitCode);
}

/** The same for any script. */
export async function measureScript(args: string[], scratch: string, exitCode = 0): Promise<Measures> {
  const marksFile = join(scratch, "marks.json");
  const start = performance.now();
  const child = spawn(process.execPath, ["--import", packagePath("benchmark", "record-marks.mjs"), ...args], {
    env: { ...process.env, MARKS_FILE: marksFile },
    stdio: "ignore",
  });
  let treeKb = 0;
  const sampler = setInterval(() => (treeKb = Math.max(treeKb, residentKbOfTree(child.pid!))), SAMPLE_MS);
  const [code, signal] = await once(child, "exit").finally(() => clearInterval(sampler));
  const totalMs = performance.now() - start;
  if (code !== exitCode) throw new Error(`${args.join(" ")} ended with ${signal ?? code}`);
  const { peakKb, ...marks } = JSON.parse(readFileSync(marksFile, "utf8")) as Measures["marks"] & {
    peakKb: number;
  };
  return { totalMs, peakMb: peakKb / 1024, treeMb: treeKb / 1024, marks };
}

function residentKbOfTree(root: number): number {
  const rows = processTable.pids().flatMap((pid) => processTable.row(pid) ?? []);
  const tree = [root];
  for (const pid of tree) tree.push(...rows.filter(({ parent }) => parent === pid).map((row) => row.pid));
  return tree.reduce((total, pid) => total + processTable.residentKb(pid), 0);
}
