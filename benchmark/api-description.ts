import { MEGABYTE } from "../runner/core/files/read-text.ts";

/** Forty selectors of the kinds that an API style guide has. Both libraries in the benchmark read them alike. */
export const API_SELECTORS = [
  "$.openapi",
  "$.info",
  "$.info.title",
  "$.info.contact.email",
  "$.servers[*].url",
  "$.servers[0]",
  "$.tags[*].name",
  "$.tags[0:5]",
  "$.components.securitySchemes.*",
  "$.paths[*]",
  "$.paths[*].get",
  "$.paths[*].post.requestBody",
  "$.paths[*][*].operationId",
  "$.paths[*][*].summary",
  "$.paths[*][*].tags[*]",
  "$.paths[*][*].tags[0]",
  "$.paths[*][*].responses",
  "$.paths[*][*].responses['200']",
  "$.paths[*][*].responses[*].description",
  "$.paths[*][*].responses[*].content[*].schema",
  "$.paths[*][*].parameters[*].name",
  "$.paths[*][*].parameters[?(@.in=='path')]",
  "$.paths[*][*].parameters[?(@.in=='query')].name",
  "$.paths[*][*].parameters[?(@.required==true)].schema",
  "$.paths[*][?(@.deprecated==true)].operationId",
  "$.paths[*][*].security[*]",
  "$.components.schemas[*]",
  "$.components.schemas[*].required[*]",
  "$.components.schemas[*].properties[*].type",
  "$.components.schemas[*].properties[?(@.type=='string')].maxLength",
  "$.components.schemas[*].properties[?(@.maximum>500)]",
  "$..operationId",
  "$..description",
  "$..parameters[*]",
  "$..enum",
  "$..example",
  "$..format",
  "$..schema.type",
  "$..responses['404'].description",
  "$..properties.id",
];

/** An OpenAPI description of about this size, as compact JSON. No two of its resources have the same text. */
export function apiDescription(megabytes: number): string {
  const [paths, schemas]: [string[], string[]] = [[], []];
  for (let number = 0, size = 0; size < megabytes * MEGABYTE; number++) {
    paths.push(`"/things-${number}/{id}":${JSON.stringify(pathItem(number))}`);
    schemas.push(`"Thing${number}":${JSON.stringify(schema(number))}`);
    size += paths.at(-1)!.length + schemas.at(-1)!.length;
  }
  const head = JSON.stringify({
    openapi: "3.1.0",
    info: { title: "Things", version: "1.0.0", contact: { email: "api@example.com" } },
    servers: [{ url: "https://example.com/v1" }, { url: "https://example.org/v1" }],
    tags: Array.from({ length: 20 }, (_, number) => ({ name: `group-${number}` })),
  });
  const components = `{"securitySchemes":{"token":{"type":"http"}},"schemas":{${schemas.join(",")}}}`;
  return `${head.slice(0, -1)},"paths":{${paths.join(",")}},"components":${components}}`;
}

function pathItem(number: number): object {
  const content = { "application/json": { schema: { $ref: `#/components/schemas/Thing${number}` } } };
  const operation = (verb: string) => ({
    operationId: `${verb}Thing${number}`,
    summary: `${verb} a thing of kind ${number}`,
    description: `Lets a signed-in client ${verb} one thing of kind ${number}. The change shows in lists at once.`,
    tags: [`group-${number % 20}`, verb],
    deprecated: number % 17 === 0,
    security: [{ token: [] }],
    parameters: [
      { name: "id", in: "path", required: true, schema: { type: "string", format: "uuid" } },
      {
        name: `page${number % 7}`,
        in: "query",
        required: false,
        schema: { type: "integer", example: number },
      },
    ],
    responses: {
      200: { description: `The thing of kind ${number}, as it now stands.`, content },
      404: { description: `There is no thing of kind ${number} with this id.` },
    },
  });
  return { get: operation("read"), post: { ...operation("change"), requestBody: { content } } };
}

function schema(number: number): object {
  return {
    type: "object",
    description: `A thing of kind ${number}, with its state and the time of its last change.`,
    required: ["id", "state"],
    properties: {
      id: { type: "string", format: "uuid", maxLength: 36 },
      name: { type: "string", maxLength: 40 + (number % 60), example: `Thing ${number}` },
      state: { type: "string", enum: ["new", "used", `retired-${number % 5}`] },
      count: { type: "integer", minimum: 0, maximum: number % 1000 },
      changed: { type: "string", format: "date-time" },
    },
  };
}
