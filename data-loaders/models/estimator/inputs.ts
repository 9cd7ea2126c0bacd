import {columnsOf} from "../../fields/field.js";
import {builtInFields} from "../../fields/index.js";
import {byCategory, findColumn, placeholders} from "../../../core/columns.js";
import {cellKey, type Picks} from "../../../core/estimator-weights.js";
import {estimatorFields, type Estimator, type EstimatorOption} from "../../../core/estimator-model.js";
import type {SkillPremium} from "../../../core/models.js";
import {commonest} from "../commonest.js";
import {logPayOf, type Quote} from "../quotes.js";

/** The quotes as a reader could enter them. */
export interface Inputs {
  options: Estimator["options"];
  /** Each combination of all fields that occurs, and each posting's. */
  cells: {key: number; picks: Picks; quoted: number}[];
  cellOf: Int32Array;
  /** Quotes by role, then by skill. */
  roleSkills: number[][];
  logPay: Float64Array;
}

const maxOptions = 120;

export function readInputs(quotes: Quote[], premiums: SkillPremium[], minQuotes: number): Inputs {
  const options = optionsFor(quotes, premiums, minQuotes);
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
  const roleSkills = options.role.map(() => options.skills.map(() => 0));
  quotes.forEach(({skills}, row) => {
    const counts = roleSkills[cells[cellOf[row]!]!.picks.role];
    for (const skill of skills) if (counts && skillPlaces.has(skill)) counts[skillPlaces.get(skill)!]!++;
  });
  return {options, cells, cellOf, roleSkills, logPay: logPayOf(quotes)};
}

/** A value that every posting has is no choice. Skills are those that have a premium. */
function optionsFor(quotes: Quote[], premiums: SkillPremium[], minQuotes: number): Estimator["options"] {
  const offered = (values: (quote: Quote) => string[]): EstimatorOption[] =>
    commonest(quotes.map(values), minQuotes, maxOptions)
      .filter(([value, quoted]) => quoted < quotes.length && !placeholders.includes(value))
      .map(([value, quoted]) => ({value, quoted}));
  const lowestFirst = (column: string, list: EstimatorOption[]): EstimatorOption[] =>
    list.sort((a, b) => byCategory(findColumn(columnsOf(builtInFields), column))(a.value, b.value));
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
    skills: premiums.map(({skill, quoted}) => ({value: skill, quoted}))
  };
}

function placesOf(options: EstimatorOption[]): Map<string, number> {
  return new Map(options.map(({value}, at) => [value, at]));
}
