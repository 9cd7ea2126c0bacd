import {clauseAfter, clauseBefore} from "./clauses.js";
import {inEnglish} from "./glossary.js";
import {english, firstMatch, vocabulary} from "./vocabulary.js";

const words = vocabulary("workplaces");
const near = words.pattern("near", "gi");
const somethingElse = words.pattern("something else", "gi");
const denial = words.pattern("denial", "gi");
const types = ["Hybrid", "Remote", "On-site"];
const inTitle = types.map((type) => [type, words.pattern(`${type} in a title`)] as const);
const inText = types.map((type) => [type, words.pattern(type)] as const);

/** The workplace type that a clause asserts, ignoring negations such as "not remote". A negation alone is "denied". */
function claimOf(clause: string, rules: typeof inText): string | null {
  const meant = clause.replace(somethingElse, "_thing");
  const affirmed = meant.replace(denial, "_thing");
  return firstMatch(affirmed, rules) ?? (affirmed === meant ? null : "denied");
}

/** Remote, Hybrid or On-site, where a title says so. A Remote Sensing Scientist's does not. */
export function workplaceInTitle(title: string, language = english): string | null {
  const text = inEnglish(title, "workplace", language).replace(
    /_|(?<=[a-z])(?=Remote|Hybrid)|(?<=Remote|Hybrid)(?=[A-Z])/g,
    " "
  );
  const claim = text.search(near) < 0 ? null : claimOf(text, inTitle);
  return claim === "denied" ? "On-site" : claim;
}

/** The workplace type that a description gives the job itself. "Remote teams" and "on-site inspections" do not count. */
export function workplaceInDescription(description: string, language = english): string | null {
  const text = inEnglish(description, "workplace", language);
  const claims = new Set<string | null>();
  for (const {index} of text.matchAll(near)) {
    const clause = clauseBefore(text, index, 70) + clauseAfter(text, index, 70);
    claims.add(claimOf(clause.replaceAll("’", "'").trim(), inText));
  }
  if (claims.has("Hybrid")) return "Hybrid";
  if (claims.has("denied")) return "On-site";
  return types.find((type) => claims.has(type)) ?? null;
}
