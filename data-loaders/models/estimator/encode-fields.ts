import {columnsOf} from "../../fields/field.js";
import {builtInFields} from "../../fields/index.js";
import {byCategory, findColumn, placeholders} from "../../../core/columns.js";
import {cellKey, type Picks} from "../../../core/estimator-weights.js";
import {estimatorFields, type Estimator, type EstimatorOption} from "../../../core/estimator-model.js";
import type {SkillPremium} from "../../../core/models.js";
import {commonest} from "../commonest.js";
import {logPayOf, type Quote} from "../quotes.js";

/** The quotes' roles, places, levels and skills, encoded as indexes into the form's options. */
export interface EncodedFields {
  options: Estimator["options"];
  /** Each combination of field values that occurs. `cellOf` gives each quote's index in this list. */
  cells: {key: number; picks: Picks; quoted: number}[];
  cellOf: Int32Array;
  /** Quotes by role, then by skill. */
  roleSkills: number[][];
  logPay: Float64Array;
}

const maxOptions = 120;

export function encodeFields(quotes: Quote[], premiums: SkillPremium[], minQuotes: number): EncodedFields {
  const options = optionsFor(quotes, premiums, minQuotes);
  const indexes = estimatorFields.map((field) => indexByValue(options[field]));
  const cells: EncodedFields["cells"] = [];
  const cellIndexes = new Map<number, number>();
  const cellOf = Int32Array.from(quotes, (quote) => {
    const picks = {} as Picks;
    estimatorFields.forEach((field, at) => (picks[field] = indexes[at]!.get(quote[field]) ?? options[field].length));
    const key = cellKey(options, estimatorFields, picks);
    if (!cellIndexes.has(key)) cellIndexes.set(key, cells.push({key, picks, quoted: 0}) - 1);
    cells[cellIndexes.get(key)!]!.quoted++;
    return cellIndexes.get(key)!;
  });
  const skillIndexes = indexByValue(options.skills);
  const roleSkills = options.role.map(() => options.skills.map(() => 0));
  quotes.forEach(({skills}, row) => {
    const counts = roleSkills[cells[cellOf[row]!]!.picks.role];
    for (const skill of skills) if (counts && skillIndexes.has(skill)) counts[skillIndexes.get(skill)!]!++;
  });
  return {options, cells, cellOf, roleSkills, logPay: logPayOf(quotes)};
}

/** Leaves out a value that every posting has. Only skills with an estimated premium are offered. */
function optionsFor(quotes: Quote[], premiums: SkillPremium[], minQuotes: number): Estimator["options"] {
  const offered = (values: (quote: Quote) => string[]): EstimatorOption[] =>
    commonest(quotes.map(values), minQuotes, maxOptions)
      .filter(([value, quoted]) => quoted < quotes.length && !placeholders.includes(value))
      .map(([value, quoted]) => ({value, quoted}));
  const lowestFirst = (field: "experience" | "education", column: string): EstimatorOption[] => {
    const compare = byCategory(findColumn(columnsOf(builtInFields), column));
    return offered((quote) => [quote[field]]).sort((a, b) => compare(a.value, b.value));
  };
  return {
    role: offered(({role}) => [role]),
    place: offered(({place}) => [place]),
    experience: lowestFirst("experience", "experience_level"),
    education: lowestFirst("education", "education_required"),
    skills: premiums.map(({skill, quoted}) => ({value: skill, quoted}))
  };
}

function indexByValue(options: EstimatorOption[]): Map<string, number> {
  return new Map(options.map(({value}, at) => [value, at]));
}
