import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Benchmark } from "./benchmark.ts";
import { CLI } from "./ours.ts";
import { type Shown, watch } from "./terminal.ts";
import { runBare, timed } from "./timing.ts";

const ROUNDS = 5;
/** A line of the answers so far, such as `["b"] · 1: go-ajson`. */
const ANSWER_LINE = / · 1: ([\w.+-]+)/;

/** `query` on every library, with a selector that many of them need rewritten. */
export async function everyLibrary(benchmark: Benchmark): Promise<void> {
  const document = join(benchmark.scratch, "tags.json");
  writeFileSync(document, '{"tags":["a","b"]}');
  const query = [process.execPath, CLI, "query", "$.tags[-1]", document];
  // This builds whatever needs it.
  await runBare(query);

  const { allMs, plainMs, firstMs, aloneMs } = await benchmark.medians(async () => {
    const first = firstAnswer(await watch(query));
    return {
      allMs: await timed(() => runBare(query)),
      plainMs: await timed(() => runBare([...query, "--no-rewrites"])),
      firstMs: first.ms,
      aloneMs: firstAnswer(await watch([...query, "--only", first.id])).ms,
    };
  }, ROUNDS);
  benchmark.figures.ratio("query on every library, against --no-rewrites", allMs, plainMs, 1.4);
  benchmark.figures.ratio(
    "  its first answer on a terminal, against that library alone",
    firstMs,
    aloneMs,
    2,
  );
}

function firstAnswer(shown: Shown[]): { id: string; ms: number } {
  const first = shown.find(({ text }) => ANSWER_LINE.test(text));
  if (!first) throw new Error("query showed no answer before its results");
  return { id: ANSWER_LINE.exec(first.text)![1]!, ms: first.ms };
}
