import { InputError } from "../../core/errors.ts";
import type { Evidence, SupportFeature, SupportResults } from "../../core/formats/support.ts";

/** The support evidence of several runs as one. Where two runs tested the same cell, the first is kept. */
export function mergeSupport(
  parts: readonly { name: string; results: { support?: SupportResults } }[],
): SupportResults | undefined {
  const features = new Map<string, { feature: SupportFeature; from: string }>();
  const libraries = new Map<string, Record<string, Evidence>>();
  for (const { name, results } of parts) {
    for (const feature of results.support?.features ?? []) {
      const first = features.get(feature.id);
      if (!first) features.set(feature.id, { feature, from: name });
      else if (testsOf(first.feature) !== testsOf(feature)) {
        throw new InputError(
          `${name}: feature "${feature.id}" conflicts with ${first.from}: its spellings or documents differ`,
        );
      }
    }
    for (const [id, evidence] of Object.entries(results.support?.libraries ?? {}))
      libraries.set(id, { ...evidence, ...libraries.get(id) });
  }
  if (features.size === 0) return undefined;
  return {
    features: [...features.values()].map(({ feature }) => feature),
    libraries: Object.fromEntries([...libraries].sort(([a], [b]) => (a < b ? -1 : 1))),
  };
}

function testsOf({ spellings, documents }: SupportFeature): string {
  return JSON.stringify([spellings, documents.map(({ document, nodes }) => [document, nodes])]);
}
