import {identifier, literal} from "../../core/sql-text.js";
import {suggest} from "../../project/suggest.js";
import {UserError} from "../../project/user-error.js";
import type {Database} from "../database/database.js";
import type {RawTable} from "../read/raw-table.js";
import {configuredMappings, listed, type Choice, type Mapping, type Origin} from "./configured-columns.js";
import {payFields} from "../fields/index.js";
import {salaryAvg} from "../fields/salary-avg.js";
import {findUnits} from "./header-units.js";
import {headerKey, headerKeys, type Layout} from "./layout.js";
import {recognise} from "./recognise.js";

/** A table, and how to read it. `id` is its place in the input. */
export interface Source {
  id: number;
  table: RawTable;
  layout: Layout;
  mapping: Mapping;
  caveat: string | undefined;
}

/** Recognises each table's layout, and lays the configuration's mapping over it. */
export async function planSources(
  db: Database,
  tables: RawTable[],
  choices: Choice[],
  configName: string
): Promise<Source[]> {
  const mappings = await configuredMappings(db, tables, choices, configName);
  const sources = tables.map((table, id): Source => {
    const configured = mappings[id]!;
    const taken = choices.flatMap(({field, keptAs}) => {
      const origin = configured.get(field);
      return origin && !origin.sql && !keptAs ? origin.columns : [];
    });
    const {layout, columns, caveat} = recognise(table.columns, taken);
    const mapping: Mapping = new Map();
    for (const [field, value] of Object.entries(layout.constants ?? {})) {
      if (!configured.has("location")) mapping.set(field, {columns: [], sql: literal(value)});
    }
    for (const [field, found] of columns) mapping.set(field, {columns: found});
    const flattened = flattenedPay(table.columns);
    if (flattened && !mapping.has("salary_avg")) mapping.set("salary_avg", flattened);
    // Pay that was found by its name must not outrank, or mix with, pay that the user chose.
    if (configured.has("salary_avg")) for (const field of payFields) mapping.delete(field);
    if (configured.has("salary_min") || configured.has("salary_max")) mapping.delete("salary_avg");
    for (const [field, origin] of configured) mapping.set(field, origin);
    if (!mapping.has("title")) throw noTitle(table, configName);
    useHeaderCurrency(mapping);
    // Whoever chose the industry's column or wrote its SQL has chosen its groups too.
    const officialIndustries = layout.officialIndustries || configured.has("industry");
    return {id, table, layout: {...layout, officialIndustries}, mapping, caveat};
  });
  // One publisher's ID 1042 is not another's.
  const isMixed = new Set(sources.map(({layout}) => layout.name)).size > 1;
  return isMixed ? sources.map((source) => ({...source, layout: {...source.layout, globalIds: false}})) : sources;
}

/** A list of pay such as `["$60,000", "$80,000"]` becomes the columns `salaryInfo/0` and `salaryInfo/1` in a CSV. */
function flattenedPay(header: string[]): Origin | undefined {
  const names = headerKeys(salaryAvg.input!.headers);
  const columns = header.filter((name) => /\W[01]$/.test(name) && names.includes(headerKey(name).slice(0, -1)));
  const cells = columns.map((name) => `nullif(${identifier(name)}, '')`);
  return columns.length > 0 ? {columns, sql: `concat_ws(' - ', ${cells.join(", ")})`} : undefined;
}

/** Beside `salary_in_usd`, a currency column and the other pay columns are about the figures before conversion. */
function useHeaderCurrency(mapping: Mapping): void {
  const currencyOf = (field: string): string | null => {
    const origin = mapping.get(field);
    return origin && !origin.sql ? findUnits(origin.columns[0]!).currency : null;
  };
  const currency = payFields.map(currencyOf).find(Boolean);
  if (!currency || mapping.get("currency")?.configured) return;
  for (const field of payFields) {
    if ((currencyOf(field) ?? (mapping.has("currency") ? null : currency)) !== currency) mapping.delete(field);
  }
  mapping.set("currency", {columns: [], sql: literal(currency)});
}

function noTitle({name, columns}: RawTable, configName: string): UserError {
  const likely = columns.find((column) => /titl|role|position|job.?name/i.test(column)) ?? suggest("title", columns);
  return new UserError(
    `${name}: no job title column. Found: ${listed(columns)}.\n` +
      `Name it in ${configName}: {"columns": {"title": ${JSON.stringify(likely ?? "the column's name")}}}`
  );
}

/** What a field is read from, as the log and the report show it. */
export function originName({mapping}: Source, field: string): string {
  const origin = mapping.get(field);
  return (origin?.sql && origin.configured) || origin?.columns.join(", ") || origin?.sql || "";
}
