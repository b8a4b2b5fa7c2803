import { readdirSync } from "node:fs";
import { basename } from "node:path";
import { packagePath } from "../runner/core/package-root.ts";
import type { Benchmark } from "./benchmark.ts";
import { CLI } from "./ours.ts";
import { runBare, timed } from "./timing.ts";

/** The libraries that have a bare script. */
export const BARE = readdirSync(packagePath("benchmark", "bare")).map((name) => basename(name, ".mjs"));
const ROUNDS = 31;

/** `query` on one library, against a script that only calls it. */
export async function oneQuery(benchmark: Benchmark): Promise<void> {
  // Its answer has an order, so the repeats in a second process are part of the time.
  const args = ["$.store.book[*].author", packagePath("queries", "documents", "bookstore.json")];
  for (const name of BARE) {
    const script = packagePath("benchmark", "bare", `${name}.mjs`);
    const measure = async () => ({
      ours: await timed(() =>
        runBare([process.execPath, CLI, "query", ...args, "--only", `javascript-${name}`]),
      ),
      bare: await timed(() => runBare([process.execPath, script, ...args])),
    });
    const { ours, bare } = await benchmark.medians(measure, ROUNDS);
    benchmark.figures.ratio(`query against a bare script: ${name}`, ours, bare, 3);
  }
}
