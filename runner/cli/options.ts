import { type Command, InvalidArgumentError } from "commander";
import type { QuerySources } from "../corpus/load.ts";
import type { Settings } from "../commands/pipeline.ts";
import { progress } from "./terminal.ts";

/** The flags that `withAdapters`, `withOnly` and `withLimits` add. */
export type SettingFlags = Omit<Settings, "progress">;

/** The flags that `withQueries` adds. */
export interface QueryFlags {
  queries?: string[];
  document?: string;
}

export function withQueries(command: Command, usual = "bundled corpus"): Command {
  return command
    .option(
      "--queries <path>",
      `a query file, suite, selector list or folder, in place of the ${usual} (repeatable)`,
      append,
    )
    .option("--document <file>", "the JSON document for a selector list, and for queries that name none");
}

export function withAdapters(command: Command): Command {
  return command
    .option("--implementations <dir>", "add an adapter's folder, or a folder of them (repeatable)", append)
    .option("--sandbox", "confine every adapter, your own too, and fail where that is impossible")
    .option("--no-sandbox", "confine no adapter");
}

export function withOnly(command: Command): Command {
  return withAdapters(command)
    .option("--only <list>", "ids, languages, ID+MODE or ID@VERSION, comma-separated", appendList)
    .option("--all", "include the engines over 200 MB, which otherwise run only when named")
    .option("--strict", "exit with 1 if any adapter is skipped");
}

export function withLimits(
  command: Command,
  timeout = "5, plus 5 for each MB of its document; less for a busy loop on a small one",
  jobs = "adapter processes at a time",
): Command {
  return command
    .option("--install", "fetch missing toolchains into the cache, with micromamba, mamba or conda")
    .option("--timeout <seconds>", `time for one query (default: ${timeout})`, positive)
    .option("--memory <MB>", "memory for an adapter's whole process tree (default: 1024)", megabytes)
    .option("--reply-limit <MB>", "size of one reply (default: 32, plus 4 times its document)", megabytes)
    .option("--jobs <n>", `${jobs} (default: one for each core)`, wholeNumber(1));
}

export function settingsOf(flags: SettingFlags): Settings {
  const { install, all, implementations, only, strict, timeout, memory, replyLimit, jobs } = flags;
  return {
    sandbox: flags.sandbox,
    install,
    all,
    implementations,
    only,
    strict,
    timeout,
    memory,
    replyLimit,
    jobs,
    progress,
  };
}

export function sourcesOf({ queries = [], document }: QueryFlags): QuerySources {
  return { paths: queries, document, warn: progress.warn };
}

/** A parser for whole numbers from `least` up. */
export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number, ${least} or more.`);
  };
}

export function portNumber(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("It must be a whole number from 0 to 65535.");
}

export function appendList(text: string, earlier: string[] = []): string[] {
  const names = text.split(",").map((name) => name.trim());
  if (names.every((name) => name === "")) throw new InvalidArgumentError("It must name at least one.");
  return [...earlier, ...names.filter(Boolean)];
}

export function append(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

function positive(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("It must be a number above 0.");
}

function megabytes(text: string): number {
  const [, amount, unit = "m"] = /^(.*?)\s*(?:([mg])i?b?)?$/i.exec(text) ?? [];
  return positive(amount ?? "") * (unit.toLowerCase() === "g" ? 1024 : 1);
}
