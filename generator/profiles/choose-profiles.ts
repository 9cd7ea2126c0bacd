import type {FacetValues} from "../../core/filters.js";
import type {ProfileKind} from "../../core/facts/navigation.js";
import type {SiteFacts} from "../../core/site-facts.js";
import {slug} from "../../core/slug.js";
import {stateName} from "../../core/states.js";

const maxProfiles: Record<ProfileKind, number> = {occupation: 50, skill: 60, state: 60};

/** The leading values that have at least `minPostings` postings, each with a path of its own. */
export function chooseProfiles(choices: FacetValues, minPostings: number): SiteFacts["profiles"] {
  function choose(kind: ProfileKind): [string, string][] {
    const taken = new Set<string>();
    const leading = choices[kind]!.filter(({postings}) => postings >= minPostings).slice(0, maxProfiles[kind]);
    return leading.map(({value}) => {
      const name = slug(kind === "state" ? stateName(value) : value);
      let unique = name;
      for (let copy = 2; taken.has(unique) || unique === "index"; copy++) unique = `${name}-${copy}`;
      taken.add(unique);
      return [value, `profiles/${kind}/${unique}`];
    });
  }
  return {occupation: choose("occupation"), skill: choose("skill"), state: choose("state")};
}
