import { MAX_REQUEST_MB, type TranslateRequest } from "../../../runner/core/formats/playground.ts";
import type { Translation } from "../../../runner/core/formats/translation.ts";
import type { Query } from "../../../runner/corpus/query.ts";
import type { NamedLibrary, Update } from "../../views/playground.ts";
import type { Backend } from "./backend.ts";

/** The libraries that `serve` runs. */
export class ServerBackend implements Backend {
  readonly typingMs = 120;
  readonly maxDocumentMb = MAX_REQUEST_MB;
  // Some libraries run a selector as code, and here that is on the visitor's machine.
  readonly runsLinks = false;

  constructor(readonly libraries: readonly NamedLibrary[]) {}

  async *ask(query: Query, signal: AbortSignal): AsyncGenerator<Update> {
    const response = await post("query", { ...query, format: "html" }, signal);
    const reader = response.body!.pipeThrough(new TextDecoderStream()).getReader();
    for (let rest = ""; ;) {
      const { done, value } = await reader.read().catch(lost);
      if (done) return;
      const lines = (rest + value).split("\n");
      rest = lines.pop()!;
      if (lines.length > 0) yield JSON.parse(lines.at(-1)!) as Update;
    }
  }

  async translate(request: TranslateRequest, signal: AbortSignal): Promise<Translation> {
    return (await (await post("translate", request, signal)).json().catch(lost)) as Translation;
  }
}

async function post(route: string, body: object, signal: AbortSignal): Promise<Response> {
  const headers = { "Content-Type": "application/json" };
  const response = await fetch(route, { method: "POST", headers, body: JSON.stringify(body), signal }).catch(
    lost,
  );
  if (!response.ok) throw new Error((await response.text()).trim());
  return response;
}

function lost(): never {
  throw new Error(
    "The server does not answer. Start `jsonpath-compare serve` and open the address that it prints.",
  );
}
