import {groups, sum} from "d3-array";
import type {Config} from "../../project/config.js";
import {vocabulary} from "./vocabulary.js";

const words = vocabulary("employers");
const formsIn = (section: string): string[] => words.list(section).flatMap((line) => line.split(", "));
const endings = new Set(
  formsIn("legal forms after a name").map((form) => form.replaceAll(" ", "").replaceAll(".", " "))
);
const openings = new Set(formsIn("legal forms before a name"));
const unspacedForms = formsIn("legal forms in scripts without spaces");
const anonymous = new RegExp(`^(?:${words.list("anonymous").join("|")})$`);
const longestEnding = 4;

/** A name's words in lower case, without punctuation or the accents of Latin letters. */
function plainWords(name: string): string[] {
  const unaccented = name
    .normalize("NFKD")
    .replace(/(?<=[a-z])\p{M}+|['’]/giu, "")
    .normalize();
  const bare = unspacedForms.reduce((rest, form) => rest.replace(form, " "), unaccented);
  return (
    bare
      .toLowerCase()
      .replaceAll("&", " and ")
      .match(/[\p{L}\p{M}\p{N}+#]+/gu) ?? [name]
  );
}

/** The words that identify an employer: "The Acme Co., Inc." gives ["acme"]. */
function employerWords(name: string): string[] {
  const parts = plainWords(name);
  if (parts.length > 1 && openings.has(parts[0]!)) parts.shift();
  for (let length = longestEnding; length > 0; length--) {
    const tail = parts.slice(-length);
    if (parts.length <= length || !(endings.has(tail.join("")) || endings.has(tail.join(" ")))) continue;
    parts.length -= length;
    if (parts.length > 1 && parts.at(-1) === "and") parts.pop();
    // Another form may come before this one: "GmbH & Co. KG".
    length = longestEnding + 1;
  }
  return parts;
}

/** Equal for names that differ only in case, accents, spacing, punctuation or legal form. */
export function employerKey(name: string): string {
  return employerWords(name).join("");
}

/** Whether a name only says that the advertiser is not named: "Private Advertiser", "Empresa confidencial". */
export function isAnonymous(name: string): boolean {
  return anonymous.test(plainWords(name).join(" "));
}

/**
 * Builds a function that gives the name which `employerAliases` sets for a spelling, if any. An exact spelling outranks
 * an equal key. A name with no aliases matches only itself, which keeps it apart from its namesakes.
 */
export function aliasFinder(aliases: Config["employerAliases"]): (spelling: string) => string | undefined {
  const pairs = Object.entries(aliases).flatMap(([name, others]) => [name, ...others].map((each) => [each, name]));
  const exact = new Map(pairs.map(([each, name]) => [each!.toLowerCase(), name!]));
  const byKey = new Map(
    pairs.filter(([, name]) => aliases[name!]!.length > 0).map(([each, name]) => [employerKey(each!), name!])
  );
  return (spelling) => exact.get(spelling.toLowerCase()) ?? byKey.get(employerKey(spelling));
}

/** A shared prefix is taken for a common word ("First", "City") if the employer of that name has a smaller share. */
const minShareOfFamily = 0.1;
const minMovedPostings = 5;
const maxSuggestions = 5;

/**
 * The largest families of employers whose names start with the whole name of another, in the shape of `employerAliases`:
 * Amazon, Amazon.com and Amazon Web Services. `employers` must be sorted, most postings first.
 */
export function suggestAliases(employers: {name: string; postings: number}[]): Config["employerAliases"] {
  const worded = employers.map((employer) => ({...employer, parts: employerWords(employer.name)}));
  const byWords = new Map(worded.toReversed().map((employer) => [employer.parts.join(" "), employer]));
  const headOf = ({parts}: (typeof worded)[number]): (typeof worded)[number] =>
    parts.map((_, last) => byWords.get(parts.slice(0, last + 1).join(" "))).find(Boolean)!;
  const families = groups(worded, headOf).flatMap(([head, members]) => {
    const total = sum(members, ({postings}) => postings);
    const moved = total - members[0]!.postings;
    const others = members.filter((member) => member !== head).map(({name}) => name);
    return moved >= minMovedPostings && head.postings >= minShareOfFamily * total ? [{head, others, moved}] : [];
  });
  const largest = families.sort((a, b) => b.moved - a.moved).slice(0, maxSuggestions);
  return Object.fromEntries(largest.map(({head, others}) => [head.name, others.slice(0, maxSuggestions)]));
}
