import type { RfcVerdicts } from "../core/formats/rfc.ts";
import type { Json } from "../core/json/value.ts";
import { nodesSpelledBy } from "./path-spellings.ts";

/** Paths, and the id of the value that goes with each. */
export interface Pairs {
  paths: string[];
  ids: number[];
}

/** Whether paths name the right nodes (section 2.7), each beside its own value, given that the values are right. */
export function pathVerdict(given: Pairs, right: Pairs, root: Json): RfcVerdicts["rfcPaths"] {
  if (given.paths.length !== right.paths.length) return "fail";
  const unclaimed = new Map<string, { id: number; count: number }>();
  right.paths.forEach((path, index) => {
    unclaimed.set(path, { id: right.ids[index]!, count: (unclaimed.get(path)?.count ?? 0) + 1 });
  });
  const claim = (path: string, index: number): boolean => {
    const node = unclaimed.get(path);
    return node !== undefined && node.id === given.ids[index] && node.count-- > 0;
  };
  const claimRespelled = (index: number): boolean => {
    for (const path of nodesSpelledBy(given.paths[index]!, root)) if (claim(path, index)) return true;
    return false;
  };
  const others = [...given.paths.keys()].filter((index) => !claim(given.paths[index]!, index));
  if (others.length === 0) return "pass";
  return others.every(claimRespelled) ? "not-normalized" : "fail";
}
