import * as v from "valibot";
import type { JsonText } from "../json/value.ts";
import { Count, described } from "./common.ts";
import { ValuesOutcome } from "./outcome.ts";
import { RfcVerdicts } from "./rfc.ts";

export const BASELINE_FORMAT_VERSION = 1;

export const BaselineEntry = v.object({
  id: v.string(),
  rfc: RfcVerdicts.entries.rfc,
  rfcPaths: RfcVerdicts.entries.rfcPaths,
  selector: v.string(),
  answer: described(
    "The node list, the kind of any other outcome, `ambiguous` readings, or the size and digest of a long list.",
    v.unknown() as unknown as v.GenericSchema<JsonText>,
  ),
  returned: ValuesOutcome.entries.returned,
  documentHash: described("Shows whether the query's document has changed.", v.string()),
});

export const Baseline = v.object({
  formatVersion: v.literal(BASELINE_FORMAT_VERSION),
  implementation: v.string(),
  version: v.string(),
  revision: v.optional(
    described(
      "The adapter's `revision`. A baseline without it is from before panics and varying orders were judged.",
      Count,
    ),
  ),
  queries: v.array(BaselineEntry),
});

export type BaselineEntry = v.InferOutput<typeof BaselineEntry>;
export type Baseline = v.InferOutput<typeof Baseline>;
