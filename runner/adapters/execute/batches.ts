import type { QueryRequest } from "./requests.ts";

// A batch is long enough to keep the pipe full, and short enough to leave work for another core to take.
const BATCH = { first: 32, firstCharacters: 1_000_000, max: 512, ms: 100 };

/** Hands out a job's requests in batches, whose size follows from the time that the earlier ones took. */
export class Batches {
  answered = 0;
  busyMs = 0;

  private taken = 0;
  private workLeft: number;
  private workDone = 0;

  constructor(
    private readonly requests: readonly QueryRequest[],
    private readonly maxSize = BATCH.max,
  ) {
    this.workLeft = workIn(requests);
  }

  /** The next batch, and the index of its first request. */
  next(): { from: number; requests: readonly QueryRequest[] } | undefined {
    const from = this.taken;
    const first = this.requests[from];
    if (!first) return undefined;
    const fitting =
      this.answered === 0
        ? Math.min(BATCH.first, Math.ceil(BATCH.firstCharacters / first.document.length))
        : Math.ceil((BATCH.ms * this.answered) / this.busyMs);
    const requests = this.requests.slice(from, from + Math.min(this.maxSize, fitting));
    this.taken += requests.length;
    this.workLeft -= workIn(requests);
    return { from, requests };
  }

  /** Notes that a batch was answered in this time. */
  done(requests: readonly QueryRequest[], ms: number): void {
    this.answered += requests.length;
    this.workDone += workIn(requests);
    this.busyMs += ms;
  }

  /** Hands out no more. */
  cancel(): void {
    [this.taken, this.workLeft] = [this.requests.length, 0];
  }

  /** The time that one more process beside these would have for answering, less a batch. It is 0 until that is known. */
  msToShare(processes: number): number {
    return this.answered === 0
      ? 0
      : (this.workLeft * this.busyMs) / this.workDone / (processes + 1) - BATCH.ms;
  }
}

/** Whether a request's document fills a first batch by itself. */
export function isLarge({ document }: QueryRequest): boolean {
  return document.length >= BATCH.firstCharacters;
}

// A guess: one for each request, and more for a large document. Without that, the small probes that follow a few large
// queries would seem to be worth another process.
function workIn(requests: readonly QueryRequest[]): number {
  return requests.reduce((sum, { document }) => sum + 1 + Math.floor(document.length / 10_000), 0);
}
