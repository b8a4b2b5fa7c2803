import type { ReadyAdapter } from "../../adapters/adapter.ts";
import { StartError } from "../../adapters/execute/adapter-process.ts";
import type { Limits } from "../../adapters/execute/limits.ts";
import { Session } from "../../adapters/execute/session.ts";
import { InputError } from "../../core/errors.ts";
import type { Outcome } from "../../core/formats/outcome.ts";
import type { Handshake } from "../../core/formats/protocol.ts";
import type { Writing } from "../../core/formats/writing.ts";
import type { Query } from "../../corpus/query.ts";
import type { Side } from "../../dialects/side.ts";
import { endedItsProcess } from "../../results/relation/panic.ts";

/** A selector whose timeouts and crashes have taken this long is not sent again. */
const MAX_FAULT_MS = 2000;

/** A running library, as one side of a translation. */
export class LibrarySide implements Side {
  readonly id: string;
  readonly written?: Writing;
  private readonly faultMs = new Map<string, number>();
  private queue: Promise<unknown> = Promise.resolve();

  /** `session` may be one that is already running. */
  constructor(
    adapter: ReadyAdapter,
    limits: Limits,
    private readonly session = new Session(adapter, limits),
  ) {
    this.id = adapter.id;
    this.written = adapter.manifest.written;
  }

  async start(): Promise<Handshake> {
    return this.session.start().catch((error: unknown) => {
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

  // A selector on which the library hangs must not wait for every document, so each fault ends its batch.
  private async send(queries: readonly Query[]): Promise<Outcome[]> {
    const outcomes = queries.map(() => NOT_SENT);
    const faultMs = (index: number) => this.faultMs.get(queries[index]!.selector) ?? 0;
    let rest = [...queries.keys()];
    while ((rest = rest.filter((index) => faultMs(index) < MAX_FAULT_MS)).length > 0) {
      const start = performance.now();
      const answers = await this.session.sendUntilFault(rest.map((index) => queries[index]!));
      if (this.session.gaveUp) throw new InputError(`gave up on ${this.id}: ${this.session.gaveUp}`);
      for (const [at, answer] of answers.entries()) outcomes[rest[at]!] = answer;
      const last = rest[answers.length - 1]!;
      if (endedItsProcess(outcomes[last]!))
        this.faultMs.set(queries[last]!.selector, faultMs(last) + performance.now() - start);
      rest = rest.slice(answers.length);
    }
    return outcomes;
  }
}

const NOT_SENT: Outcome = { kind: "not-run", message: "the library hung or crashed on this selector before" };
