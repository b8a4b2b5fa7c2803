import type { ReadyAdapter } from "../adapter.ts";
import type { FaultOutcome } from "../../core/formats/outcome.ts";
import type { Handshake } from "../../core/formats/protocol.ts";
import { endedItsProcess } from "../../results/relation/panic.ts";
import { rejectionBy } from "../tools/rules.ts";
import { AdapterProcess, type BatchResult, StartError } from "./adapter-process.ts";
import { type Launch, launchOf } from "./launch.ts";
import type { Limits } from "./limits.ts";
import { type TimedOutcome, ReplyReader } from "./replies.ts";
import type { QueryRequest } from "./requests.ts";
import { AdaptiveTimeout, SHORT_START_MS } from "./time-limits.ts";

/** The simplest of queries. A library that fails on this too fails on everything. */
const HEALTH_CHECK: QueryRequest = { selector: "$.a", document: '{"a":1}' };
/** Queries that make a library do the start-up that it left for later, such as loading its filter engine. */
const WARM_UPS: QueryRequest[] = [HEALTH_CHECK, { selector: "$[?(@.a == 1)]", document: '[{"a":1}]' }];
/** Faults in a row after which the health check is sent. A timeout costs far more than the others. */
const FAULTS_BEFORE_HEALTH_CHECK = { timeout: 3, crash: 20, "bad-output": 20 };

/** A warm adapter that outlives its faults: each costs one answer. One call to `send` may be open at a time. */
export class Session {
  /** Why it no longer tries. From then on every answer is `not-run`. */
  gaveUp: string | undefined;

  private readonly adaptiveTimeout: AdaptiveTimeout;
  private process: AdapterProcess | undefined;
  private faultsInARow = 0;
  private healthCheckPassed = false;
  private lateStartMs: number | undefined;
  private stopped = false;

  constructor(
    readonly adapter: ReadyAdapter,
    private readonly limits: Limits,
    private readonly reader = new ReplyReader(),
    private readonly launch: Launch = launchOf(adapter, limits),
  ) {
    this.adaptiveTimeout = new AdaptiveTimeout(limits);
  }

  /** Starts a process unless one is running. Rejects with a StartError. */
  start(): Promise<Handshake> {
    if (this.stopped) return Promise.reject(new StartError("it was stopped"));
    if (!this.process || this.process.fault)
      this.process = new AdapterProcess(this.launch, this.limits, this.reader);
    return this.process.handshake;
  }

  /** One answer for each query, in order. */
  async send(requests: readonly QueryRequest[]): Promise<TimedOutcome[]> {
    const answers: TimedOutcome[] = [];
    while (answers.length < requests.length) {
      for (const answer of await this.sendUntilFault(requests.slice(answers.length))) answers.push(answer);
    }
    return answers;
  }

  /**
   * The answers to the first queries, at least one. It goes no further than a query that had to be retried.
   * Every query passes through here, so this is where a tool's rules reject a selector before its engine sees it.
   */
  async sendUntilFault(requests: readonly QueryRequest[]): Promise<TimedOutcome[]> {
    const use = this.adapter.tool?.use;
    if (!use?.rules) return this.askProcess(requests);
    const rejections = requests.map(({ selector }) => rejectionBy(use, selector));
    const allowed = [...requests.keys()].filter((index) => !rejections[index]);
    const answers = allowed.length > 0 ? await this.askProcess(allowed.map((index) => requests[index]!)) : [];
    // A caller takes the last answer for the one that met the fault, so no rejection may follow it.
    const endsEarly = answers.length < allowed.length || answers.some(endedItsProcess);
    const end = endsEarly ? allowed[answers.length - 1]! + 1 : requests.length;
    let next = 0;
    return rejections.slice(0, end).map((rejection) => rejection ?? answers[next++]!);
  }

  /** The answer to one query from a process that has seen no other. */
  async sendInFreshProcess(request: QueryRequest): Promise<TimedOutcome> {
    this.process?.stop();
    return (await this.send([request]))[0]!;
  }

  /** The same, under the limit that decides a timeout, for a query that is expected to reach it. */
  async decide(request: QueryRequest): Promise<TimedOutcome> {
    const use = this.adapter.tool?.use;
    const rejection = use?.rules && rejectionBy(use, request.selector);
    if (rejection) return rejection;
    if (this.process?.isUsed) this.process.stop();
    return this.retryAlone(request);
  }

  /** Ends the process for good. An open `send` gives `not-run` for the rest. */
  stop(): void {
    this.stopped = true;
    this.process?.stop();
  }

  private async askProcess(requests: readonly QueryRequest[]): Promise<TimedOutcome[]> {
    if (!(await this.restart())) return requests.map(() => this.notRun());
    const { isolate } = this.adapter.manifest;
    const { answers, fault } = await this.process!.send(
      isolate ? requests.slice(0, 1) : requests,
      this.adaptiveTimeout,
    );
    if (answers.length > 0) this.faultsInARow = 0;
    if (fault) answers.push(await this.retryAlone(requests[answers.length]!, fault));
    if (isolate) this.process!.stop();
    return answers;
  }

  // The fault may not be this query's: an earlier one may have done the damage, or the machine was busy.
  private async retryAlone(request: QueryRequest, firstFault?: FaultOutcome): Promise<TimedOutcome> {
    if (!(await this.restart())) return this.notRun();
    const { answers, fault } = await this.sendAlone(request);
    if (firstFault?.kind === "timeout") this.adaptiveTimeout.record(fault !== undefined);
    if (this.stopped) return this.notRun();
    this.faultsInARow = fault ? this.faultsInARow + 1 : 0;
    if (fault) await this.considerGivingUp(fault);
    return fault ?? answers[0]!;
  }

  // What looks like a busy loop may be late start-up. That is measured once, when it first matters.
  private async sendAlone(request: QueryRequest): Promise<BatchResult> {
    const result = await this.process!.sendAlone(request, this.lateStartMs ?? 0);
    if (result.fault?.limit !== "processor-time" || this.lateStartMs !== undefined) return result;
    this.lateStartMs = await this.measureLateStart();
    if (this.lateStartMs <= SHORT_START_MS || !(await this.restart())) return result;
    return this.process!.sendAlone(request, this.lateStartMs);
  }

  private async measureLateStart(): Promise<number> {
    if (!(await this.restart())) return 0;
    const start = performance.now();
    let answeredMs = 0;
    for (const request of WARM_UPS) {
      if ((await this.process!.sendAlone(request)).fault) break;
      answeredMs = performance.now() - start;
    }
    this.process!.stop();
    return answeredMs;
  }

  private async considerGivingUp({ kind }: FaultOutcome): Promise<void> {
    if (
      this.healthCheckPassed ||
      this.faultsInARow < FAULTS_BEFORE_HEALTH_CHECK[kind] ||
      !(await this.restart())
    )
      return;
    const { fault } = await this.process!.sendAlone(HEALTH_CHECK);
    if (!fault) this.healthCheckPassed = true;
    else {
      const verb = kind === "timeout" ? "hung" : "failed";
      this.gaveUp = `it ${verb} on ${this.faultsInARow} queries in a row, and on ${HEALTH_CHECK.selector} too (${fault.message})`;
    }
  }

  private async restart(): Promise<boolean> {
    if (this.gaveUp) return false;
    try {
      await this.start().catch(() => this.start());
      return true;
    } catch (error) {
      if (!(error instanceof StartError)) throw error;
      this.gaveUp = `it could not be started again: ${error.message}`;
      return false;
    }
  }

  private notRun(): TimedOutcome {
    return { kind: "not-run", message: `given up on: ${this.gaveUp ?? "it was stopped"}` };
  }
}
