const list = new Intl.ListFormat("en-GB");

/** "a, b and c" */
export function listOf(items: string[]): string {
  return list.format(items);
}
