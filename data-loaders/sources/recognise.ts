import {identifier} from "../../core/sql-text.js";
import {english} from "../parse/vocabulary.js";
import {foreignHeaders, foreignKey, shortKeys} from "./foreign-headers.js";
import {findUnits} from "./header-units.js";
import {inputsOf} from "../fields/field.js";
import {builtInFields, isPayField} from "../fields/index.js";
import {headerKey, headerKeys, type Caveat, type HasHeader, type Layout} from "./layout.js";
import {adzuna} from "./layouts/adzuna.js";
import {ashby} from "./layouts/ashby.js";
import {generic} from "./layouts/generic.js";
import {glassdoor} from "./layouts/glassdoor.js";
import {greenhouse} from "./layouts/greenhouse.js";
import {indeed} from "./layouts/indeed.js";
import {jobAtlas} from "./layouts/job-atlas.js";
import {jobBank} from "./layouts/job-bank.js";
import {jobSpy} from "./layouts/jobspy.js";
import {lever} from "./layouts/lever.js";
import {lightcast} from "./layouts/lightcast.js";
import {linkedIn} from "./layouts/linkedin.js";
import {monster} from "./layouts/monster.js";
import {nyc} from "./layouts/nyc.js";
import {processed} from "./layouts/processed.js";
import {usaJobs} from "./layouts/usajobs.js";
import {visaFilings} from "./layouts/visa-filings.js";
import {workable} from "./layouts/workable.js";

/** The first that recognises a header wins. */
const layouts = [
  jobAtlas,
  processed,
  lightcast,
  monster,
  nyc,
  linkedIn,
  jobSpy,
  glassdoor,
  indeed,
  greenhouse,
  lever,
  ashby,
  workable,
  adzuna,
  usaJobs,
  visaFilings,
  jobBank,
  generic
];

/** Each row near the top of a file is tried as its header, so the keys of the known headers are worked out once. */
const knownKeys = new Map<string, string[]>();

function keysOf(names: string): string[] {
  if (!knownKeys.has(names)) knownKeys.set(names, headerKeys(names));
  return knownKeys.get(names)!;
}

const inputs = inputsOf(builtInFields);

export interface Recognised {
  layout: Layout;
  /** The columns of each field that has any, best first. */
  columns: Map<string, string[]>;
  caveat: Caveat | undefined;
}

/** Finds a header's layout and the columns of its fields. `taken` columns are left alone. */
export function recognise(header: string[], taken: string[] = [], language = english): Recognised {
  const has = hasHeader(header);
  const layout = layouts.find((each) => each.recognises(has))!;
  const ownHeaders: Partial<Record<string, string>> = layout.headers(has);
  const free = header.filter((column) => !taken.includes(column));
  const freeKeys = free.map(headerKey);
  const payKeys = free.map((column) => findUnits(column).key);
  const [foreignKeys, short] = language === english ? [[], []] : [free.map(foreignKey), shortKeys(free, language)];
  const columns = new Map<string, string[]>();
  for (const {name: field, headers, tellingHeader, readsAllColumns, joinsColumns} of inputs) {
    const wanted = keysOf(ownHeaders[field] ?? headers);
    const {preferred = [], fallback = []} = (layout === generic && foreignHeaders(language).get(field)) || {};
    const named = new Set([
      ...columnsWithKeys(free, foreignKeys, preferred),
      ...columnsWithKeys(free, isPayField(field) ? payKeys : freeKeys, wanted),
      ...columnsWithKeys(free, short, preferred),
      ...columnsWithKeys(free, foreignKeys, fallback)
    ]);
    const found = isPayField(field) ? payColumns([...named]) : [...named];
    if (found.length === 0 && wanted.length > 0) {
      found.push(...free.filter((_, index) => tellingHeader?.test(freeKeys[index]!)));
    }
    // Abroad, the kind of contract and the hours are usually two columns.
    const isSplit = joinsColumns && preferred.length > 0;
    const combines = readsAllColumns || isSplit || layout.combines?.some((name) => name === field);
    if (found.length > 0) columns.set(field, combines ? found : found.slice(0, 1));
  }
  return {layout, columns, caveat: layout.caveat?.(has)};
}

/** A layout's computed fields for this header, each with the columns that its SQL reads. */
export function layoutExpressions(
  layout: Layout,
  header: string[]
): [field: string, {columns: string[]; sql: string}][] {
  const keys = header.map(headerKey);
  const cellOf = (name: string): string => `present(${identifier(name)})`;
  const expressions = layout.expressions?.(
    (names) =>
      `coalesce(${[...columnsWithKeys(header, keys, headerKeys(names)).map(cellOf), "null::varchar"].join(", ")})`,
    hasHeader(header)
  );
  return Object.entries(expressions ?? {}).flatMap(([field, sql]) => {
    const columns = header.filter((name) => sql.includes(cellOf(name)));
    return columns.length > 0 ? [[field, {columns, sql}]] : [];
  });
}

function hasHeader(header: string[]): HasHeader {
  const keys = new Set(header.map(headerKey));
  return (names) => keysOf(names).some((key) => keys.has(key));
}

function columnsWithKeys(header: string[], keys: string[], wanted: string[]): string[] {
  if (!keys.some((key) => wanted.includes(key))) return [];
  return [...new Set(wanted)].flatMap((key) => header.filter((_, index) => keys[index] === key));
}

/** The best column for each period, as with `salary_year_avg` beside `salary_hour_avg`. Those in dollars come first. */
function payColumns(found: string[]): string[] {
  const dollars = found.filter((column) => findUnits(column).currency === "USD");
  const ranked = dollars.length > 0 ? dollars : found;
  const periods = ranked.map((column) => findUnits(column).period);
  return ranked.filter((_, index) => periods.indexOf(periods[index]!) === index);
}
