/** Decides which exports repeat the same search, and which of them can be trusted to list every open posting. */
import {count, groups, max, min} from "d3-array";
import {nameStem} from "../../history/read-history.js";

/** An export and its postings, in the order of its rows. Days count from 1970. */
export interface Listing {
  export: number;
  name: string;
  day: number;
  isDamaged: boolean;
  /** Each posting's day of posting, or NaN. */
  postings: Map<number, number>;
}

export interface Series {
  listings: Listing[];
  /** Those that close the earlier postings which they lack. */
  whole: Listing[];
  /** Those that seem cut short. */
  partial: Listing[];
}

/** The same search, run earlier, found at least this share of the postings that already existed. */
const minRecall = 0.6;
/** Where dates cannot tell, two exports are of one search if they share this much of the smaller. */
const minOverlap = 0.3;
/** A list that stays small for more exports than this has really shrunk. */
const maxPartialRun = 2;
/** A search for recent postings alone covers at most this many days. */
const maxWindowDays = 15;

function sharedCount(postings: Iterable<number>, other: Listing): number {
  return count(postings, (posting) => (other.postings.has(posting) ? 1 : null));
}

/** Whether `later` is the same search as `earlier`. Files of one month's postings each are not: they share none. */
function repeatsSearch(earlier: Listing, later: Listing, shared: number): boolean {
  const smaller = Math.min(earlier.postings.size, later.postings.size);
  const existing = [...later.postings].flatMap(([posting, posted]) => (posted < earlier.day ? posting : []));
  if (existing.length < Math.max(1, 0.05 * smaller)) return shared >= minOverlap * smaller;
  return sharedCount(existing, earlier) >= minRecall * existing.length;
}

/** Whether an export is much smaller than the one before, or somewhat smaller and lacks all of that one's last rows. */
function isCutShort(earlier: Listing, later: Listing): boolean {
  const [before, after] = [earlier.postings.size, later.postings.size];
  if (later.isDamaged) return true;
  if (before - after <= 2 * Math.sqrt(before)) return false;
  const reach = [...earlier.postings.keys()].findLastIndex((posting) => later.postings.has(posting)) + 1;
  return after < 0.6 * before || Math.max(after, reach) < 0.9 * before;
}

/** Whether both exports hold just the last few days' postings, which drop out by age while still open. */
function isMovingWindow(earlier: Listing, later: Listing): boolean {
  const [before, after] = [earlier, later].map(({day, postings}) => day - min(postings.values())!) as [number, number];
  const agedOut = count(earlier.postings.values(), (posted) => (posted < later.day - after ? 1 : null));
  return (
    after <= maxWindowDays && Math.abs(after - before) <= 1 && agedOut >= Math.max(10, 0.1 * earlier.postings.size)
  );
}

function extend(series: Series, listing: Listing): void {
  const last = series.whole.at(-1)!;
  const run = series.partial.filter(({day}) => day > last.day).length;
  const isPartial = listing.isDamaged || (run < maxPartialRun && isCutShort(last, listing));
  (isPartial ? series.partial : series.whole).push(listing);
  series.listings.push(listing);
}

/** Chains exports into series, day by day. Each continues the earlier export that it is most like, if any. */
export function findSeries(listings: Listing[]): Series[] {
  const all: Series[] = [];
  const headOf = ({whole}: Series): Listing => whole.at(-1)!;
  for (const [, today] of groups(listings, ({day}) => day).sort(([a], [b]) => a - b)) {
    const pairs = all
      .flatMap((series) => today.map((listing) => ({series, listing, head: headOf(series)})))
      .map((pair) => ({...pair, shared: sharedCount(pair.listing.postings.keys(), pair.head)}))
      .filter(({head, listing, shared}) => shared > 0 && !isMovingWindow(head, listing))
      .map((pair) => ({
        ...pair,
        likeness: pair.shared / max([pair.head, pair.listing], ({postings}) => postings.size)!
      }))
      .sort((a, b) => +a.listing.isDamaged - +b.listing.isDamaged || b.likeness - a.likeness);
    const continued = new Set<Series>();
    const heads = new Map<Listing, Listing[]>();
    for (const {series, head, listing, shared} of pairs) {
      if (continued.has(series)) continue;
      const others = heads.get(listing) ?? [];
      // An export may also take in several earlier ones, as when pages or searches come to be saved as one file.
      const own = [...head.postings.keys()].filter((posting) => !others.some((other) => other.postings.has(posting)));
      const takesIn = own.length > 0 && sharedCount(own, listing) >= 0.5 * own.length;
      const isRerun = others.length === 0 && repeatsSearch(head, listing, shared);
      const isNamesake = nameStem(head.name) === nameStem(listing.name);
      if (
        !isRerun &&
        !(takesIn && (others.length > 0 || isNamesake || listing.postings.size >= 1.5 * head.postings.size))
      )
        continue;
      extend(series, listing);
      continued.add(series);
      heads.set(listing, [...others, head]);
    }
    for (const listing of today.filter((each) => !heads.has(each))) {
      // A failed download may have been followed by a whole one on the same day.
      const fuller = [...continued].find(
        (series) => sharedCount(listing.postings.keys(), headOf(series)) === listing.postings.size
      );
      fuller?.listings.push(listing);
      fuller?.partial.push(listing);
      if (!fuller) all.push({listings: [listing], whole: [listing], partial: []});
    }
    // Series that have met in one export go on as one.
    for (const [, [first, ...merged]] of groups(all, headOf)) {
      for (const series of merged) {
        all.splice(all.indexOf(series), 1);
        first!.listings.push(...series.listings);
        first!.partial.unshift(...series.partial);
      }
    }
  }
  return all;
}
