import { MEGABYTE } from "../../core/files/read-text.ts";
import type { Query } from "../../corpus/query.ts";
import type { QueryRequest } from "./requests.ts";

export interface Limits {
  /** Seconds for one query. By default 5, and 5 more for each megabyte of its document; see also `isSmallQuery`. */
  timeout?: number;
  /** Megabytes of resident memory for an adapter's whole process tree. By default 1,024. */
  memory?: number;
  /** Megabytes for one reply. By default 32, and four times the size of its document. */
  replyLimit?: number;
}

export const STARTUP_SECONDS = 20;
/** A reply is read as one string, and this is safely below the longest that V8 allows. */
export const MAX_REPLY_MB = 400;
const MAX_WARMUPS = 10;
const SMALL_QUERY_CHARACTERS = 2000;

export function timeoutSeconds({ timeout }: Limits, { document, bench }: QueryRequest): number {
  const seconds = timeout ?? Math.min(120, 5 + 5 * Math.floor(document.length / MEGABYTE));
  if (!bench) return seconds;
  // The answer, the warm-up and each sample may overrun by one call. There are two steps, and an adapter may
  // repeat a warm-up while its runtime is still compiling.
  const plannedMs = 2 * (MAX_WARMUPS * bench.warmupMs + bench.samples * bench.sampleMs);
  return Math.ceil(seconds * (bench.samples + 2) + plannedMs / 1000);
}

/** Whether the default limits also cut short a busy loop. Real answers to so small a query take milliseconds. */
export function isSmallQuery({ timeout }: Limits, { selector, document, bench }: QueryRequest): boolean {
  return timeout === undefined && !bench && selector.length + document.length <= SMALL_QUERY_CHARACTERS;
}

export function memoryMb({ memory }: Limits): number {
  return memory ?? 1024;
}

export function replyLimitMb({ replyLimit }: Limits, { document }: Query): number {
  return Math.min(MAX_REPLY_MB, replyLimit ?? 32 + 4 * Math.floor(document.length / MEGABYTE));
}
