import type { ReadyAdapter } from "../../adapters/adapter.ts";
import { StartError } from "../../adapters/execute/adapter-process.ts";
import type { Limits } from "../../adapters/execute/limits.ts";
import { Session } from "../../adapters/execute/session.ts";
import { InputError } from "../../core/errors.ts";
import { isFault, type Outcome } from "../../core/formats/outcome.ts";
import type { Query } from "../../corpus/query.ts";
import type { Side } from "../../dialects/side.ts";

const FIRST_BATCH = 8;
/** A selector whose timeouts and crashes have taken this long is not sent again. */
const MAX_FAULT_MS = 2000;

/** A running library, as one side of a translation. */
export class LibrarySide implements Side {
  readonly id: string;
  private readonly session: Session;
  private readonly faultMs = new Map<string, number>();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(adapter: ReadyAdapter, limits: Limits) {
    this.id = adapter.id;
    this.session = new Session(adapter, limits);
  }

  async start(): Promise<void> {
    await this.session.start().catch((error: unknown) => {
      throw error instanceof StartError
        ? new InputError(`${this.id} could not start: ${error.message}`)
        : error;
    });
  }

  // A session takes one batch at a time.
  ask(queries: readonly Query[]): Promise<Outcome[]> {
    const answers = this.queue.then(() => this.send(queries));
    this.queue = answers.catch(() => {});
    return answers;
  }

  stop(): void {
    this.session.stop();
  }

  // Batches grow while all goes well, so that a selector on which the library hangs does not wait for every document.
  private async send(queries: readonly Query[]): Promise<Outcome[]> {
    const outcomes: Outcome[] = [];
    for (let size = FIRST_BATCH; outcomes.length < queries.length;) {
      const batch = queries.slice(outcomes.length, outcomes.length + size);
      const wanted = batch.filter(({ selector }) => (this.faultMs.get(selector) ?? 0) < MAX_FAULT_MS);
      const start = performance.now();
      const answers = await this.session.send(wanted);
      if (this.session.gaveUp) throw new InputError(`gave up on ${this.id}: ${this.session.gaveUp}`);
      const faulty = wanted.filter((_, at) => isFault(answers[at]!));
      const ms = (performance.now() - start) / faulty.length;
      for (const { selector } of faulty) this.faultMs.set(selector, (this.faultMs.get(selector) ?? 0) + ms);
      size = faulty.length > 0 ? 1 : size * 8;
      let next = 0;
      for (const query of batch) outcomes.push(query === wanted[next] ? answers[next++]! : NOT_SENT);
    }
    return outcomes;
  }
}

const NOT_SENT: Outcome = { kind: "not-run", message: "the library hung or crashed on this selector before" };
