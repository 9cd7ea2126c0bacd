import {filterSearch, type Filters} from "../filters.js";
import type {SearchEntry} from "../page-data.js";
import {questionSearch, splitQuestion} from "../pay/question.js";
import {parseQuestion, type EntryName} from "./parse-question.js";
import {wordsOf, type IndexEntry, type SearchIndex} from "./search-index.js";

const maxResults = 8;

/** With `payFirst`, the answer to a question about pay is listed before the profile that it names. */
export type Search = (text: string, options?: {payFirst?: boolean}) => SearchEntry[];

/** How well a name matches the typed words: lower is better, and null is no match. */
function matchRank({entry, words, isTitle}: EntryName, typed: string[]): number | null {
  const [name, text] = [words.join(" "), typed.join(" ")];
  if (name === text) return isTitle ? 0 : 1;
  const starts = (among: string[]): boolean => typed.every((start) => among.some((word) => word.startsWith(start)));
  if (starts(words)) return !isTitle ? 4 : name.startsWith(text) ? 2 : 3;
  if (!isTitle) return null;
  if (starts([...words, ...wordsOf(entry.context)])) return 5;
  return typed.every((part) => name.includes(part)) ? 6 : null;
}

/** A link to the charts of pay, filtered by all that a question names: "Senior Data Analyst in Texas or Oklahoma". */
function payEntry(named: IndexEntry[], level: string | undefined, payPage: string): SearchEntry | undefined {
  const of = (...kinds: string[]): IndexEntry[] => named.filter(({filter}) => kinds.includes(filter![0]));
  const [roles, skills, employers] = [of("occupation"), of("skill"), of("company")];
  if (named.length + (level ? 1 : 0) < 2) return undefined;
  const filters: Filters = {};
  for (const {filter} of roles) filters.occupation = [filters.occupation ?? [], filter![1]].flat();
  filters.experience = level;
  // Filters are combined with AND, so for "Austin, Texas" the city is enough.
  const narrowest = [of("metro"), of("city"), of("state"), of("province")].find((places) => places.length > 0) ?? [];
  for (const {filter} of [...skills, ...employers, ...narrowest])
    filters[filter![0]] = [filters[filter![0]] ?? [], filter![1]].flat();
  const phrase = (start: string, entries: IndexEntry[], joiner = " or "): string | false =>
    entries.length > 0 && start + entries.map(({title}) => title).join(joiner);
  const title = [
    level,
    phrase("", roles) || (level ? "jobs" : "Jobs"),
    phrase("with ", skills, " and "),
    phrase("at ", employers),
    phrase("in ", narrowest)
  ];
  return {title: title.filter(Boolean).join(" "), context: "Pay", path: payPage + filterSearch(filters)};
}

/** Searches pages, charts and profiles, and understands job queries such as "sr data eng in tx". */
export function searcher({entries, abbreviations, levels, fillers, payPage, hasPayPage}: SearchIndex): Search {
  const [meanings, levelOf] = [new Map(abbreviations), new Map(levels)];
  const expandAbbreviations = (words: string[]): string[] =>
    words.flatMap((word) => meanings.get(word)?.split(" ") ?? word);
  const names = entries.flatMap((entry) =>
    [entry.title, ...(entry.also ?? [])].map((name, i): EntryName => ({entry, words: wordsOf(name), isTitle: i === 0}))
  );
  const expandedNames = names.map((name) => ({...name, words: expandAbbreviations(name.words)}));

  return (text, {payFirst = false} = {}) => {
    const typed = wordsOf(text).slice(0, 24);
    if (typed.length === 0) return [];
    const matches = (among: EntryName[], words: string[]): {entry: IndexEntry; rank: number}[] =>
      among.flatMap((name) => {
        const rank = matchRank(name, words);
        return rank === null ? [] : [{entry: name.entry, rank}];
      });
    const direct = [...matches(names, typed), ...matches(expandedNames, expandAbbreviations(typed))].sort(
      (a, b) => a.rank - b.rank
    );
    const {named, rest} = parseQuestion(expandAbbreviations(typed), expandedNames, fillers);
    const level = rest.map((word) => levelOf.get(word)).find(Boolean);
    const pay = payPage === null ? undefined : payEntry(named, level, payPage);
    const isRole = ({filter}: IndexEntry): number => Number(filter![0] === "occupation");
    const [first, ...others] = named.toSorted((a, b) => isRole(b) - isRole(a));
    // A job is named, or the words name nothing else, in which case "Your pay" says so and offers the nearest jobs.
    const exact = direct.filter(({rank}) => rank <= 1);
    const close = exact.length > 0 ? exact : direct.filter(({rank}) => rank <= 4);
    const namesJob = [...close.map(({entry}) => entry), ...(exact.length > 0 ? [] : named)].some(
      ({filter}) => filter?.[0] === "occupation"
    );
    const question = splitQuestion(text, fillers);
    const isUnknown = close.length === 0 && rest.some((word) => wordsOf(question.job!).includes(word));
    const answer =
      hasPayPage && (namesJob || (payFirst && isUnknown))
        ? {title: text.trim(), context: "Your pay", path: `pay${questionSearch(question)}`}
        : undefined;
    const found = [
      payFirst || question.place || question.years ? answer : undefined,
      ...direct.filter(({rank}) => rank <= 3).map(({entry}) => entry),
      ...(payFirst || named.length > 1 ? [pay, first] : [first, pay]),
      answer,
      ...others,
      ...direct.map(({entry}) => entry)
    ];
    return [...new Set(found)].filter((entry) => entry !== undefined).slice(0, maxResults);
  };
}
