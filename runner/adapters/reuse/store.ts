import { MEGABYTE } from "../../core/files/size-limits.ts";
import { type Outcome, readingsOf } from "../../core/formats/outcome.ts";
import type { Handshake } from "../../core/formats/protocol.ts";
import { linesOf } from "../execute/lines.ts";
import { readKept, writeKept } from "./kept-files.ts";

/** What an adapter said to one query, each time that it was asked. */
export interface StoredAnswers {
  answers: Outcome[];
  /** The time that its first answer took. */
  ms: number;
}

/** All that is kept under one adapter key. The entries most worth keeping come first. */
export interface Stored {
  handshake: Handshake;
  entries: Map<string, StoredAnswers>;
}

/**
 * A file has this and the outcomes, each on a line. An entry is a query's key, its time, and the places
 * of its answers among the outcomes.
 */
interface Index {
  handshake: Handshake;
  entries: [string, number, number[]][];
}

const MAX_FILE_CHARACTERS = 32 * MEGABYTE;
const ENTRY_CHARACTERS = 40;

/** What is kept under a key. Files that are read with one `known` share their equal outcomes, so those are compared once. */
export function readStored(key: string, known = new Map<string, Outcome>()): Stored | undefined {
  const body = readKept(`${key}.jsonl`);
  if (!body) return undefined;
  const [index, ...texts] = linesOf(body) as string[];
  const { handshake, entries } = JSON.parse(index!) as Index;
  const outcomes = texts.map((text) => {
    if (!known.has(text)) known.set(text, JSON.parse(text) as Outcome);
    return known.get(text)!;
  });
  const decoded = entries.map(([query, ms, places]): [string, StoredAnswers] => [
    query,
    { ms, answers: places.map((at) => outcomes[at]!) },
  ]);
  return { handshake, entries: new Map(decoded) };
}

/** Replaces what is kept under a key. */
export function writeStored(key: string, stored: Stored, fileCharacters = MAX_FILE_CHARACTERS): void {
  const lines = encode(stored, fileCharacters).map((part) => `${JSON.stringify(part)}\n`);
  writeKept(`${key}.jsonl`, Buffer.from(lines.join("")));
}

function encode({ handshake, entries }: Stored, room: number): [Index, ...Outcome[]] {
  const places = new Map<Outcome, number>();
  const kept: Index["entries"] = [];
  for (const [query, { answers, ms }] of entries) {
    const added = [...new Set(answers)].filter((answer) => !places.has(answer));
    const size = added.reduce((sum, answer) => sum + sizeOf(answer), ENTRY_CHARACTERS + 5 * answers.length);
    if (answers.length === 0 || size > room) continue;
    room -= size;
    for (const answer of added) places.set(answer, places.size);
    kept.push([query, ms, answers.map((answer) => places.get(answer)!)]);
  }
  return [{ handshake, entries: kept }, ...places.keys()];
}

function sizeOf(outcome: Outcome): number {
  let size = ENTRY_CHARACTERS;
  for (const reading of readingsOf(outcome)) {
    const lists =
      reading.kind === "values" ? [reading.values, reading.paths ?? []] : [[reading.message ?? ""]];
    for (const texts of lists) for (const text of texts) size += text.length + 3;
  }
  return size;
}
