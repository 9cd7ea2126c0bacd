import {byCategory} from "../../../core/categories.js";
import {placeholders} from "../../../core/columns.js";
import {cellKey, type Picks} from "../../../core/estimator-weights.js";
import {estimatorFields, type Estimator, type EstimatorOption} from "../../../core/models.js";
import {commonest} from "../commonest.js";
import {buildDesign, type Design} from "../linear/design.js";
import {logPayOf, type Quote} from "../quotes.js";
import {seededRandom, shuffled} from "../random.js";

/** The quotes as a reader could enter them. */
export interface Inputs {
  options: Estimator["options"];
  /** Each combination of all fields that occurs, and each posting's. */
  cells: {key: number; picks: Picks; quoted: number}[];
  cellOf: Int32Array;
  /** Each posting's skills, as places in `options.skills`. */
  skills: number[][];
  /** A seeded handful of them: a reader names a few skills, not a posting's whole list. */
  namedSkills: Design;
  logPay: Float64Array;
}

export const maxSkills = 10;
const maxOptions = 120;

export function estimatorInputs(quotes: Quote[], minQuotes: number): Inputs {
  const options = optionsFor(quotes, minQuotes);
  const places = estimatorFields.map((field) => placesOf(options[field]));
  const cells: Inputs["cells"] = [];
  const numbers = new Map<number, number>();
  const cellOf = Int32Array.from(quotes, (quote) => {
    const picks = {} as Picks;
    estimatorFields.forEach((field, at) => (picks[field] = places[at]!.get(quote[field]) ?? options[field].length));
    const key = cellKey(options, estimatorFields, picks);
    if (!numbers.has(key)) numbers.set(key, cells.push({key, picks, quoted: 0}) - 1);
    cells[numbers.get(key)!]!.quoted++;
    return numbers.get(key)!;
  });
  const skillPlaces = placesOf(options.skills);
  const skills = quotes.map((quote) =>
    quote.skills.map((skill) => skillPlaces.get(skill)).filter((at) => at !== undefined)
  );
  const random = seededRandom();
  const handful = (list: number[]): number[] => shuffled(list, random).slice(0, 1 + Math.floor(random() * maxSkills));
  return {options, cells, cellOf, skills, namedSkills: buildDesign(skills, [handful]), logPay: logPayOf(quotes)};
}

/** A value that every posting has is no choice. */
function optionsFor(quotes: Quote[], minQuotes: number): Estimator["options"] {
  const offered = (values: (quote: Quote) => string[]): EstimatorOption[] =>
    commonest(quotes.map(values), minQuotes, maxOptions)
      .filter(([value, quoted]) => quoted < quotes.length && !placeholders.includes(value))
      .map(([value, quoted]) => ({value, quoted}));
  const lowestFirst = (column: string, list: EstimatorOption[]): EstimatorOption[] =>
    list.sort((a, b) => byCategory(column)(a.value, b.value));
  return {
    role: offered(({role}) => [role]),
    place: offered(({place}) => [place]),
    experience: lowestFirst(
      "experience_level",
      offered(({experience}) => [experience])
    ),
    education: lowestFirst(
      "education_required",
      offered(({education}) => [education])
    ),
    skills: offered(({skills}) => skills)
  };
}

function placesOf(options: EstimatorOption[]): Map<string, number> {
  return new Map(options.map(({value}, at) => [value, at]));
}
