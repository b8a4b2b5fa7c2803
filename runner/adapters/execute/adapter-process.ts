import { MEGABYTE } from "../../core/files/read-text.ts";
import type { FaultOutcome } from "../../core/formats/outcome.ts";
import type { Handshake } from "../../core/formats/protocol.ts";
import type { ProcessGroup } from "../processes/group.ts";
import { limitMemory } from "../processes/trees.ts";
import { Deadline } from "./deadline.ts";
import type { Launch } from "./launch.ts";
import { startAdapter } from "./start-adapter.ts";
import { type Limits, memoryMb, replyLimitMb, STARTUP_SECONDS } from "./limits.ts";
import { LineSplitter } from "./lines.ts";
import { ErrorOutput, excerpt, sanitizeMessage } from "./messages.ts";
import { type TimedOutcome, parseHandshake, ProtocolError, type ReplyReader } from "./replies.ts";
import { type QueryRequest, type Recipient, requestChunks } from "./requests.ts";
import { fullTimeLimit, type TimeLimit } from "./time-limits.ts";

/** An adapter that did not get as far as its handshake. */
export class StartError extends Error {}

class OversizedReply extends ProtocolError {}

/** The answers before the first fault. The request after them is the likely cause. */
export interface BatchResult {
  answers: TimedOutcome[];
  fault?: FaultOutcome;
}

interface Batch {
  requests: readonly QueryRequest[];
  answers: TimedOutcome[];
  limit: TimeLimit;
  done(result: BatchResult): void;
}

/** One running adapter. It answers in order until its first fault, and is then dead. */
export class AdapterProcess {
  /** Rejects with a StartError. */
  readonly handshake: Promise<Handshake>;
  fault: FaultOutcome | undefined;

  private readonly group: ProcessGroup;
  private readonly lines = new LineSplitter();
  private readonly errors = new ErrorOutput();
  private readonly deadline = new Deadline(() => this.timeOut());
  private starting: { resolve(handshake: Handshake): void; reject(error: StartError): void } | undefined;
  private batch: Batch | undefined;
  private readonly recipient: Recipient = { features: [] };
  private nextId = 1;

  constructor(
    private readonly launch: Launch,
    private readonly limits: Limits,
    private readonly reader: ReplyReader,
  ) {
    this.handshake = new Promise((resolve, reject) => (this.starting = { resolve, reject }));
    // A process started ahead of need may be stopped before anyone waits for it.
    this.handshake.catch(() => {});
    this.group = startAdapter(launch);
    void this.group.ended.then((failure) => {
      const cause =
        this.errors.cause() ?? (this.lines.pending > 0 && `it printed ${excerpt(this.lines.peek())}`);
      this.fail("crash", `it ${failure ?? "exited with code 0"}${cause ? `: ${cause}` : ""}`);
    });
    if (this.group.pid === undefined) return;
    this.group.stdin.on("error", () => {});
    this.group.stdout.on("data", (chunk: Buffer) => this.receive(chunk));
    this.group.stderr.on("data", (chunk: Buffer) => this.errors.add(chunk));
    const megabytes = memoryMb(limits);
    limitMemory(this.group.pid, megabytes, () =>
      this.fail("crash", `it passed the memory limit of ${megabytes} MB`, "memory"),
    );
    this.deadline.set(this.startupSeconds() * 1000);
  }

  /** Whether it has answered any query. */
  get isUsed(): boolean {
    return this.nextId > 1;
  }

  /** Pipelines the queries. The limit applies to each from the moment that the one before it is answered. */
  send(requests: readonly QueryRequest[], limit: TimeLimit): Promise<BatchResult> {
    if (this.fault || requests.length === 0) return Promise.resolve({ answers: [], fault: this.fault });
    return new Promise((done) => {
      this.batch = { requests, answers: [], limit, done };
      this.write(requestChunks(requests, this.nextId, this.recipient));
      this.deadline.set(limit.initialDelayMs(requests[0]!));
    });
  }

  /** Asks a new process its first query, under the limit that decides a timeout. See `fullTimeLimit`. */
  sendAlone(request: QueryRequest, lateStartMs = Infinity): Promise<BatchResult> {
    return this.send([request], fullTimeLimit(this.group.pid!, this.limits, request, lateStartMs));
  }

  stop(): void {
    this.fail("crash", "it was stopped");
  }

  private write(chunks: Iterator<string | Uint8Array>): void {
    for (let chunk = chunks.next(); !chunk.done && !this.fault; chunk = chunks.next()) {
      if (this.group.stdin.write(chunk.value)) continue;
      this.group.stdin.once("drain", () => this.write(chunks));
      return;
    }
  }

  private receive(chunk: Buffer): void {
    if (this.fault) return;
    try {
      for (const line of this.lines.push(chunk)) this.handleLine(line);
      this.checkSize(this.lines.pending);
    } catch (error) {
      if (!(error instanceof ProtocolError)) throw error;
      this.fail("bad-output", error.message, error instanceof OversizedReply ? "reply-size" : undefined);
    }
  }

  private handleLine(line: string | undefined): void {
    if (line === undefined) throw new ProtocolError("it printed bytes that are not UTF-8");
    if (line === "" || line === "\r") return;
    this.checkSize(line.length);
    if (this.starting) {
      const handshake = parseHandshake(line, this.launch.env);
      this.recipient.features = handshake.features ?? [];
      this.starting.resolve(handshake);
      this.starting = undefined;
      return this.deadline.clear();
    }
    const { batch } = this;
    if (!batch) throw new ProtocolError(`it printed ${excerpt(line)} unasked`);
    batch.answers.push(this.reader.read(line, this.nextId++, this.launch.cwd));
    const next = batch.requests[batch.answers.length];
    if (next) return this.deadline.set(batch.limit.initialDelayMs(next));
    this.deadline.clear();
    this.batch = undefined;
    batch.done({ answers: batch.answers });
  }

  private checkSize(length: number): void {
    const megabytes = replyLimitMb(this.limits, this.current() ?? { selector: "", document: "" });
    if (length > megabytes * MEGABYTE)
      throw new OversizedReply(`its reply passed the size limit of ${megabytes} MB`);
  }

  private timeOut(): void {
    if (!this.batch) return this.fail("timeout", `it sent no handshake in ${this.startupSeconds()} s`);
    const check = this.batch.limit.check();
    if (check.kind === "wait") this.deadline.set(check.ms);
    else this.fail("timeout", check.reason, check.limit);
  }

  private fail(kind: FaultOutcome["kind"], cause: string, limit?: FaultOutcome["limit"]): void {
    if (this.fault) return;
    const message = sanitizeMessage(cause, this.launch.cwd);
    this.fault = limit ? { kind, message, limit } : { kind, message };
    this.deadline.clear();
    this.group.kill();
    this.starting?.reject(new StartError(message));
    this.batch?.done({ answers: this.batch.answers, fault: this.fault });
    this.starting = this.batch = undefined;
  }

  private current(): QueryRequest | undefined {
    return this.batch?.requests[this.batch.answers.length];
  }

  private startupSeconds(): number {
    return Math.max(STARTUP_SECONDS, this.limits.timeout ?? 0);
  }
}
