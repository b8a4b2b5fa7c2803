import { isDeepStrictEqual } from "node:util";
import { digestOf } from "../../core/digest.ts";
import type { Handshake } from "../../core/formats/protocol.ts";
import type { Query } from "../../corpus/query.ts";
import type { ReadyAdapter } from "../adapter.ts";
import type { JobOptions, JobResult, Scheduler } from "../execute/scheduler.ts";
import { AnswerFile } from "./answer-file.ts";
import { mayChangeUnderKey, queryKey } from "./key.ts";
import type { Stored } from "./store.ts";

/** A process gave another handshake than the stored answers came with. The log is now empty: start again. */
export class StaleLog extends Error {}

/**
 * Stands before the scheduler for one adapter, and passes on only what it has no answer to. The nth time that a query
 * is asked it gives the nth answer, so an earlier run's repeats show a varying order as they did then.
 */
export class AnswerLog {
  /** For each request of the first job, whether it had a stored answer. */
  firstReused: boolean[] | undefined;

  private handshake: Handshake | undefined;
  private queries: AnswerFile;
  /** They outnumber the queries, and most reruns ask none of them. So they have a file of their own, read on demand. */
  private followUps: AnswerFile | undefined;
  private gaveUp = false;

  constructor(
    private readonly adapterKey: string,
    private readonly scheduler: Pick<Scheduler, "run">,
    private readonly read: (name: string) => Stored | undefined,
  ) {
    this.queries = new AnswerFile(adapterKey, read(adapterKey));
    this.handshake = this.queries.stored?.handshake;
  }

  /** Changes whenever the library's answers could. It is known once the first job has confirmed the handshake. */
  get key(): string {
    return JSON.stringify([this.adapterKey, this.handshake]);
  }

  /** As the scheduler's `run`. It may also reject with a StaleLog. */
  async run(adapter: ReadyAdapter, requests: readonly Query[], options: JobOptions = {}): Promise<JobResult> {
    const file = options.isFollowUp ? this.followUpFile() : this.queries;
    const slots = requests.map((request) => file.nextSlot(queryKey(request) + (options.apart ? "+" : "")));
    const isKnown = slots.map(({ entry, at }) => entry.answers[at] !== undefined);
    const missing = slots.filter((_, index) => !isKnown[index]);
    const mustStart = !this.handshake || (!this.firstReused && mayChangeUnderKey(adapter));
    this.firstReused ??= isKnown;
    let gaveUp: string | undefined;
    if (missing.length > 0 || mustStart) {
      const open = requests.filter((_, index) => !isKnown[index]);
      const job = await this.scheduler.run(adapter, open, options);
      this.confirm(job.handshake);
      const ms = Number((job.busyMs / missing.length).toFixed(3));
      for (const [index, { entry, at }] of missing.entries()) {
        entry.answers[at] = job.answers[index]!;
        if (at === 0) entry.ms = ms;
      }
      gaveUp = job.gaveUp;
      this.gaveUp ||= gaveUp !== undefined;
      file.changed ||= missing.length > 0;
    }
    const answers = slots.map(({ entry, at }) => entry.answers[at]!);
    const busyMs = slots.reduce((sum, { entry }) => sum + entry.ms, 0);
    return { handshake: this.handshake!, answers, gaveUp, busyMs };
  }

  /** Keeps the new answers for later runs. A library that was given up on gets a whole new try. */
  save(): void {
    if (!this.gaveUp) for (const file of [this.queries, this.followUps]) file?.save(this.handshake!);
  }

  private followUpFile(): AnswerFile {
    const name = digestOf(["follow-ups", this.key]);
    return (this.followUps ??= new AnswerFile(name, this.read(name)));
  }

  private confirm(handshake: Handshake): void {
    const hasStored = (this.queries.stored ?? this.followUps?.stored) !== undefined;
    const stale = hasStored && !isDeepStrictEqual(handshake, this.handshake);
    this.handshake = handshake;
    if (!stale) return;
    this.queries = new AnswerFile(this.adapterKey);
    this.followUps = this.firstReused = undefined;
    throw new StaleLog();
  }
}
