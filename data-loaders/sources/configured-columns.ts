import {identifier} from "../../core/sql-text.js";
import type {Config} from "../../project/config.js";
import {suggest} from "../../project/suggest.js";
import {errorMessage, UserError} from "../../project/user-error.js";
import type {Database} from "../database/database.js";
import type {RawTable} from "../read/raw-table.js";
import {stagedName} from "../fields/extra-column.js";
import {inputsOf} from "../fields/field.js";
import {builtInFields} from "../fields/index.js";
import {columnNamed, columnsIn, isPlainName} from "./header-score.js";
import {headerKey, headerKeys} from "./layout.js";
import {recognise} from "./recognise.js";

/** Where a field comes from: columns or, where `sql` is set, an expression over those columns. */
export interface FieldOrigin {
  columns: string[];
  sql?: string;
  /** The text of the setting, if the configuration chose this origin. */
  configured?: string;
  setting?: string;
}

export type Mapping = Map<string, FieldOrigin>;

/** A column or an SQL expression that the configuration gives. */
export interface ConfiguredField {
  field: string;
  text: string;
  /** The setting's path, such as `columns.title`, for messages. */
  setting: string;
  /** An extra column's output name, under which Job Atlas's own files hold it. */
  outputName?: string;
  /** Set for a former setting, which applies only to this table, and only where no current one does. */
  only?: RawTable;
}

/** The configuration's mapping and its extra columns. A key of `columns` that is no field is an error. */
export function configuredFields({columns, extraColumns}: Config, configName: string): ConfiguredField[] {
  const inputs = inputsOf(builtInFields);
  const names = inputs.map(({name}) => name);
  const mapped = Object.entries(columns).map(([key, text]): ConfiguredField => {
    const field = inputs.find(({name, shortName}) => key === name || key === shortName);
    if (field) return {field: field.name, text, setting: `columns.${field.name}`};
    const meant =
      inputs.find(({headers}) => headerKeys(headers).includes(headerKey(key)))?.name ??
      suggest(key, [...names, ...inputs.flatMap(({shortName}) => shortName ?? [])]);
    const advice = meant ? `Did you mean "${meant}"?` : `The fields are: ${names.join(", ")}.`;
    throw new UserError(`${configName}: columns.${key} is not a field. ${advice} Other columns go in "extraColumns".`);
  });
  const extras = Object.entries(extraColumns).map(([name, {from = name}]): ConfiguredField => {
    return {field: stagedName(name), text: from, setting: `extraColumns.${name}`, outputName: name};
  });
  return [...mapped, ...extras];
}

/** Resolves the configured fields against each table's columns. A field that fits no table is an error. */
export async function configuredMappings(
  db: Database,
  tables: RawTable[],
  fields: ConfiguredField[],
  configName: string
): Promise<Mapping[]> {
  const mappings = tables.map((): Mapping => new Map());
  for (const {field, text, setting, outputName, only} of fields) {
    const errors: string[] = [];
    for (const [index, {columns}] of tables.entries()) {
      if (only && (only !== tables[index] || mappings[index]!.has(field))) continue;
      const isOwnOutput =
        outputName !== undefined && columns.includes(outputName) && recognise(columns).layout.verbatim;
      try {
        mappings[index]!.set(field, {...(await resolveOrigin(db, isOwnOutput ? outputName : text, columns)), setting});
      } catch (error) {
        errors.push(errorMessage(error));
      }
    }
    if (!only && errors.length === tables.length)
      throw new UserError(`${configName}: ${setting}: ${explainFailure(text, errors[0]!, tables)}`);
  }
  return mappings;
}

async function resolveOrigin(db: Database, text: string, header: string[]): Promise<FieldOrigin> {
  const column = columnNamed(text, header);
  if (column !== undefined) return {columns: [column], configured: text};
  const row = header.map((name) => `null::varchar as ${identifier(name)}`).join(", ");
  // `where` refuses aggregates, windows and unnest, which would not give one value for each row.
  const check = `describe select (${text}\n) from (select ${row}) where (${text}\n) is null`;
  if ((await db.connection.extractStatements(check)).count > 1) throw new Error("It has more than one statement");
  const [{column_type: type}] = (await db.rows<{column_type: string}>(check)) as [{column_type: string}];
  const sql = /\]$|^STRUCT/.test(type) ? `to_json((${text}\n))::varchar` : `(${text}\n)::varchar`;
  return {columns: columnsIn(text, header), sql, configured: text};
}

function explainFailure(text: string, error: string, tables: RawTable[]): string {
  const absent = isPlainName(text) ? text : /Referenced column "(.+?)" (?:was )?not found/.exec(error)?.[1];
  if (absent === undefined) {
    return (
      `${JSON.stringify(text)} is neither a column of ${tables[0]!.name} nor SQL that works on it. ` +
      `${error.split("\n")[0]!.replace(/\.$/, "")}. Every column is text: write try_cast(pay as double) for a number.`
    );
  }
  const known = [...new Set(tables.flatMap(({columns}) => columns))];
  const meant = suggest(absent, known);
  const where = tables.length === 1 ? tables[0]!.name : "the input";
  const fixed = absent === text ? ` For a fixed value, write "'${text}'".` : "";
  const advice = meant ? `Did you mean "${meant}"?` : `Found: ${columnList(known)}.${fixed}`;
  return `${where} has no column "${absent}". ${advice}`;
}

/** Column names for a message, cut short where there are many. */
export function columnList(columns: string[]): string {
  const shown = columns.slice(0, 40).map((name) => name.slice(0, 60));
  return shown.join(", ") + (columns.length > shown.length ? ` and ${columns.length - shown.length} more` : "");
}
