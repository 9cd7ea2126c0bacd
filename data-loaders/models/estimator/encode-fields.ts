import {group, mean} from "d3-array";
import {columnsOf} from "../../fields/field.js";
import {builtInFields} from "../../fields/index.js";
import {byCategory, findColumn, placeholders} from "../../../core/columns.js";
import {cellKey, type Picks} from "../../../core/estimator-weights.js";
import {estimatorFields, type Estimator, type EstimatorOption} from "../../../core/estimator-model.js";
import type {SkillPremium} from "../../../core/models.js";
import {maxEmployerWeight} from "../../../core/statistics/thresholds.js";
import {commonest} from "../commonest.js";
import {rowsByKey} from "../folds.js";
import {employerKeys, logPayOf, type Quote} from "../quotes.js";

/** The quotes' roles, places, levels and skills, encoded as indexes into the form's options. */
export interface EncodedFields {
  options: Estimator["options"];
  /** Each combination of field values that occurs. `cellOf` gives each quote's index in this list. */
  cells: {key: number; picks: Picks; quoted: number}[];
  cellOf: Int32Array;
  /** Quotes by role, then by skill. */
  roleSkills: number[][];
  logPay: Float64Array;
  /** Each quote's weight in the median regressions, which stops one advertiser from deciding a role's pay. */
  rowWeights: Float64Array;
  abroad: Uint8Array;
}

/** What the estimator's options are made from, besides the quotes. */
export interface OptionSources {
  premiums: SkillPremium[];
  softSkills: readonly string[];
  roleCodes: Map<string, string>;
  minQuotes: number;
}

const maxOptions = 150;
const maxRoles = 800;
/** A role or a metro can be listed on this few quotes, because it borrows from related roles or from its place. */
const minBorrowingQuotes = 3;

export function encodeFields(quotes: Quote[], sources: OptionSources): EncodedFields {
  const options = optionsFor(quotes, sources);
  const indexes = estimatorFields.map((field) => indexByValue(options[field]));
  const cells: EncodedFields["cells"] = [];
  const cellIndexes = new Map<number, number>();
  const cellOf = Int32Array.from(quotes, (quote) => {
    const picks = {} as Picks;
    estimatorFields.forEach((field, at) => (picks[field] = indexes[at]!.get(quote[field]) ?? options[field].length));
    if (picks.place === options.place.length) picks.metro = options.metro.length;
    const key = cellKey(options, estimatorFields, picks);
    if (!cellIndexes.has(key)) cellIndexes.set(key, cells.push({key, picks, quoted: 0}) - 1);
    cells[cellIndexes.get(key)!]!.quoted++;
    return cellIndexes.get(key)!;
  });
  const skillIndexes = indexByValue(options.skills);
  const roleSkills = options.role
    .filter(({quoted}) => quoted >= sources.minQuotes)
    .map(() => options.skills.map(() => 0));
  quotes.forEach(({skills}, row) => {
    const counts = roleSkills[cells[cellOf[row]!]!.picks.role];
    for (const skill of skills) if (counts && skillIndexes.has(skill)) counts[skillIndexes.get(skill)!]!++;
  });
  const abroad = Uint8Array.from(quotes, (quote) => +quote.abroad);
  return {options, cells, cellOf, roleSkills, logPay: logPayOf(quotes), rowWeights: cappedWeights(quotes), abroad};
}

/** One employer's quotes for a role weigh at most `maxEmployerWeight` together, unless the data has few employers. */
function cappedWeights(quotes: Quote[]): Float64Array {
  const weights = new Float64Array(quotes.length).fill(1);
  const keys = employerKeys(quotes)?.map((employer, row) => `${employer}\n${quotes[row]!.role}`) ?? [];
  for (const rows of rowsByKey(keys))
    for (const row of rows) weights[row] = Math.min(1, maxEmployerWeight / rows.length);
  // With a mean of 1, the penalties shrink no more than they would with no cap.
  const average = mean(weights)!;
  return weights.map((weight) => weight / average);
}

/** Leaves out a value that every posting has. Only skills with an estimated premium are offered. */
function optionsFor(
  quotes: Quote[],
  {premiums, softSkills, roleCodes, minQuotes}: OptionSources
): Estimator["options"] {
  const offered = (values: (quote: Quote) => string[], fewest = minQuotes, most = maxOptions): EstimatorOption[] =>
    commonest(quotes.map(values), fewest, most)
      .filter(([value, quoted]) => quoted < quotes.length && !placeholders.includes(value))
      .map(([value, quoted]) => ({value, quoted}));
  const lowestFirst = (field: "experience" | "education", column: string): EstimatorOption[] => {
    const compare = byCategory(findColumn(columnsOf(builtInFields), column));
    return offered((quote) => [quote[field]]).sort((a, b) => compare(a.value, b.value));
  };
  const place = offered(({place}) => [place]);
  const places = indexByValue(place);
  const byArea = group(
    quotes.filter((quote) => places.has(quote.place) && !quote.abroad),
    (quote) => (placeholders.includes(quote.metro) ? quote.place : quote.metro)
  );
  function citiesOf(area: string): string[] | undefined {
    const common = commonest(byArea.get(area)?.map(({city}) => [city]) ?? [], minQuotes, maxOptions);
    const cities = common.map(([city]) => city).filter((city) => city !== area && !placeholders.includes(city));
    return cities.length > 0 ? cities : undefined;
  }
  const metro = offered(
    (quote) => (places.has(quote.place) ? [quote.metro] : []),
    Math.min(minQuotes, minBorrowingQuotes)
  );
  return {
    role: roleOptions(quotes, roleCodes, Math.min(minQuotes, minBorrowingQuotes)),
    place: quotes[0]!.byRegion ? place : place.map((option) => ({...option, cities: citiesOf(option.value)})),
    metro: metro.map((option) => ({
      ...option,
      within: commonest(
        byArea.get(option.value)!.map((quote) => [quote.place]),
        1,
        1
      )[0]![0],
      cities: citiesOf(option.value)
    })),
    experience: lowestFirst("experience", "experience_level"),
    education: lowestFirst("education", "education_required"),
    skills: premiums.map(({skill, quoted}) => ({value: skill, quoted, ...(softSkills.includes(skill) && {soft: true})}))
  };
}

/** The roles with `fewest` quotes, then those with fewer or none whose SOC major group has some. Most quoted first. */
function roleOptions(quotes: Quote[], codes: Map<string, string>, fewest: number): EstimatorOption[] {
  const counts = new Map(
    commonest(
      quotes.map(({role}) => [role]),
      1,
      Infinity
    )
  );
  const majorGroup = (role: string): string | undefined => codes.get(role)?.slice(0, 2);
  const quotedGroups = new Map(
    commonest(
      quotes.map(({role}) => [majorGroup(role) ?? ""]),
      fewest,
      Infinity
    )
  );
  return [...new Set([...counts.keys(), ...codes.keys()])]
    .map((value) => ({value, quoted: counts.get(value) ?? 0, within: codes.get(value)}))
    .filter(({value, quoted}) => quoted >= fewest || quotedGroups.has(majorGroup(value)!))
    .filter(({value, quoted}) => quoted < quotes.length && !placeholders.includes(value))
    .slice(0, maxRoles);
}

function indexByValue(options: EstimatorOption[]): Map<string, number> {
  return new Map(options.map(({value}, at) => [value, at]));
}
