import * as v from "valibot";
import type { JsonText } from "../json/value.ts";

/** Attaches the description that the published JSON Schema shows. */
export function described<Schema extends v.GenericSchema>(text: string, schema: Schema): Schema {
  return v.pipe(schema, v.description(text)) as unknown as Schema;
}

/** A node list. In a file or on the wire its elements are JSON values; in memory each is that value's text. */
export const NodeList = v.array(v.unknown()) as unknown as v.GenericSchema<JsonText[]>;

/** What an implementation is, when it is not a JSONPath library. */
export const Category = described(
  "Absent for a JSONPath library. A database or another path language is shown apart, without a rank.",
  v.picklist(["database", "other-language"]),
);

export const Count = v.pipe(v.number(), v.integer(), v.minValue(0));
export const NonEmpty = v.pipe(v.string(), v.minLength(1, "must not be empty"));
