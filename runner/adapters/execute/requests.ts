import type { Query } from "../../corpus/query.ts";
import type { BenchRequest } from "../../core/formats/protocol.ts";

/** A query, perhaps with a request to time it. */
export interface QueryRequest extends Query {
  bench?: BenchRequest;
}

const LARGE = 64 * 1024;
const encoded = new WeakMap<QueryRequest, string>();
// Queries with a large document mostly share it, so one buffer serves them all, in every process.
let large: { text: string; bytes: Buffer } | undefined;

/** The request lines for these queries, numbered from `firstId`, in as few pieces as is cheap. */
export function* requestChunks(
  requests: readonly QueryRequest[],
  firstId: number,
): Generator<string | Uint8Array> {
  let text = "";
  for (const [index, request] of requests.entries()) {
    text += `{"id":${firstId + index},`;
    if (request.document.length < LARGE) {
      if (!encoded.has(request))
        encoded.set(request, `${opening(request)}${quote(request.document)}${closing(request)}`);
      text += encoded.get(request)!;
      if (text.length < LARGE) continue;
      yield text;
      text = "";
    } else {
      yield text + opening(request);
      if (large?.text !== request.document)
        large = { text: request.document, bytes: Buffer.from(quote(request.document)) };
      yield large.bytes;
      text = closing(request);
    }
  }
  if (text) yield text;
}

function opening({ selector }: QueryRequest): string {
  return `"selector":${quote(selector)},"document":`;
}

function closing({ bench }: QueryRequest): string {
  return bench ? `,"bench":${JSON.stringify(bench)}}\n` : "}\n";
}

// Some languages' line readers end a line at these three characters too.
function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[\u0085\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
