const TICK_MS = 25;

/**
 * A time limit that runs only while our own event loop does. Time in which we were busy or suspended, and so
 * neither wrote requests nor read replies, is not held against an adapter.
 */
export class Deadline {
  private leftMs = Infinity;
  private last = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly onPassed: () => void) {}

  /** Starts afresh. It is cheap enough to call for every reply. */
  set(ms: number): void {
    this.leftMs = ms;
    this.last = performance.now();
    if (!this.timer) this.wait();
  }

  clear(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private wait(): void {
    // An immediate runs after pending input has been read, which may have cleared this timer.
    const timer = setTimeout(
      () => setImmediate(() => this.timer === timer && this.tick()),
      Math.min(TICK_MS, this.leftMs),
    );
    this.timer = timer;
  }

  private tick(): void {
    const now = performance.now();
    this.leftMs -= Math.min(now - this.last, 2 * TICK_MS);
    this.last = now;
    if (this.leftMs > 0) return this.wait();
    this.clear();
    this.onPassed();
  }
}
