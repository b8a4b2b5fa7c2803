import { digestOf } from "../../core/digest.ts";
import type { Query } from "../../corpus/query.ts";
import type { ReadyAdapter } from "../adapter.ts";
import { StartError } from "../execute/adapter-process.ts";
import type { TimedOutcome } from "../execute/replies.ts";
import type { JobOptions, JobResult, Scheduler } from "../execute/scheduler.ts";
import { readKept, writeKept } from "./kept-files.ts";
import { queryKey } from "./key.ts";

/**
 * The queries on which one library has timed out in earlier runs, with any build. They decide only how a query is asked.
 *
 * A hang is otherwise met twice: among other queries, and then alone in a new process, where the full limit decides.
 * A known one goes straight to that second test, and is started early so that other work overlaps its wait.
 */
export class KnownHangs {
  private readonly name: string;
  private readonly keys: Set<string>;
  private changed = false;

  constructor(
    adapter: ReadyAdapter,
    private readonly scheduler: Pick<Scheduler, "run">,
  ) {
    this.name = `${digestOf(["hangs", adapter.id])}.json`;
    this.keys = new Set(JSON.parse(readKept(this.name)?.toString() ?? "[]") as string[]);
  }

  get count(): number {
    return this.keys.size;
  }

  /** As the scheduler's `run`. */
  async run(adapter: ReadyAdapter, requests: readonly Query[], options?: JobOptions): Promise<JobResult> {
    const hangs = requests.map((request) => this.keys.has(queryKey(request)));
    const job = hangs.includes(true)
      ? await this.runApart(adapter, requests, hangs, options)
      : await this.scheduler.run(adapter, requests, options);
    for (const [at, { kind }] of job.answers.entries()) {
      const hasHung = kind === "timeout" && !job.gaveUp;
      if (hasHung === hangs[at]) continue;
      if (hasHung) this.keys.add(queryKey(requests[at]!));
      else this.keys.delete(queryKey(requests[at]!));
      this.changed = true;
    }
    return job;
  }

  save(): void {
    if (this.changed) writeKept(this.name, Buffer.from(JSON.stringify([...this.keys])));
  }

  private async runApart(
    adapter: ReadyAdapter,
    requests: readonly Query[],
    hangs: readonly boolean[],
    options?: JobOptions,
  ): Promise<JobResult> {
    const part = (isHang: boolean) => requests.filter((_, at) => hangs[at] === isHang);
    const [others, alone] = await Promise.all([
      this.scheduler.run(adapter, part(false), options).catch(unlessUnstarted),
      this.scheduler.run(adapter, part(true), { apart: true, eachAlone: true }).catch(unlessUnstarted),
    ]);
    // Some adapters cannot have two processes at once, and must not be skipped for that. And which queries a library has
    // answered when it is given up on depends on their order. So after either, all are asked as if none were known.
    if (!others || !alone || others.gaveUp || alone.gaveUp)
      return this.scheduler.run(adapter, requests, options);
    const [usual, slow] = [others.answers.values(), alone.answers.values()];
    return {
      handshake: others.handshake,
      answers: hangs.map((isHang) => (isHang ? slow : usual).next().value as TimedOutcome),
      busyMs: others.busyMs + alone.busyMs,
    };
  }
}

function unlessUnstarted(error: unknown): undefined {
  if (!(error instanceof StartError)) throw error;
}
