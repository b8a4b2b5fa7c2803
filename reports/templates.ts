import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type Handlebars from "handlebars";
import { packagePath } from "../runner/core/package-root.ts";
import { templateArguments } from "./template-arguments.mjs";
import { Html } from "./text/html.ts";

// Loading the compiler takes time too.
const load = createRequire(import.meta.url);
const templates = new Map<string, Handlebars.TemplateDelegate>();

/** A template from reports/templates, filled in. */
export function fill(name: string, context: object): Html {
  if (!templates.has(name)) templates.set(name, templateOf(name));
  return new Html(templates.get(name)!(context));
}

// The build compiles the templates, which takes longer than filling them. One that was edited since is compiled now.
function templateOf(name: string): Handlebars.TemplateDelegate {
  const text = readFileSync(packagePath("reports", "templates", `${name}.hbs`), "utf8");
  const compiled = (load(packagePath("dist", "templates.cjs")) as Map<string, object>).get(text);
  if (compiled) return (load("handlebars/runtime") as typeof Handlebars).template(compiled);
  return (load("handlebars") as typeof Handlebars).compile(...templateArguments(text));
}
