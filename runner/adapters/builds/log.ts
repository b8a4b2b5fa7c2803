import { readFileSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";

const LINES_SHOWN = 12;
const LONGEST_LINE = 300;

/** The end of what a failed build's last command printed, which is where compilers say why. */
export function lastLinesOf(log: string): string[] {
  try {
    const lines = stripVTControlCharacters(readFileSync(log, "utf8")).split(/[\r\n]+/);
    return lines
      .slice(lines.findLastIndex((line) => line.startsWith("$ ")) + 1)
      .filter((line) => line.trim() !== "")
      .slice(-LINES_SHOWN)
      .map((line) => line.replaceAll("\t", "  ").slice(0, LONGEST_LINE));
  } catch {
    // Another run's attempt has removed the log.
    return [];
  }
}
