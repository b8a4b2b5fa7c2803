import { deserialize, serialize } from "node:v8";
import { digestOf } from "../../core/digest.ts";
import { readKept, writeKept } from "./kept-files.ts";
import { ownCode } from "./key.ts";

/** Everything that a result depends on, apart from our own code. The first is the stage's name. */
export type Inputs = [string, ...unknown[]];

/** One step of a run whose result depends only on its inputs, such as finding one library's features. */
export interface Stage<Result> {
  inputs: Inputs;
  work(): Promise<Result>;
  /** Asked after the work. A result that may be down to a busy machine is not kept. */
  isLasting?(): boolean;
  /** Asked of a kept result, for what may have changed since: a page that was written may have been deleted. */
  stillHolds?(result: Result): boolean;
}

/** Whether a run uses the cache at all, and whether it ignores what is there. */
export interface ReuseSettings {
  reuse?: boolean;
  fresh?: boolean;
}

/** A stage's result: the one that an earlier run kept for the same inputs, or else that of its work. */
export async function runStage<Result>(stage: Stage<Result>, settings: ReuseSettings): Promise<Result> {
  const kept = keptResult<Result>(stage.inputs, settings);
  if (kept && (stage.stillHolds?.(kept.result) ?? true)) return kept.result;
  const result = await stage.work();
  if (stage.isLasting?.() ?? true) keepResult(stage.inputs, result, settings);
  return result;
}

/** The result that an earlier run kept for these inputs, if this run may use it. */
export function keptResult<Result>(
  inputs: Inputs,
  { reuse, fresh }: ReuseSettings,
): { result: Result } | undefined {
  const bytes = reuse && !fresh ? readKept(nameOf(inputs)) : undefined;
  return bytes && { result: deserialize(bytes) as Result };
}

/** Keeps a result for later runs with the same inputs. */
export function keepResult(inputs: Inputs, result: unknown, { reuse }: ReuseSettings): void {
  if (reuse) writeKept(nameOf(inputs), serialize(result));
}

// Only the same release of Node is sure to read what it has serialised.
function nameOf(inputs: Inputs): string {
  return `${digestOf([ownCode(), process.version, ...inputs])}.stage`;
}
