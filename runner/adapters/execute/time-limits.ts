import { timesOf } from "../processes/trees.ts";
import { isSmallQuery, type Limits, timeoutSeconds } from "./limits.ts";
import type { QueryRequest } from "./requests.ts";

export type TimeCheck =
  { kind: "expired"; limit: "time" | "processor-time"; reason: string } | { kind: "wait"; ms: number };

/** When to stop waiting for an answer. */
export interface TimeLimit {
  initialDelayMs(request: QueryRequest): number;
  /** Called when a delay has passed without an answer. */
  check(): TimeCheck;
}

/** The processor time after which a small query is in a busy loop. */
export const BUSY_LOOP_MS = 500;
// A runtime that is slow to start is slow on its first query too, and so is any on a slow machine.
const BUSY_LOOP_START_UPS = 5;
/** A shorter start-up does not raise that limit. */
export const SHORT_START_MS = BUSY_LOOP_MS / BUSY_LOOP_START_UPS;
const MIN_CHECK_INTERVAL_MS = 10;
/** However busy the machine, waiting ends after this many times the limit. */
const MAX_WAIT_FACTOR = 8;
const ADAPTIVE_MS = { first: 300, afterTimeout: 50, growth: 4 };

/** The limit while queries are pipelined. A query that passes it is retried alone, so it can be short. */
export class AdaptiveTimeout implements TimeLimit {
  private smallQueryMs = ADAPTIVE_MS.first;
  private falseAlarms = 0;

  constructor(private readonly limits: Limits) {}

  initialDelayMs(request: QueryRequest): number {
    const ms = timeoutSeconds(this.limits, request) * 1000;
    return isSmallQuery(this.limits, request) ? Math.min(ms, this.smallQueryMs) : ms;
  }

  check(): TimeCheck {
    return { kind: "expired", limit: "time", reason: "no answer yet" };
  }

  /** Records whether a query that passed this limit also timed out when it was retried alone. */
  record(timedOut: boolean): void {
    if (!timedOut) this.falseAlarms++;
    this.smallQueryMs =
      (timedOut ? ADAPTIVE_MS.afterTimeout : ADAPTIVE_MS.first) * ADAPTIVE_MS.growth ** this.falseAlarms;
  }
}

/**
 * The limit that decides a timeout, for a process that has just started. Waiting for a core is not counted.
 * `lateStartMs` is the start-up that the library leaves until it is asked. With Infinity no busy loop is cut short.
 */
export function fullTimeLimit(
  pid: number,
  limits: Limits,
  request: QueryRequest,
  lateStartMs: number,
): TimeLimit {
  const seconds = timeoutSeconds(limits, request);
  const start = timesOf(pid);
  const cpuLimitMs = isSmallQuery(limits, request)
    ? Math.max(BUSY_LOOP_MS, BUSY_LOOP_START_UPS * (start.cpuMs + lateStartMs))
    : Infinity;
  let passedMs = Math.min(seconds * 1000, cpuLimitMs);
  return {
    initialDelayMs: () => passedMs,
    check() {
      const now = timesOf(pid);
      const cpuLeftMs = cpuLimitMs - (now.cpuMs - start.cpuMs);
      if (cpuLeftMs <= 0)
        return {
          kind: "expired",
          limit: "processor-time",
          reason: `still computing after ${BUSY_LOOP_MS / 1000} s of processor time`,
        };
      const leftMs = seconds * 1000 - passedMs + Math.max(0, now.waitedMs - start.waitedMs);
      if (leftMs < MIN_CHECK_INTERVAL_MS || passedMs > MAX_WAIT_FACTOR * seconds * 1000)
        return { kind: "expired", limit: "time", reason: `no answer in ${seconds} s` };
      const waitMs = Math.max(MIN_CHECK_INTERVAL_MS, Math.min(leftMs, cpuLeftMs));
      passedMs += waitMs;
      return { kind: "wait", ms: waitMs };
    },
  };
}
