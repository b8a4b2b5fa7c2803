import { styleText } from "node:util";
import { shorten } from "../../reports/text/shorten.ts";
import { visible } from "../../reports/text/visible.ts";
import type { Progress } from "../core/progress.ts";

export const EXIT = { done: 0, finding: 1, badInput: 2, internal: 70 } as const;

const live = process.stderr.isTTY && process.env.TERM !== "dumb";
const coloured = process.stdout.isTTY && process.stdout.hasColors();
const CLEAR_LINE = "\r\x1b[2K";
const LINE_UP = "\x1b[A";
const WRAPPING = { off: "\x1b[?7l", on: "\x1b[?7h" };
const STATUS_EVERY_MS = 80;
/** In a log, a status gets a line once nothing has been said for this long. */
const QUIET_MS = 5000;
let noteAt = performance.now();
let statusAt = -Infinity;
let status = "";
let forNow: readonly string[] = [];
let linesShown = 0;

/** Whether both outputs go to a terminal that can change what it shows. */
export const isWatched = live && process.stdout.isTTY;

/** Progress on standard error: one changing line in a terminal, and plain lines anywhere else. */
export const progress: Progress = {
  status(text) {
    if (!live) return performance.now() - noteAt < QUIET_MS ? undefined : note(text);
    if (performance.now() - statusAt < STATUS_EVERY_MS && /\d/.test(text)) return;
    statusAt = performance.now();
    status = text;
    drawStatus();
  },
  step: (text) => (live ? progress.status(text) : note(text)),
  warn: note,
};

/** In a terminal, shows lines above the status until the next call. An empty list takes them away. */
export function showForNow(lines: readonly string[]): void {
  if (!isWatched || lines.length + forNow.length === 0) return;
  forNow = lines;
  if (lines.length > 0) drawStatus();
  else clearStatus();
}

/** Prints result lines. They must already be safe for a terminal. */
export function print(lines: string | readonly string[]): void {
  clearStatus();
  process.stdout.write(`${typeof lines === "string" ? lines : lines.join("\n")}\n`);
}

/** Prints text that may be too long for one string. */
export async function printChunks(chunks: Iterable<string>): Promise<void> {
  clearStatus();
  for (const chunk of chunks) await new Promise((resolve) => process.stdout.write(chunk, resolve));
}

export function printError(message: string): void {
  for (const line of `error: ${message}`.split("\n")) note(line);
}

/** A CI runner obeys a line of its log that starts with `::`, or that holds `##[`. A user's text must not be one. */
export function withoutLogCommands(text: string): string {
  return text.replace(/^(\s*):(?=:)/gm, "$1\\:").replace(/(##(?:vso)?)\[/g, "$1\\[");
}

/** Colour for a terminal that wants it. It never carries meaning alone. */
export function styled(style: "bold" | "dim" | "green" | "red" | "yellow", text: string): string {
  return coloured ? styleText(style, text) : text;
}

/** Rows as aligned columns. Those in `right` are aligned to the right. */
export function table(rows: readonly string[][], right: readonly number[] = []): string[] {
  const widths = rows[0]!.map((_, column) => Math.max(...rows.map((row) => row[column]!.length)));
  const pad = (text: string, column: number) =>
    right.includes(column) ? text.padStart(widths[column]!) : text.padEnd(widths[column]!);
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}

function note(text: string): void {
  clearStatus();
  noteAt = performance.now();
  process.stderr.write(`${withoutLogCommands(visible(text))}\n`);
}

// Each line must take one row and stay on the screen, or it could not be erased. A wide character could make it wrap.
// A cut is marked, since the start of one library's id can be the whole of another's.
function drawStatus(): void {
  const { columns, rows } = process.stderr;
  const lines = [...forNow.slice(0, Math.max(0, (rows || 24) - 2)), status];
  const text = lines.map((line) => shorten(visible(line), (columns || 80) - 2)).join("\n");
  process.stderr.write((erasure() || CLEAR_LINE) + WRAPPING.off + text + WRAPPING.on);
  linesShown = lines.length;
}

function clearStatus(): void {
  if (linesShown > 0) process.stderr.write(erasure());
  [status, linesShown] = ["", 0];
}

function erasure(): string {
  return new Array<string>(linesShown).fill(CLEAR_LINE).join(LINE_UP);
}
