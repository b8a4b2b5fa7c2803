import type { Command } from "commander";

export function define(parent: Command, name: string, description: string): Command {
  return parent.command(name).description(description);
}

export function examples(...commands: string[]): string {
  const heading = commands.length > 1 ? "Examples" : "Example";
  return `\n${heading}:\n${commands.map((command) => `  jsonpath-compare ${command}`).join("\n")}`;
}
