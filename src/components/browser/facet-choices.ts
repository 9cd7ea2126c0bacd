import {choicesSql, filtersBeside} from "../../../core/choice-sql.js";
import {byCategory, findColumn} from "../../../core/columns.js";
import {chosenValues, isFiltered, type Facet, type FacetValues, type Filters} from "../../../core/filters.js";
import {nameOf} from "../context/labels.js";
import type {RunQuery} from "./filter-status.js";
import {fetchOnce, pageData} from "./page-data.js";
import {page} from "./this-page.js";

export interface FacetChoice {
  value: string;
  name: string;
  /** The count under the other filters. Undefined until the engine has counted. */
  postings: number | undefined;
}

/** A facet's prebuilt list may be truncated if it has this many values or more. */
const truncatedListLength = 500;

/** Yields a facet's choices from the prebuilt list, then again with the engine's counts if those could differ. */
export async function* choicesOf(facet: Facet, filters: Filters, runQuery: RunQuery): AsyncGenerator<FacetChoice[]> {
  const others = filtersBeside(facet, filters);
  const known = (await fetchOnce<FacetValues>(pageData.assets.choices))[facet.key]!;
  const column = findColumn(page.facts.columns, facet.column);

  function choices(counted: FacetValues[string] | undefined): FacetChoice[] {
    const counts = new Map(counted?.map(({value, postings}) => [value, postings]));
    const values = [
      ...new Set([...counts.keys(), ...known.map(({value}) => value), ...chosenValues(filters, facet.key)])
    ];
    if (column?.order) values.sort(byCategory(column));
    return values.map((value) => ({
      value,
      name: nameOf(facet.column, value),
      postings: counted && (counts.get(value) ?? 0)
    }));
  }

  // The prebuilt counts cover all postings, so they do not hold under other filters or for a sample.
  const prebuiltCountsHold = !isFiltered(others) && page.facts.browserPostings === page.facts.postings;
  yield choices(prebuiltCountsHold ? known : undefined);
  if (prebuiltCountsHold && known.length < truncatedListLength) return;
  const counted = await runQuery(choicesSql(facet, others, page.facts.facets));
  if (counted) yield choices(counted as FacetValues[string]);
}

const normalise = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();

/** The choices that contain every typed word: exact matches first, then prefix matches, then the rest. */
export function matching(choices: FacetChoice[], typed: string): FacetChoice[] {
  const wanted = normalise(typed);
  if (wanted === "") return choices;
  const words = wanted.split(/[\s,]+/);
  const tiers: FacetChoice[][] = [[], [], []];
  for (const choice of choices) {
    const name = normalise(choice.name);
    if (name === wanted || choice.value.toLowerCase() === wanted) tiers[0]!.push(choice);
    else if (words.every((word) => name.includes(word))) tiers[name.startsWith(wanted) ? 1 : 2]!.push(choice);
  }
  return tiers.flat();
}
