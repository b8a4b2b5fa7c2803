/** Work that was slow to handle a batch is followed by a pause this many times as long, to leave time for the rest. */
const PAUSE_FACTOR = 3;

/**
 * The promises' values in batches, so that those which come together are handled together. Batches are at least
 * `pauseMs` apart, but the last comes at once. Only the first can be empty.
 */
export async function* arrivals<T>(promises: readonly Promise<T>[], pauseMs: number): AsyncGenerator<T[]> {
  const arrived: T[] = [];
  let wake = () => {};
  const all = Promise.all(
    promises.map(async (promise) => {
      arrived.push(await promise);
      wake();
    }),
  );
  for (let left = promises.length, waitMs = pauseMs, isFirst = true; isFirst || left > 0; isFirst = false) {
    await Promise.race([all, new Promise((resolve) => setTimeout(resolve, waitMs))]);
    if (!isFirst && arrived.length === 0)
      await Promise.race([all, new Promise<void>((resolve) => (wake = resolve))]);
    left -= arrived.length;
    const start = performance.now();
    yield arrived.splice(0);
    waitMs = Math.max(pauseMs, PAUSE_FACTOR * (performance.now() - start));
  }
}
