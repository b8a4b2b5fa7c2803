/** The order of implementations everywhere. It ignores the locale, so that output is the same on any machine. */
export function byId(a: { id: string }, b: { id: string }): number {
  return a.id < b.id ? -1 : a.id > b.id ? 1 : 0;
}
