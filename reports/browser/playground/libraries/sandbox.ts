/** What a library's worker starts with. */
export interface Launch {
  script: Blob;
  mode?: string;
  files: Record<string, ArrayBuffer>;
}

/** A worker's line, or why there is none. `lost` means that the whole frame has gone. */
export type Reply = { line: string } | { fault: string } | { silence: "timeout" | "lost" };

// The worker inherits this policy, and so does any worker that it starts: no source here is on a network.
const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:";
// The frame starts the worker, hands it a port to the page, and answers pings. No library's code runs in it.
const FRAME = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>
onmessage = ({ source, data: { script, ...start }, ports: [lines, pings] }) => {
  if (source !== parent) return;
  onmessage = null;
  self.worker = new Worker(URL.createObjectURL(script));
  worker.onerror = (event) => event.preventDefault();
  worker.postMessage(start, [lines, ...Object.values(start.files)]);
  pings.onmessage = () => pings.postMessage("");
};
</script>`;
const PING_MS = 2000;

/** A worker inside a frame that has no origin and no network. All that it sends is untrusted. */
export class Sandbox {
  isStopped = false;

  private readonly frame = document.createElement("iframe");
  private readonly lines = new MessageChannel();
  private readonly pings = new MessageChannel();
  private take: ((reply: Reply) => void) | undefined;

  constructor(launch: Launch) {
    const { frame, lines, pings } = this;
    frame.sandbox.add("allow-scripts");
    Object.assign(frame, { srcdoc: FRAME, hidden: true });
    const transferred = [lines.port2, pings.port2, ...Object.values(launch.files)];
    frame.addEventListener("load", () => frame.contentWindow!.postMessage(launch, "*", transferred), {
      once: true,
    });
    document.body.append(frame);
    lines.port1.onmessage = ({ data }: MessageEvent<unknown>) => {
      // A worker that speaks unasked could keep the page busy.
      if (!this.take) return this.stop();
      const fault = (data as { fault?: unknown } | null)?.fault;
      this.take(
        typeof data === "string" ? { line: data } : { fault: typeof fault === "string" ? fault : "" },
      );
    };
  }

  /** The worker's next message, after sending it a line if one is given. */
  async exchange(line: string | undefined, timeoutMs: number): Promise<Reply> {
    if (line !== undefined) this.lines.port1.postMessage(line);
    const reply = await within<Reply>(timeoutMs, (done) => {
      this.take = (taken) => ((this.take = undefined), done(taken));
    });
    if (reply) return reply;
    this.pings.port1.postMessage("");
    const pong = await within<MessageEvent>(PING_MS, (done) => (this.pings.port1.onmessage = done));
    return { silence: pong ? "timeout" : "lost" };
  }

  /** Removing the frame ends its worker, however busy. */
  stop(): void {
    this.isStopped = true;
    this.frame.remove();
    this.lines.port1.close();
    this.pings.port1.close();
  }
}

function within<T>(ms: number, listen: (done: (value: T) => void) => void): Promise<T | undefined> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(undefined), ms);
    listen((value) => (clearTimeout(timer), resolve(value)));
  });
}
