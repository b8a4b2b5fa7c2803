import { isUtf8 } from "node:buffer";
import type { IncomingMessage } from "node:http";
import type * as v from "valibot";
import { documentText } from "../../corpus/documents.ts";
import { validateJson } from "../../core/files/read-json.ts";
import { MEGABYTE } from "../../core/files/read-text.ts";
import { Source } from "../../core/files/source.ts";
import { MAX_REQUEST_MB } from "../../core/formats/playground.ts";
import { Refusal } from "./guard.ts";

/** The query in a request's body. Bad JSON, in the body or in the document, is an InputError with its place. */
export async function readQuery<Query extends { document?: string }>(
  request: IncomingMessage,
  schema: v.GenericSchema<unknown, Query>,
): Promise<Query> {
  // A form on another site cannot send this type.
  if (!/^application\/json\s*(?:;|$)/i.test(request.headers["content-type"] ?? "")) {
    throw new Refusal(415, "Content-Type must be application/json.");
  }
  const body = await readBody(request);
  if (!isUtf8(body)) throw new Refusal(400, "The request must be UTF-8.");
  const query = validateJson(schema, new Source("request", body.toString()));
  if (query.document === undefined) return query;
  return { ...query, document: documentText(new Source("document", query.document)) };
}

// The rest of a body that is too large is read and thrown away, so that its sender gets to see the refusal.
function readBody(request: IncomingMessage): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const take = (chunk: Buffer) => {
      if ((size += chunk.length) <= MAX_REQUEST_MB * MEGABYTE) return void chunks.push(chunk);
      request.off("data", take);
      chunks.length = 0;
      const advice = "Use `jsonpath-compare query` for a larger document.";
      reject(new Refusal(413, `The request is over the limit of ${MAX_REQUEST_MB} MB. ${advice}`));
    };
    request.on("data", take).on("error", reject);
    request.on("end", () => resolve(Buffer.concat(chunks)));
  });
}
