import {ascending} from "d3-array";

/** The most frequent values with their counts, most frequent first, then by name. */
export function commonest(lists: (readonly string[])[], minCount: number, limit: number): [string, number][] {
  const counts = new Map<string, [string, number]>();
  for (const list of lists) {
    for (const value of list) {
      const entry = counts.get(value);
      if (entry) entry[1]++;
      else counts.set(value, [value, 1]);
    }
  }
  return [...counts.values()]
    .filter(([, count]) => count >= minCount)
    .sort(([a, aCount], [b, bCount]) => bCount - aCount || ascending(a, b))
    .slice(0, limit);
}
