import type { SpawnOptions } from "node:child_process";
import { closeSync, mkdtempSync, openSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import type { ReadyAdapter } from "../runner/adapters/adapter.ts";
import type { Query } from "../runner/corpus/query.ts";
import { execute } from "../runner/adapters/execute/execute.ts";
import { launchOf } from "../runner/adapters/execute/launch.ts";
import { requestChunks } from "../runner/adapters/execute/requests.ts";
import { BUSY_LOOP_MS } from "../runner/adapters/execute/time-limits.ts";
import { forEachConcurrently } from "../runner/core/concurrency.ts";
import { SILENT } from "../runner/core/progress.ts";
import { runBare, timed } from "./timing.ts";

/** A file of requests for one process of an adapter. */
interface Feed {
  adapter: ReadyAdapter;
  path: string;
  lastMs: number;
  /** It holds one request that hangs or crashes the adapter. */
  faulty?: boolean;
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
    private readonly faulty: Feed[],
    /** The requests that a run makes, with repeats and probes. */
    readonly requests: number,
  ) {}

  /** Cells that hang or crash. */
  get faults(): number {
    return this.faulty.length;
  }

  /** Records the requests of a real run. */
  static async record(adapters: ReadyAdapter[], queries: Query[], scratch: string): Promise<References> {
    const asked = new Map(adapters.map((adapter) => [adapter, [] as Query[]]));
    const onAnswers = (adapter: ReadyAdapter, batch: readonly Query[]) => asked.get(adapter)!.push(...batch);
    const { executions } = await execute(adapters, queries, {
      jobs: CORES,
      progress: SILENT,
      profile: true,
      onAnswers,
    });

    const folder = mkdtempSync(join(scratch, "requests-"));
    let files = 0;
    const feed = (adapter: ReadyAdapter, list: Query[]): Feed => {
      const path = join(folder, String(files++));
      writeFileSync(path, Buffer.concat([...requestChunks(list, 1)].map((chunk) => Buffer.from(chunk))));
      return { adapter, path, lastMs: 0 };
    };
    const [cells, whole, faults]: [Feed[], Feed[], Feed[]] = [[], [], []];
    for (const { implementation, outcomes } of executions) {
      const adapter = adapters.find(({ id }) => id === implementation.id)!;
      const faulty = new Set(queries.filter((_, index) => /timeout|crash/.test(outcomes[index]!.kind)));
      const sound = (list: Query[]) => list.filter((query) => !faulty.has(query));
      const each = sound(queries);
      for (const query of faulty) faults.push({ ...feed(adapter, [query]), faulty: true });
      whole.push(feed(adapter, sound(asked.get(adapter)!)));
      for (let sample = 0; sample < BASELINE_SAMPLE; sample++) {
        cells.push(feed(adapter, [each[Math.floor(((sample + 0.5) * each.length) / BASELINE_SAMPLE)]!]));
      }
    }
    const requests = [...asked.values()].flat().length;
    return new References(cells, queries.length / BASELINE_SAMPLE, whole, faults, requests);
  }

  /** A process for each cell: a sample, scaled up. */
  async baselineMs(): Promise<number> {
    return (await pipe(this.cells)) * this.scale;
  }

  /**
   * The same requests as a run makes, each adapter's through one process. One that hangs or crashes would stop the
   * pipe, so it gets a process of its own, once, which is killed at the least limit that a run allows.
   */
  floorMs(): Promise<number> {
    return pipe([...this.whole, ...this.faulty]);
  }

  /** A lower floor, without the requests that hang or crash. */
  floorWithoutFaultsMs(): Promise<number> {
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
      feed.lastMs = await timed(() =>
        feed.faulty
          ? runBare(command, { ...options, timeout: BUSY_LOOP_MS, killSignal: "SIGKILL" }).catch(() => {})
          : runBare(command, options),
      );
      closeSync(input);
    }),
  );
}
