import { readFileSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";

const LINES_SHOWN = 12;
const LONGEST_LINE = 300;
/** An error's code alone, or a summary that points to other lines. */
const SAYS_NOTHING = /error (?:code \w+|syscall \w+|errno \S+)$|Some problems were|Ignored the following|^#/;

/** The end of what a failed build's last command printed, which is where compilers say why. */
export function lastLinesOf(log: string): string[] {
  return linesOf(lastOutputOf(log))
    .slice(-LINES_SHOWN)
    .map((line) => line.replaceAll("\t", "  ").slice(0, LONGEST_LINE));
}

/** All that a failed build's last command printed. */
export function lastOutputOf(log: string): string {
  try {
    const lines = linesOf(readFileSync(log, "utf8"));
    return lines.slice(lines.findLastIndex((line) => line.startsWith("$ ")) + 1).join("\n");
  } catch {
    // Another run's attempt has removed the log.
    return "";
  }
}

/** The line of a tool's output that best says why it failed: its first error, or else its last line. */
export function causeIn(output: string): string | undefined {
  const lines = linesOf(output).filter((line) => !SAYS_NOTHING.test(line));
  const isError = (line: string) =>
    /\berror\b|\bERR!|\bFATAL\b|Could not|connection broken|:\d+:\d+: /i.test(line);
  return (lines.find(isError) ?? lines.at(-1))?.trim().slice(0, LONGEST_LINE);
}

function linesOf(output: string): string[] {
  const lines = stripVTControlCharacters(output).split(/[\r\n]+/);
  return lines.filter((line) => line.trim() !== "");
}
