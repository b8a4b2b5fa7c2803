import { spawn } from "node:child_process";
import { once } from "node:events";
import { shellQuote } from "../reports/text/shell.ts";

/** What a command sent to its terminal, and when. */
export interface Shown {
  ms: number;
  text: string;
}

/** A command that runs another with a terminal for both its outputs. The system's `script` makes the terminal. */
export function onTerminal(command: string[]): string[] {
  if (process.platform === "darwin") return ["script", "-q", "/dev/null", ...command];
  return ["script", "--quiet", "--return", "--command", command.map(shellQuote).join(" "), "/dev/null"];
}

/** Runs a command on a terminal. A failure would spoil a figure, so it throws. */
export async function watch(command: string[]): Promise<Shown[]> {
  const [program, ...args] = onTerminal(command);
  const shown: Shown[] = [];
  const start = performance.now();
  const child = spawn(program!, args, { env: { ...process.env, TERM: "xterm" } });
  child.stdout.on("data", (chunk: Buffer) =>
    shown.push({ ms: performance.now() - start, text: String(chunk) }),
  );
  const [code, signal] = await once(child, "close");
  if (code !== 0) throw new Error(`${command.join(" ")} ended with ${signal ?? code}`);
  return shown;
}
