// What V8 is told about our own process. The API leaves its caller's process as it is.
import { setFlagsFromString } from "node:v8";

const MANY_QUERIES = 5000;

/**
 * A run has much code that is warm and little that is hot. Node 20 spends as long on optimising that code as on running
 * it, on cores that the adapters need. So it is told to wait longer before it optimises, and to do less.
 * Later releases of Node have a cheaper compiler for warm code, and lack one of these flags.
 */
export function optimiseLess(): void {
  if (process.versions.v8.startsWith("11."))
    setFlagsFromString("--no-turbo-inlining --interrupt-budget=300000");
}

/** V8 lets a heap grow to four times what is live before it collects, which on many queries is most of our memory. */
export function limitHeapGrowth(queries: number): void {
  if (queries > MANY_QUERIES) setFlagsFromString("--heap-growing-percent=20");
}
