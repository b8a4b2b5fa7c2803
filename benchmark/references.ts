import type { SpawnOptions } from "node:child_process";
import { closeSync, mkdtempSync, openSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import type { ReadyAdapter } from "../runner/adapters/adapter.ts";
import type { NamedQuery, Query } from "../runner/corpus/query.ts";
import { launchOf } from "../runner/adapters/execute/launch.ts";
import { requestChunks } from "../runner/adapters/execute/requests.ts";
import type { AnswerListener } from "../runner/adapters/execute/scheduler.ts";
import { askLibraries, RUN_SETTINGS } from "../runner/commands/pipeline.ts";
import { forEachConcurrently } from "../runner/core/concurrency.ts";
import { endedItsProcess } from "../runner/results/relation/panic.ts";
import { runBare, timed } from "./timing.ts";

/** A file of requests for one process of an adapter. */
interface Feed {
  adapter: ReadyAdapter;
  path: string;
  lastMs: number;
}

const CORES = availableParallelism();
/** Cells for each adapter that the baseline really runs. */
export const BASELINE_SAMPLE = 12;

/** What a run is measured against. Both use the adapters directly, on all cores, and discard their output. */
export class References {
  private constructor(
    private readonly cells: Feed[],
    private readonly scale: number,
    private readonly whole: Feed[],
    /** The requests that a run makes, with repeats, probes and follow-ups. */
    readonly requests: number,
    /** The queries on which some library hangs or crashes, and the number of such cells. */
    readonly faultyQueries: Set<Query>,
    readonly faults: number,
    /** All the requests that hang or crash. A run makes them, and the floor does not. */
    readonly dropped: number,
  ) {}

  /** Records the requests of a real run. Those that hang or crash would stop a pipe, so they are left out. */
  static async record(only: string[], queries: NamedQuery[], scratch: string): Promise<References> {
    const asked = new Map<ReadyAdapter, Query[]>();
    let dropped = 0;
    const onAnswers: AnswerListener = (adapter, batch, answers) => {
      dropped += answers.filter(endedItsProcess).length;
      if (!asked.has(adapter)) asked.set(adapter, []);
      asked.get(adapter)!.push(...batch.filter((_, index) => !endedItsProcess(answers[index]!)));
    };
    const settings = { ...RUN_SETTINGS, only, strict: true, modes: false, fresh: true, onAnswers };
    const { columns } = await askLibraries(queries, settings, true);

    const folder = mkdtempSync(join(scratch, "requests-"));
    let files = 0;
    const feed = (adapter: ReadyAdapter, list: Query[]): Feed => {
      const path = join(folder, String(files++));
      writeFileSync(path, Buffer.concat([...requestChunks(list, 1)].map((chunk) => Buffer.from(chunk))));
      return { adapter, path, lastMs: 0 };
    };
    const [cells, whole, faulty]: [Feed[], Feed[], Query[]] = [[], [], []];
    for (const [adapter, requests] of asked) {
      const { outcomes } = columns.find(({ implementation }) => implementation.id === adapter.id)!;
      faulty.push(...queries.filter((_, index) => endedItsProcess(outcomes[index]!)));
      const each = queries.filter((_, index) => !endedItsProcess(outcomes[index]!));
      whole.push(feed(adapter, requests));
      for (let sample = 0; sample < BASELINE_SAMPLE; sample++) {
        cells.push(feed(adapter, [each[Math.floor(((sample + 0.5) * each.length) / BASELINE_SAMPLE)]!]));
      }
    }
    const requests = [...asked.values()].flat().length;
    return new References(
      cells,
      queries.length / BASELINE_SAMPLE,
      whole,
      requests,
      new Set(faulty),
      faulty.length,
      dropped,
    );
  }

  /** A process for each cell: a sample, scaled up. */
  async baselineMs(): Promise<number> {
    return (await pipe(this.cells)) * this.scale;
  }

  /** The same requests as a run makes, each adapter's through one process. */
  floorMs(): Promise<number> {
    return pipe(this.whole);
  }
}

// Longest first, once their times are known, so that no core waits at the end.
function pipe(feeds: Feed[]): Promise<number> {
  const ordered = feeds.toSorted((a, b) => b.lastMs - a.lastMs);
  return timed(() =>
    forEachConcurrently(ordered, CORES, async (feed) => {
      const { command, cwd, env } = launchOf(feed.adapter, {});
      const input = openSync(feed.path, "r");
      const options: SpawnOptions = { cwd, env, stdio: [input, "ignore", "ignore"] };
      feed.lastMs = await timed(() => runBare(command, options));
      closeSync(input);
    }),
  );
}
