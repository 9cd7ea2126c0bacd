import {readFileSync} from "node:fs";
import {nameKey} from "./name-key.js";

/** One meaning of a name: a city, a province, or with neither, the country itself. */
export interface NamedPlace {
  country: string;
  /** An index of the city file. */
  city?: number;
  /** GeoNames' code for a first-level division. */
  division?: string;
}

const newline = 0x0a;
let index: Buffer | undefined;

/** Looks up a local or foreign name. The file is sorted, and a binary search of its bytes saves parsing it. */
export function placesCalled(name: string): NamedPlace[] {
  index ??= readFileSync(new URL("../../../data/reference/place-names.tsv", import.meta.url));
  const key = Buffer.from(`${nameKey(name)}\t`);
  const compareAt = (start: number): number => key.compare(index!, start, Math.min(start + key.length, index!.length));
  let [low, high] = [0, index.length];
  while (low < high) {
    const start = index.lastIndexOf(newline, Math.max(0, ((low + high) >> 1) - 1)) + 1;
    if (compareAt(start) > 0) low = index.indexOf(newline, start) + 1;
    else high = start;
  }
  const found: NamedPlace[] = [];
  for (; compareAt(low) === 0; low = index.indexOf(newline, low) + 1) {
    const [country, id] = index.toString("utf8", low + key.length, index.indexOf(newline, low)).split("\t") as [
      string,
      string
    ];
    found.push(id.startsWith("@") ? {country, division: id.slice(1)} : {country, city: id ? Number(id) : undefined});
  }
  return found;
}
