/** Each is the key of a filter too. */
export const profileKinds = ["occupation", "skill", "metro", "state", "province", "city", "company"] as const;

export type ProfileKind = (typeof profileKinds)[number];

/** The kinds that are places within a country. */
export const placeKinds: readonly string[] = ["metro", "state", "province", "city"];

/** Where a page can link to. */
export interface NavigationFacts {
  /** The names that have a profile, commonest first. Every page carries them, so their paths are left to `profilePath`. */
  profiles: Record<ProfileKind, string[]>;
  hasProfiles: boolean;
  /** Whether an agency or a board has a profile. */
  ranksAgencies: boolean;
  /** The first and last date, leaving out stray months with hardly a posting. Changes are measured within them. */
  busyDates: [first: string, last: string] | null;
}
