import type { Outcome } from "../../core/formats/outcome.ts";
import type { Handshake } from "../../core/formats/protocol.ts";
import { type Stored, type StoredAnswers, writeStored } from "./store.ts";

/** Where the answer to one request stands, or will stand. */
export interface Slot {
  entry: StoredAnswers;
  at: number;
}

/** One file of a library's answers, while a run takes answers from it and adds others. */
export class AnswerFile {
  /** Whether it has an answer that is not stored yet. */
  changed = false;

  private readonly used = new Map<string, StoredAnswers & { asked: number }>();

  constructor(
    private readonly name: string,
    readonly stored?: Stored,
  ) {}

  /** The nth call with one key gives the place of the nth answer. */
  nextSlot(key: string): Slot {
    let entry = this.used.get(key);
    if (!entry) {
      const { answers = [], ms = 0 } = this.stored?.entries.get(key) ?? {};
      this.used.set(key, (entry = { answers, ms, asked: 0 }));
    }
    return { entry, at: entry.asked++ };
  }

  /** Stores the answers. If there is no room for all, those that this run used come first. */
  save(handshake: Handshake): void {
    if (!this.changed) return;
    const entries = new Map<string, StoredAnswers>();
    for (const [query, { answers, ms }] of this.used) {
      const end = answers.findIndex((answer) => !answer || mayBeChance(answer));
      entries.set(query, { answers: end < 0 ? answers : answers.slice(0, end), ms });
    }
    for (const [query, entry] of this.stored?.entries ?? [])
      if (!entries.has(query)) entries.set(query, entry);
    writeStored(this.name, { handshake, entries });
  }
}

/** A machine that was busy or short of memory can cause these, and keeping one would repeat a false claim for ever. */
export function mayBeChance(outcome: Outcome): boolean {
  if (outcome.kind === "timeout") return outcome.limit !== "processor-time";
  return outcome.kind === "crash" && /SIGKILL|SIGTERM/.test(outcome.message ?? "");
}
