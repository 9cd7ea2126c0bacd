import {choicesSql, filtersBeside} from "../../../core/choice-sql.js";
import {byCategory, findColumn} from "../../../core/columns.js";
import {chosenValues, isFiltered, type Facet, type FacetValues, type Filters} from "../../../core/filters.js";
import {nameOf} from "../charts/table.js";
import type {Ask} from "./filter-status.js";
import {fetchAsset} from "./page-data.js";
import {page} from "./this-page.js";

export interface Choice {
  value: string;
  name: string;
  /** Under the other filters. Undefined until the engine has counted. */
  postings: number | undefined;
}

/** The build's list of a facet with this many values may stop short of the rare ones. */
const surelyWhole = 500;

let listed: Promise<FacetValues> | undefined;

/** A facet's choices: at once from the build's list, then again from the engine, where that knows better. */
export async function* choicesOf(facet: Facet, filters: Filters, ask: Ask): AsyncGenerator<Choice[]> {
  const others = filtersBeside(facet, filters);
  const known = (await (listed ??= fetchAsset<FacetValues>("choices")))[facet.key]!;
  const column = findColumn(page.facts.columns, facet.column);

  function choices(counted: FacetValues[string] | undefined): Choice[] {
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

  // Where filters run on a sample, a choice leaves fewer postings than the build counted.
  const buildKnows = !isFiltered(others) && page.facts.browserPostings === page.facts.postings;
  yield choices(buildKnows ? known : undefined);
  if (buildKnows && known.length < surelyWhole) return;
  const counted = await ask(choicesSql(facet, others, page.facts.facets));
  if (counted) yield choices(counted as FacetValues[string]);
}

const fold = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();

/** Those that hold every word typed: the very name or code first, then names that start so, each kind in its order. */
export function matching(choices: Choice[], typed: string): Choice[] {
  const wanted = fold(typed);
  if (wanted === "") return choices;
  const words = wanted.split(/[\s,]+/);
  const kinds: Choice[][] = [[], [], []];
  for (const choice of choices) {
    const name = fold(choice.name);
    if (name === wanted || choice.value.toLowerCase() === wanted) kinds[0]!.push(choice);
    else if (words.every((word) => name.includes(word))) kinds[name.startsWith(wanted) ? 1 : 2]!.push(choice);
  }
  return kinds.flat();
}
