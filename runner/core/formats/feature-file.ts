import * as v from "valibot";
import { Category, described, NonEmpty } from "./common.ts";

const Selectors = v.array(NonEmpty);

const FeatureDocument = v.strictObject({
  document: described("Any JSON value.", v.unknown()),
  values: v.optional(
    described("The answer, where the RFC has no syntax for the feature.", v.array(v.unknown())),
  ),
  when: v.optional(
    described(
      "What is special about it. Without this, a spelling that fails here does not work at all.",
      NonEmpty,
    ),
  ),
});

const FeatureEntry = v.strictObject({
  id: v.pipe(v.string(), v.regex(/^[a-z][a-z0-9-]*$/, "must be lower-case letters, digits and hyphens")),
  title: described("What a user wants to do.", NonEmpty),
  words: described("What a user might search for.", v.array(NonEmpty)),
  selector: described("The example.", NonEmpty),
  spellings: v.optional(described("The example's other usual spellings.", Selectors)),
  otherSpellings: v.optional(described("Tried where no usual spelling works on every document.", Selectors)),
  ordered: v.optional(described("false if the nodes may come in any order.", v.boolean())),
  documents: described("The first is the example's.", v.array(FeatureDocument)),
});

export const FeatureFile = v.strictObject({ group: NonEmpty, features: v.array(FeatureEntry) });

export const SpellingFile = v.strictObject({
  category: v.optional(described("Try these only on implementations of this category.", Category)),
  spellings: described("More `otherSpellings`, by feature id.", v.record(v.string(), Selectors)),
});

export type FeatureEntry = v.InferOutput<typeof FeatureEntry>;
export type SpellingFile = v.InferOutput<typeof SpellingFile>;
