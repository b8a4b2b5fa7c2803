import { writeFileSync } from "node:fs";
import { packagePath } from "../runner/core/package-root.ts";
import { schemaFiles } from "./schemas.ts";

for (const [name, text] of Object.entries(schemaFiles()))
  writeFileSync(packagePath("docs", "schemas", name), text);
