export type ProfileKind = "occupation" | "skill" | "state";

/** Where a page can link to. */
export interface NavigationFacts {
  /** The path of each profile page from the site's root, by the name that it profiles. */
  profiles: Record<ProfileKind, [name: string, path: string][]>;
}
