import { Deadline } from "../execute/deadline.ts";
import type { Launch } from "../execute/launch.ts";
import { startAdapter } from "../execute/start-adapter.ts";
import { LineSplitter } from "../execute/lines.ts";
import { ErrorOutput } from "../execute/messages.ts";
import type { ProcessGroup } from "../processes/group.ts";
import { limitMemory } from "../processes/trees.ts";

/** What an adapter did next. */
export type Event =
  | { kind: "line"; text: string }
  | { kind: "garbled" }
  | { kind: "silence" }
  | { kind: "end"; how: string; clean: boolean };

// Enough for any reply to a check, and an end to an adapter that prints for ever.
const MAX_UNREAD_BYTES = 64 * 1024 * 1024;

/**
 * Raw access to an adapter's process. `AdapterProcess`, which a run uses, kills the process at its first fault. This
 * keeps it alive, so that a check can find out what went wrong.
 */
export class Connection {
  private readonly group: ProcessGroup;
  private readonly lines = new LineSplitter();
  private readonly errors = new ErrorOutput();
  private readonly events: Event[] = [];
  private end: Event | undefined;
  private stoppedFor: string | undefined;
  private unreadBytes = 0;
  private wake: (() => void) | undefined;

  constructor(launch: Launch, memoryMb: number) {
    this.group = startAdapter(launch);
    void this.group.ended.then((failure) => {
      const cause = failure && this.errors.cause();
      const how = this.stoppedFor ?? `${failure ?? "exited with code 0"}${cause ? ` (${cause})` : ""}`;
      this.end = { kind: "end", how, clean: failure === undefined };
      this.wake?.();
    });
    if (this.group.pid === undefined) return;
    this.group.stdin.on("error", () => {});
    this.group.stdout.on("data", (chunk: Buffer) => this.receive(chunk));
    this.group.stderr.on("data", (chunk: Buffer) => this.errors.add(chunk));
    limitMemory(this.group.pid, memoryMb, () => this.stop(`passed the memory limit of ${memoryMb} MB`));
  }

  /** Output that no line feed has ended yet. */
  get unfinished(): string {
    return this.lines.peek();
  }

  write(bytes: string | Buffer): void {
    if (this.group.pid !== undefined) this.group.stdin.write(bytes);
  }

  endInput(): void {
    if (this.group.pid !== undefined) this.group.stdin.end();
  }

  /** The next line, or the end of the process, or silence for this long. */
  async next(seconds: number): Promise<Event> {
    if (this.events.length === 0 && !this.end) {
      const deadline = new Deadline(() => this.wake?.());
      deadline.set(seconds * 1000);
      await new Promise<void>((resolve) => (this.wake = resolve));
      deadline.clear();
    }
    if (this.events.length === 1) this.unreadBytes = 0;
    return this.events.shift() ?? this.end ?? { kind: "silence" };
  }

  stop(reason = "was stopped"): void {
    this.stoppedFor ??= reason;
    this.group.kill();
  }

  private receive(chunk: Buffer): void {
    if ((this.unreadBytes += chunk.length) > MAX_UNREAD_BYTES) return this.stop("printed without end");
    for (const text of this.lines.push(chunk)) {
      if (text === undefined) this.events.push({ kind: "garbled" });
      else if (text !== "" && text !== "\r") this.events.push({ kind: "line", text });
    }
    if (this.events.length > 0) this.wake?.();
  }
}
