import {range} from "d3-array";
import {columnsOf} from "../../fields/field.js";
import {builtInFields} from "../../fields/index.js";
import {byCategory, findColumn, placeholders} from "../../../core/columns.js";
import {cellKey, roleSkillKey, type Picks} from "../../../core/estimator-weights.js";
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
  /** Quotes by role, then by skill. */
  roleSkills: number[][];
  /**
   * A seeded handful of each posting's skills: a reader names a few, not a posting's whole list. The second group of
   * `withRole` is common pairs of role and skill, keyed by `roleSkillKey`.
   */
  namedSkills: Record<"alone" | "withRole", Design>;
  logPay: Float64Array;
}

export const maxSkills = 10;
const maxOptions = 120;
const maxRoleSkills = 300;
const minRoleSkillQuotes = 30;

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
  const roleOf = (row: number): number => cells[cellOf[row]!]!.picks.role;
  const roleSkills = options.role.map(() => options.skills.map(() => 0));
  skills.forEach((list, row) => {
    const counts = roleSkills[roleOf(row)];
    if (counts) for (const skill of list) counts[skill]!++;
  });
  const pairs = commonPairs(options, roleSkills);
  const random = seededRandom();
  const named = skills.map((list) => shuffled(list, random).slice(0, 1 + Math.floor(random() * maxSkills)));
  const alone = (row: number): number[] => named[row]!;
  const withRole = (row: number): number[] =>
    named[row]!.map((skill) => roleSkillKey(options, roleOf(row), skill)).filter((key) => pairs.has(key));
  const rows = range(quotes.length);
  const namedSkills = {alone: buildDesign(rows, [alone]), withRole: buildDesign(rows, [alone, withRole])};
  return {options, cells, cellOf, roleSkills, namedSkills, logPay: logPayOf(quotes)};
}

export function namesSkills({namedSkills: {alone}}: Inputs, row: number): boolean {
  return alone.starts[row + 1]! > alone.starts[row]!;
}

function commonPairs(options: Estimator["options"], roleSkills: number[][]): Set<number> {
  const pairs = roleSkills
    .flatMap((counts, role) => counts.map((quoted, skill) => ({key: roleSkillKey(options, role, skill), quoted})))
    .filter(({quoted}) => quoted >= minRoleSkillQuotes)
    .sort((a, b) => b.quoted - a.quoted);
  return new Set(pairs.slice(0, maxRoleSkills).map(({key}) => key));
}

/** A value that every posting has is no choice. */
function optionsFor(quotes: Quote[], minQuotes: number): Estimator["options"] {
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
    skills: offered(({skills}) => skills)
  };
}

function placesOf(options: EstimatorOption[]): Map<string, number> {
  return new Map(options.map(({value}, at) => [value, at]));
}
