import {placeholders} from "../../core/columns.js";
import type {NavigationFacts} from "../../core/facts/navigation.js";
import {urlOf} from "../../core/links.js";
import {profilePaths} from "../../core/profiles.js";

/** Forwards the address that a replaced spelling would have to its employer's profile; an anonymous one's to the home page. */
export function employerRedirects(facts: NavigationFacts, spellings: [string, string][]): [string, string][] {
  const current = facts.profiles.company;
  const forwarded = spellings.filter(
    ([spelling, name]) =>
      !current.includes(spelling) && (placeholders.includes(name) ? facts.hasProfiles : current.includes(name))
  );
  const paths = profilePaths(
    "company",
    current,
    forwarded.map(([spelling]) => spelling)
  );
  return forwarded.map(([spelling, name]) => [paths.get(spelling)!, urlOf(paths.get(name) ?? "index")]);
}
