import type { ServerResponse } from "node:http";
import { InputError } from "../../core/errors.ts";
import type { TranslateRequest } from "../../core/formats/playground.ts";
import { RFC_SIDE } from "../../core/formats/translation.ts";
import { SILENT } from "../../core/progress.ts";
import type { Settings } from "../pipeline.ts";
import type { Libraries } from "./warm-up.ts";

/** Translates a selector between the served libraries. It has processes of its own, so typing does not wait for it. */
export async function sendTranslation(
  { selector, document, from, to }: TranslateRequest,
  { warm }: Libraries,
  settings: Settings,
  response: ServerResponse,
): Promise<void> {
  const served = [RFC_SIDE, ...warm.map(({ implementation }) => implementation.id)];
  const unknown = [from, ...to].find((id) => !served.includes(id));
  if (unknown !== undefined) throw new InputError(`this server does not run ${JSON.stringify(unknown)}`);
  const { translateSelectors } = await import("../translate/translate.ts");
  const documents = document === undefined ? [] : [document];
  const { selectors } = await translateSelectors([selector], {
    ...settings,
    progress: SILENT,
    from,
    to,
    documents,
  });
  response
    .writeHead(200, { "Content-Type": "application/json; charset=utf-8" })
    .end(JSON.stringify(selectors[0]));
}
