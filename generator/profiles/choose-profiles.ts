import {profileKinds, type NavigationFacts, type ProfileKind} from "../../core/facts/navigation.js";
import type {FacetValues} from "../../core/filters.js";
import {maxListed} from "../../core/market.js";

/** So many of the commonest have charts. The rest say the same in a few lines, which keeps the site small. */
export const maxCharted: Record<ProfileKind, number> = {
  occupation: 50,
  skill: 60,
  metro: 20,
  state: 60,
  province: 60,
  city: 10,
  company: 20
};

/** The values that have at least `minPostings` postings, commonest first. */
export function chooseProfiles(choices: FacetValues, minPostings: number): NavigationFacts["profiles"] {
  const choose = (kind: ProfileKind): string[] =>
    (choices[kind] ?? [])
      .filter(({value, postings}) => postings >= minPostings && !(kind === "city" && value === "Remote"))
      .slice(0, maxListed)
      .map(({value}) => value);
  return Object.fromEntries(profileKinds.map((kind) => [kind, choose(kind)])) as NavigationFacts["profiles"];
}
