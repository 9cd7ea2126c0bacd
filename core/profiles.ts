import type {NavigationFacts, ProfileKind} from "./facts/navigation.js";
import {slug, textKey} from "./slug.js";
import {stateName} from "./states.js";

/** What readers call each kind. The first word is its folder too. */
export const kindWords: Record<ProfileKind, [one: string, many: string]> = {
  occupation: ["occupation", "occupations"],
  skill: ["skill", "skills"],
  state: ["state", "states"],
  city: ["city", "cities"],
  company: ["employer", "employers"]
};

export function profileName(kind: ProfileKind, name: string): string {
  return kind === "state" ? stateName(name) : name;
}

const knownPaths = new WeakMap<string[], Map<string, string>>();

/** Of names that share a slug, the commonest keeps it. A name in another script has none, and goes by its hash. */
function pathsOf(kind: ProfileKind, names: string[]): Map<string, string> {
  const taken = new Set(["index"]);
  return new Map(
    names.map((name) => {
      const words = /[a-z\d]/i.test(name.normalize("NFKD")) ? slug(profileName(kind, name)) : `name-${textKey(name)}`;
      let unique = words;
      for (let copy = 2; taken.has(unique); copy++) unique = `${words}-${copy}`;
      taken.add(unique);
      return [name, `profiles/${kindWords[kind][0]}/${unique}`];
    })
  );
}

/** A profile's path from the site's root, if the name has one. */
export function profilePath({profiles}: NavigationFacts, kind: string, name: string): string | undefined {
  if (!Object.hasOwn(profiles, kind)) return undefined;
  const names = profiles[kind as ProfileKind];
  if (!knownPaths.has(names)) knownPaths.set(names, pathsOf(kind as ProfileKind, names));
  return knownPaths.get(names)!.get(name);
}
