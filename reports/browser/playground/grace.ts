/** The work's result. If it is still going on `graceMs` after `stale` was aborted, this calls `stop` and rejects. */
export function withGrace<T>(
  work: Promise<T>,
  stale: AbortSignal | undefined,
  graceMs: number,
  stop: () => void,
): Promise<T> {
  return new Promise((resolve, reject) => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const startGrace = () => (timer = setTimeout(() => (stop(), reject(stale!.reason)), graceMs));
    stale?.addEventListener("abort", startGrace);
    void work.then(resolve, reject).finally(() => {
      stale?.removeEventListener("abort", startGrace);
      clearTimeout(timer);
    });
  });
}
