import type { Query } from "../../corpus/query.ts";
import type { BenchRequest } from "../../core/formats/protocol.ts";
import { remembering } from "../../core/memo.ts";

/** A query, perhaps with a request to time it. */
export interface QueryRequest extends Query {
  bench?: BenchRequest;
  /** The paths are not needed. It is passed on only with a large document. */
  paths?: false;
}

/** What one process understands, and the document that it was sent last. */
export interface Recipient {
  features: readonly string[];
  document?: string;
}

const LARGE = 64 * 1024;
// Every library is asked much the same selectors, on a few documents.
const quoteSmall = remembering(quote, 4_000_000);
// Queries with a large document mostly share it, so one buffer serves them all, in every process.
let large: { text: string; bytes: Buffer } | undefined;

/** The request lines for these queries, numbered from `firstId`, in as few pieces as is cheap. */
export function* requestChunks(
  requests: readonly QueryRequest[],
  firstId: number,
  recipient: Recipient = { features: [] },
): Generator<string | Uint8Array> {
  let text = "";
  for (const [index, request] of requests.entries()) {
    text += `{"id":${firstId + index},`;
    if (request.document.length < LARGE) text += smallRequest(request);
    else {
      text += `"selector":${quote(request.selector)}`;
      if (request.paths === false && recipient.features.includes("no-paths")) text += ',"paths":false';
      if (recipient.document !== request.document || !recipient.features.includes("same-document")) {
        yield `${text},"document":`;
        yield largeDocument(request);
        text = "";
      }
      text += closing(request);
    }
    recipient.document = request.document;
    if (text.length < LARGE) continue;
    yield text;
    text = "";
  }
  if (text) yield text;
}

function smallRequest(request: QueryRequest): string {
  return `"selector":${quoteSmall(request.selector)},"document":${quoteSmall(request.document)}${closing(request)}`;
}

function largeDocument({ document }: QueryRequest): Buffer {
  if (large?.text !== document) large = { text: document, bytes: Buffer.from(quote(document)) };
  return large.bytes;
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
