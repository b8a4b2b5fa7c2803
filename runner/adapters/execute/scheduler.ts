import type { ReadyAdapter } from "../adapter.ts";
import type { Handshake } from "../../core/formats/protocol.ts";
import { Batches, isLarge } from "./batches.ts";
import { type Launch, launchOf } from "./launch.ts";
import type { Limits } from "./limits.ts";
import { type TimedOutcome, ReplyReader } from "./replies.ts";
import type { QueryRequest } from "./requests.ts";
import { Session } from "./session.ts";

/** An adapter's answers to a list of queries. */
export interface JobResult {
  handshake: Handshake;
  answers: TimedOutcome[];
  gaveUp?: string;
  /** From the record: the library is known to give more than one answer to some of these queries. */
  varies?: boolean;
  /** Time spent answering, over all its processes. */
  busyMs: number;
}

/** Told of each batch that an adapter has answered. */
export type AnswerListener = (
  adapter: ReadyAdapter,
  requests: readonly QueryRequest[],
  answers: readonly TimedOutcome[],
  place: JobPlace,
) => void;

/** How far a job has come. An adapter's first job has the queries; later ones have repeats and follow-ups. */
export interface JobPlace {
  first: boolean;
  answered: number;
  of: number;
}

export interface JobOptions {
  /** Ask in processes that no other job uses. Otherwise the adapter's last process goes on, warm. */
  apart?: boolean;
  /** With `apart`: ask each query in a process of its own, under the limit that decides a timeout. */
  eachAlone?: boolean;
  /** The queries are not the run's own, but questions about the library. */
  isFollowUp?: boolean;
}

interface Job extends Partial<Pick<JobResult, "handshake" | "gaveUp">>, JobOptions {
  adapter: ReadyAdapter;
  requests: readonly QueryRequest[];
  answers: TimedOutcome[];
  first: boolean;
  batches: Batches;
  workers: number;
  startupMs: number;
  resolve(result: JobResult): void;
  reject(error: unknown): void;
}

/** Runs jobs on a fixed number of cores. A core with nothing else to do joins the job that has most left. */
export class Scheduler {
  private readonly reader = new ReplyReader();
  private readonly queue: Job[] = [];
  private readonly prestarted = new Map<ReadyAdapter, Session>();
  private readonly idle = new Map<ReadyAdapter, Session>();
  private readonly startupMs = new Map<ReadyAdapter, number>();
  private readonly loadingMs = new Map<ReadyAdapter, number>();
  private readonly launches = new Map<ReadyAdapter, Launch>();
  private readonly started = new Set<ReadyAdapter>();
  private busy = 0;

  constructor(
    private readonly concurrency: number,
    private readonly limits: Limits,
    private readonly onAnswers: AnswerListener = () => {},
  ) {}

  /** Rejects with a StartError. */
  run(
    adapter: ReadyAdapter,
    requests: readonly QueryRequest[],
    options: JobOptions = {},
  ): Promise<JobResult> {
    return new Promise((resolve, reject) => {
      const job = {
        adapter,
        requests,
        ...options,
        first: !this.started.has(adapter),
        answers: new Array<TimedOutcome>(requests.length),
        batches: new Batches(requests, options.eachAlone ? 1 : undefined),
        workers: 0,
        startupMs: 0,
        resolve,
        reject,
      };
      // A library's later jobs go first, so that libraries finish one by one and progress shows.
      if (job.first) this.queue.push(job);
      else this.queue.unshift(job);
      this.started.add(adapter);
      // A process that waits would hold a large document, beside the new one's.
      if (job.apart && requests.some(isLarge)) this.take(adapter)?.stop();
      this.dispatch();
    });
  }

  /** Starts the process for an adapter's next job apart now. */
  prestart(adapter: ReadyAdapter): void {
    const session = this.newSession(adapter);
    this.prestarted.set(adapter, session);
    void session.start();
  }

  /** Hands over the process that waits for more of an adapter's jobs, if there is one. The caller must stop it. */
  take(adapter: ReadyAdapter): Session | undefined {
    const session = this.idle.get(adapter);
    this.idle.delete(adapter);
    return session;
  }

  /** Ends the processes that wait for more of an adapter's jobs. */
  release(adapter: ReadyAdapter): void {
    for (const waiting of [this.idle, this.prestarted]) {
      waiting.get(adapter)?.stop();
      waiting.delete(adapter);
    }
  }

  close(): void {
    for (const adapter of [...this.idle.keys(), ...this.prestarted.keys()]) this.release(adapter);
    this.reader.forget();
  }

  // Working out a sandbox's view reads many folders, so it is done once for each adapter.
  private newSession(adapter: ReadyAdapter): Session {
    if (!this.launches.has(adapter)) this.launches.set(adapter, launchOf(adapter, this.limits));
    return new Session(adapter, this.limits, this.reader, this.launches.get(adapter));
  }

  private dispatch(): void {
    for (let job; this.busy < this.concurrency && (job = this.next());) void this.runWorker(job);
  }

  private next(): Job | undefined {
    const unstarted = this.queue.find((job) => job.workers === 0);
    if (unstarted) return unstarted;
    const gain = ({ adapter, batches, workers, startupMs }: Job) =>
      batches.msToShare(workers) - startupMs - (this.loadingMs.get(adapter) ?? 0);
    return this.queue.filter((job) => gain(job) > 0).sort((a, b) => gain(b) - gain(a))[0];
  }

  private async runWorker(job: Job): Promise<void> {
    this.busy++;
    job.workers++;
    const waiting = job.apart ? this.prestarted : this.idle;
    const session = waiting.get(job.adapter) ?? this.newSession(job.adapter);
    waiting.delete(job.adapter);
    try {
      if (await this.start(job, session)) await this.drain(job, session);
    } catch (error) {
      job.batches.cancel();
      job.reject(error);
    }
    if (job.apart || session.gaveUp || this.idle.has(job.adapter)) session.stop();
    else this.idle.set(job.adapter, session);
    this.busy--;
    if (--job.workers === 0) {
      this.queue.splice(this.queue.indexOf(job), 1);
      job.resolve({
        handshake: job.handshake!,
        answers: job.answers,
        gaveUp: job.gaveUp,
        busyMs: job.batches.busyMs,
      });
    }
    this.dispatch();
  }

  private async start(job: Job, session: Session): Promise<boolean> {
    const start = performance.now();
    try {
      job.handshake = await session.start();
      const startupMs = Math.max(performance.now() - start, this.startupMs.get(job.adapter) ?? 0);
      this.startupMs.set(job.adapter, (job.startupMs = startupMs));
      return true;
    } catch (error) {
      if (!job.handshake) throw error;
      // A second process would not start. The first goes on alone.
      job.startupMs = Infinity;
      return false;
    }
  }

  private async drain(job: Job, session: Session): Promise<void> {
    for (let batch; (batch = job.batches.next());) {
      const { from, requests } = batch;
      const start = performance.now();
      const answers = job.eachAlone ? [await session.decide(requests[0]!)] : await session.send(requests);
      for (const [index, answer] of answers.entries()) job.answers[from + index] = answer;
      const ms = performance.now() - start;
      // A large document must be sent to each new process and be read there, which is part of what a process costs.
      if (from === 0 && job.first && isLarge(requests[0]!)) this.loadingMs.set(job.adapter, ms);
      job.batches.done(requests, ms);
      job.gaveUp ??= session.gaveUp;
      this.onAnswers(job.adapter, requests, answers, {
        first: job.first,
        answered: job.batches.answered,
        of: job.requests.length,
      });
      this.dispatch();
    }
  }
}
