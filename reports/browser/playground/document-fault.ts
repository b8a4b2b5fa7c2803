import { JsonSyntaxError, parseJson } from "../../../runner/core/json/parse.ts";
import { visible } from "../../text/visible.ts";

/** Why a text is not a JSON document, with the line and column. Undefined if it is one. */
export function documentFault(text: string): string | undefined {
  if (text.trim() === "") return "The document is empty. Type or paste some JSON.";
  try {
    parseJson(text);
    return undefined;
  } catch (error) {
    if (!(error instanceof JsonSyntaxError)) throw error;
    const lines = text.slice(0, error.offset).split("\n");
    return `Line ${lines.length}, column ${lines.at(-1)!.length + 1}: ${visible(error.message)}`;
  }
}
