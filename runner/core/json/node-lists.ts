import { elementSpans, elementTexts, memberSpans } from "./spans.ts";
import type { JsonText } from "./value.ts";

interface HoldsNodes {
  kind?: string;
  values?: unknown;
  readings?: HoldsNodes[];
}

/** Replaces the `values` of an object parsed from `text` at `start`, and of its readings, with their texts. */
export function restoreNodeTexts(parsed: HoldsNodes, text: JsonText, start = 0): void {
  if (!parsed.values && !parsed.readings) return;
  const members = memberSpans(text, start);
  if (parsed.values) parsed.values = elementTexts(text, members.get("values")!.start);
  if (!parsed.readings) return;
  for (const [index, span] of elementSpans(text, members.get("readings")!.start).entries()) {
    restoreNodeTexts(parsed.readings[index]!, text, span.start);
  }
}
