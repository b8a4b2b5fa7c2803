/** The tag of a query that is shaped like those in real programs. The rank goes by these first. */
export const EVERYDAY = "everyday";

/** Whether a query is an everyday one. */
export function isEveryday({ tags }: { tags?: string[] }): boolean {
  return tags?.includes(EVERYDAY) ?? false;
}
