import type { Json } from "../core/json/value.ts";
import { normalizedSegment, type Step } from "./normalized-path.ts";

// A name may hold what would end it, as in $.a.b for the name "a.b", so several ends are tried.
const MAX_ENDS = 16;
const OPENING = /\.?(?:(\[) *)?(['"]?)/y;
const ESCAPE = /\\(?:u\{([\da-f]{1,6})\}|u([\da-f]{4})|x([\da-f]{2})|(.))/gis;
const CONTROLS: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v", 0: "\0" };

/**
 * The Normalized Path of each node of the document that a path may mean, read generously: with or without
 * the `$`, with dots or brackets, any quotes or none, escaped or not, and indices quoted or negative.
 */
export function* nodesSpelledBy(path: string, root: Json): Generator<string> {
  const waiting = [{ at: 0, value: root, normalized: "$" }];
  if (path.startsWith("$")) waiting.push({ at: 1, value: root, normalized: "$" });
  const seen = new Map<Json, Set<number>>();
  for (let state; (state = waiting.pop());) {
    const { at, value, normalized } = state;
    if (at === path.length) yield normalized;
    if (at === path.length || !(Array.isArray(value) || value instanceof Map) || seen.get(value)?.has(at))
      continue;
    seen.set(value, (seen.get(value) ?? new Set<number>()).add(at));
    for (const { text, end } of stepsAt(path, at)) {
      for (const name of new Set([text, unescaped(text)])) {
        const step = Array.isArray(value) ? indexIn(value, name) : name;
        const child = Array.isArray(value) ? value[step as number] : value.get(name);
        if (child !== undefined)
          waiting.push({ at: end, value: child, normalized: normalized + normalizedSegment(step) });
      }
    }
  }
}

// The ways to read one step at a position: its text, and where the next step starts.
function stepsAt(path: string, at: number): { text: string; end: number }[] {
  OPENING.lastIndex = at;
  const [opening, bracket, quote] = OPENING.exec(path)!;
  if (at > 0 && !/^[.[]/.test(opening)) return [];
  const start = at + opening.length;
  const steps = stepsEndingWith(path, start, bracket ? `${quote} *\\]` : quote!);
  // After a dot, a bracket or a quote may be part of the name.
  if (opening.length > 1 && opening.startsWith(".")) steps.push(...stepsEndingWith(path, at + 1, ""));
  return steps;
}

function stepsEndingWith(path: string, start: number, closing: string): { text: string; end: number }[] {
  const ends = new RegExp(`${closing}(?=[.[]|$)`, "g");
  const steps = [];
  ends.lastIndex = start;
  for (let found; steps.length < MAX_ENDS && (found = ends.exec(path)); ends.lastIndex = found.index + 1)
    steps.push({ text: path.slice(start, found.index), end: found.index + found[0].length });
  return steps;
}

function indexIn(array: Json[], text: string): Step {
  if (!/^-?\d+$/.test(text)) return -1;
  return Number(text) < 0 ? array.length + Number(text) : Math.abs(Number(text));
}

function unescaped(text: string): string {
  return text.replace(ESCAPE, (all, braced?: string, unit?: string, byte?: string, other?: string) => {
    if (other !== undefined) return CONTROLS[other] ?? other;
    const code = parseInt((braced ?? unit ?? byte)!, 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : all;
  });
}
