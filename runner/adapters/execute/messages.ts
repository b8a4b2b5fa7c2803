import { homedir } from "node:os";
import { cacheRoot } from "../builds/cache.ts";
import { wellFormed } from "../../core/json/well-formed.ts";
import { packagePath } from "../../core/package-root.ts";

export { excerpt } from "./excerpt.ts";

const MAX_MESSAGE = 2000;
const STDERR_KEPT = 8192;
const ERROR_LINE =
  /^\s*(?:[\w.$]*(?:error|exception)\b|panic|fatal)|out ?of ?memory|stack overflow|overflowed/i;

/** A message fit to publish: of bounded length, well-formed, and without this machine's folders. */
export function sanitizeMessage(message: string, folder?: string): string {
  let text = wellFormed(message.length > MAX_MESSAGE ? `${message.slice(0, MAX_MESSAGE)}…` : message);
  if (!text.includes("/")) return text;
  for (const local of [folder, cacheRoot(), packagePath(), homedir()]) {
    if (local && local.length > 1) text = text.replaceAll(`file://${local}/`, "").replaceAll(`${local}/`, "");
  }
  return text;
}

/** The start and the end of what a process wrote to standard error. */
export class ErrorOutput {
  private start = "";
  private end = "";

  add(chunk: Buffer): void {
    if (this.start.length < STDERR_KEPT) this.start += chunk.toString();
    else this.end = (this.end + chunk.subarray(-STDERR_KEPT).toString()).slice(-STDERR_KEPT);
  }

  /** The line most likely to say why it died, without the addresses that change from run to run. */
  cause(): string | undefined {
    const lines = `${this.start}\n${this.end}`.split("\n").filter((line) => line.trim() !== "");
    const line = lines.find((candidate) => ERROR_LINE.test(candidate)) ?? lines.at(-1);
    return line
      ?.trim()
      .slice(0, 400)
      .replace(/0x[\da-f]{6,}/gi, "0x…")
      .replace(/(thread '[^']*') \(\d+\)/, "$1");
  }
}
