/** Matches a question's words with the guide's jobs, places and levels. */
import {descending} from "d3-array";
import {distance} from "fastest-levenshtein";
import {wordsOf, type SearchWords} from "../search/search-index.js";
import {findPlace} from "./find-place.js";
import type {GuideJob, PayGuide} from "./guide.js";
import {splitQuestion, type Question} from "./question.js";

export interface Understood {
  job?: GuideJob;
  /** Whether it was asked for by another name, as a lawyer is by "attorney". */
  isRenamed: boolean;
  /** Typed words that narrow the job down, as "tax" does an accountant. */
  qualifiers: string[];
  /** The typed words that named it. */
  words: string[];
  /** Other jobs that the words may mean, likeliest first. */
  nearest: GuideJob[];
  /** An index in `PayGuide.places`. */
  place?: number;
  years?: number;
  /** The level that the years or the title name. */
  level?: string;
  offer: string;
  /** What was typed and matches nothing. */
  ignored: string[];
}

const maxWords = 24;
const singular = (word: string): string => (word.length > 3 ? word.replace(/([^s])s$/, "$1") : word);

/** A text's words, with abbreviations written out and fillers dropped. */
function contentWords(text: string, {abbreviations, fillers}: SearchWords): string[] {
  return wordsOf(text)
    .slice(0, maxWords)
    .flatMap((word) => abbreviations.find(([short]) => short === word)?.[1].split(" ") ?? word)
    .filter((word) => !fillers.includes(word));
}

/** A job's name in the form that is matched. The build does this, as thousands of names would delay the answer. */
export function matchKey(name: string, words: SearchWords): string {
  return contentWords(name, words).map(singular).join(" ");
}

/** Indexes the guide once, and returns a function that is quick enough to call on each key press. */
export function questionReader(guide: PayGuide): (question: Question) => Understood {
  const {fillers, levels} = guide.words;
  const levelOf = new Map(levels);
  const termsOf = (text: string): string[] => contentWords(text, guide.words);
  const names = guide.jobs.flatMap((job) => job.keys.map((key, at) => ({job, terms: key.split(" "), isOwn: at === 0})));
  const vocabulary = new Set(names.flatMap(({terms}) => terms));
  const isJobWord = (word: string): boolean =>
    word !== "remote" && (vocabulary.has(singular(word)) || levelOf.has(word));

  /** The known words that a typed word may be: itself, or else one that it begins or misspells. */
  function readings(typed: string): string[] {
    const word = singular(typed);
    if (vocabulary.has(word) || word.length < 3) return [word];
    const isTypo = (known: string): boolean =>
      word.length >= 6 && known[0] === word[0] && distance(word, known) <= (word.length >= 9 ? 2 : 1);
    return [...vocabulary].filter((known) => known.startsWith(word) || isTypo(known));
  }

  function findJob(
    typed: string[]
  ): Pick<Understood, "job" | "isRenamed" | "words" | "qualifiers" | "nearest"> & {rest: string[]} {
    const options = new Map(typed.map((word) => [word, readings(word)]));
    const isIn = (terms: string[], word: string): boolean => options.get(word)!.some((each) => terms.includes(each));
    const matches = names.flatMap(({job, terms, isOwn}) => {
      const used = typed.filter((word) => isIn(terms, word));
      if (used.length === 0) return [];
      const others = typed.filter(
        (word) => !used.includes(word) && !levelOf.has(word) && !job.qualifiers.includes(word)
      );
      const isWhole = terms.every((term) => used.some((word) => isIn([term], word)));
      const hasHead = used.some((word) => isIn(terms.slice(-1), word));
      // "Civil engineer" is no software engineer, even if "Engineer" is one of that job's titles.
      const fits = isWhole
        ? isOwn || terms.length > 1 || others.length === 0
        : isOwn && others.length === 0 && !used.every((word) => levelOf.has(word));
      const likelihood = isWhole ? (!isOwn ? 3 : job.typical ? 1e6 : 30) : hasHead ? 1 : 0.1;
      return [{job, used, fits, isOwn, weight: likelihood * job.postings}];
    });
    matches.sort((a, b) => descending(a.used.length, b.used.length) || descending(a.weight, b.weight));
    const {job, used = []} = matches.find(({fits}) => fits) ?? {};
    const own = job?.keys[0]!.split(" ") ?? [];
    // With the job's own last word, further words narrow it down. Without, they are another name for it.
    const narrows = typed.some((word) => isIn(own.slice(-1), word));
    const qualifiers = typed.filter((word) => narrows && !isIn(own, word) && job!.qualifiers.includes(word));
    const alike = matches.filter(
      (match) =>
        match.isOwn &&
        match.job !== job &&
        match.used.length >= used.length &&
        match.used.some((word) => word.length > 2 && !levelOf.has(word))
    );
    const rest = typed.filter(
      (word) => !qualifiers.includes(word) && (levelOf.has(word) ? !isIn(own, word) : !used.includes(word))
    );
    return {
      job,
      isRenamed: !narrows && used.some((word) => !isIn(own, word)),
      words: used,
      qualifiers,
      nearest: alike.map((match) => match.job),
      rest
    };
  }

  return (question) => {
    const inJob = splitQuestion(question.job ?? "", fillers);
    const [placeText, yearsText, offer] = (["place", "years", "offer"] as const).map(
      (key) => question[key]?.trim() || inJob[key]!
    ) as [string, string, string];
    const isExact = guide.jobs.some(({name}) => name === question.job);
    const placeInJob =
      placeText || isExact
        ? undefined
        : findPlace(guide, wordsOf(inJob.job!), (word) => !termsOf(word).every(isJobWord));
    const {rest, ...found} = findJob(termsOf(isExact ? question.job! : (placeInJob?.rest.join(" ") ?? inJob.job!)));
    if (isExact) found.job = guide.jobs.find(({name}) => name === question.job);
    const place = placeInJob ?? findPlace(guide, wordsOf(placeText));
    const years = /^\d{1,2}([.,]\d+)?(?!\d)/.test(yearsText) ? parseFloat(yearsText.replace(",", ".")) : undefined;
    const levelWord = [...termsOf(yearsText), ...rest].find((word) => levelOf.has(word));
    const level =
      years === undefined ? levelOf.get(levelWord!) : guide.levels.findLast(([, from]) => years >= from)![0];
    const ignored = [
      rest.filter((word) => !level || levelOf.get(word) !== level).join(" "),
      place ? (placeInJob ? "" : place.rest.filter((word) => !fillers.includes(word)).join(" ")) : placeText,
      level ? "" : yearsText
    ];
    return {...found, place: place?.at, years, level, offer, ignored: ignored.filter(Boolean)};
  };
}

/**
 * The level to estimate for: the one asked for if the job is advertised at it, else the next towards Mid that is. None
 * past Mid: where only titles name a level, an ordinary posting names none, and Entry or Senior would be far off.
 */
export function nearestLevel({levels}: PayGuide, job: GuideJob, level: string): string | undefined {
  const names = levels.map(([name]) => name);
  const [from, to] = [names.indexOf(level), names.indexOf("Mid")];
  const steps = from < to ? names.slice(from, to + 1) : names.slice(to, from + 1).reverse();
  return steps.find((name) => job.levels.includes(name));
}
