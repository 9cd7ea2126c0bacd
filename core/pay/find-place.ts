import {least} from "d3-array";
import {distance} from "fastest-levenshtein";
import {wordsOf} from "../search/search-index.js";
import {enclosing, type GuidePlace, type PayGuide} from "./guide.js";

const knownNames = new WeakMap<GuidePlace, string[]>();

/** A place's names as words, each between spaces. A source's own metro may list cities: "Dallas-Fort Worth, TX". */
function namesOf(place: GuidePlace): string[] {
  if (!knownNames.has(place)) {
    const {name, code, kind} = place;
    const short = kind === "city" || kind === "metro" ? name.replace(/, [^,]*$/, "") : name;
    const names = [short, ...(kind === "metro" ? short.split("-") : []), code ?? ""].map((each) =>
      wordsOf(each).join(" ")
    );
    knownNames.set(
      place,
      names.filter(Boolean).map((each) => ` ${each} `)
    );
  }
  return knownNames.get(place)!;
}

/**
 * Finds the place that accounts for most of the typed words, with the larger places that hold it: "Portland, Maine".
 * Among a job's words, one that `isTelling` must be in the place's name, so that "mobile developer" is not in Alabama.
 */
export function findPlace(
  {places, words: {abbreviations}}: PayGuide,
  words: string[],
  isTelling?: (word: string) => boolean
): {at: number; rest: string[]} | undefined {
  if (!words.some(isTelling ?? Boolean)) return undefined;
  const meanings = new Map(isTelling ? [] : abbreviations);
  const typed = ` ${words.map((word) => meanings.get(word) ?? word).join(" ")} `;
  // Splitting every name into words would delay the first answer, so most are ruled out by their first letter.
  const candidates = [...places.keys()].filter((at) => {
    const {name, code} = places[at]!;
    return code || !/^[A-Z][^-]*$/.test(name) || typed.includes(` ${name[0]!.toLowerCase()}`);
  });
  const matches = candidates.flatMap((at) => {
    const {name: label, kind, within} = places[at]!;
    const own = namesOf(places[at]!).find(
      (name) => typed.includes(name) && (!isTelling || wordsOf(name).some(isTelling))
    );
    if (!own) return [];
    const larger = [
      ...enclosing(places, within).flatMap((each) => namesOf(places[each]!)),
      ` ${wordsOf(label).at(-1)} `
    ];
    const rest = [own, ...larger].reduce((text, name) => text.replace(name, " "), typed);
    // "Paris, Texas" is not the Paris of another state or country.
    const isLarge = (place: Pick<GuidePlace, "kind">): boolean => place.kind === "region" || place.kind === "country";
    const isElsewhere = !isLarge({kind}) && places.some((place) => isLarge(place) && namesOf(place).includes(rest));
    return isElsewhere ? [] : [{at, rest: wordsOf(rest)}];
  });
  // Places are listed with most postings first, so the best known of equal matches wins.
  const best = least(matches, ({rest}) => rest.length);
  const text = typed.trimEnd();
  if (best || isTelling || text.length <= 3) return best;
  const isMeant = (name: string): boolean => name.startsWith(text) || (text.length > 6 && distance(typed, name) <= 1);
  const at = candidates.find((each) => namesOf(places[each]!).some(isMeant));
  return at === undefined ? undefined : {at, rest: []};
}
