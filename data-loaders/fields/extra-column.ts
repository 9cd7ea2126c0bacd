import {inWords} from "../../core/format.js";
import type {Column} from "../../core/columns.js";
import {identifier} from "../../core/sql-text.js";
import type {Config} from "../../project/config.js";
import type {ExtraColumn} from "../../project/settings/input.js";
import {parseDate} from "../parse/date.js";
import {parseFlag} from "../parse/flag.js";
import {numberPattern, parseNumber} from "../parse/number.js";
import type {InputCell, CellReader, Field} from "./field.js";
import {scalar} from "./readers.js";

export const extraTypes = {
  text: "VARCHAR",
  number: "DOUBLE",
  integer: "INTEGER",
  date: "DATE",
  boolean: "BOOLEAN"
} satisfies Record<ExtraColumn["type"], Column["type"]>;

/** Stored in data_schema.json, where it marks the extra columns, so it must not change. */
export const extraMeaning = "An extra column, kept from the input.";

/** An extra column's name inside the pipeline, prefixed so that it cannot clash with a column such as `source`. */
export function stagedName(name: string): string {
  return `extra_${name}`;
}

export function isStagedExtra(field: string): boolean {
  return field.startsWith(stagedName(""));
}

export function extraDateFields({extraColumns}: Config): string[] {
  return Object.entries(extraColumns).flatMap(([name, {type}]) => (type === "date" ? stagedName(name) : []));
}

/** An extra column's input field and output field. Neither affects a posting's ID or deduplication. */
export function extraColumnFields(name: string, {type, label, filter}: ExtraColumn): Field[] {
  const staged = stagedName(name);
  const value = `(select cells.value from staged s join ${staged}_cells cells
    on cells.source = s.source and cells.raw = s.${identifier(staged)} where s.rowid = enriched.row_id)`;
  return [
    {name: staged, input: {holds: extraMeaning, headers: "", reader: readerForType(type, name)}},
    {
      name,
      column: {
        type: extraTypes[type],
        meaning: extraMeaning,
        isExtra: true,
        label,
        filter: filter ? {key: name, label: label ?? inWords(name)} : undefined,
        fromPosting: type === "date" ? `date '1970-01-01' + ${value}` : value
      }
    }
  ];
}

function readerForType(type: ExtraColumn["type"], column: string): CellReader {
  switch (type) {
    case "text":
      return scalar("varchar", ({raw, text, traits}) => (traits.verbatim ? raw : text));
    case "number":
      return scalar("double", numberIn, "a number", column);
    case "integer":
      return scalar("integer", wholeNumberIn, "a whole number", column);
    case "date":
      return scalar("integer", ({text, dateOrder}) => parseDate(text, dateOrder)?.day ?? null, "a date", column);
    case "boolean":
      return scalar("boolean", ({text}) => parseFlag(text), "yes or no", column);
  }
}

const signedNumber = new RegExp(`^([-−+]?)(?:[A-Z]{3} |\\p{Sc} ?)?(${numberPattern})(?: ?[\\p{Sc}%])?$`, "iu");

function numberIn({text, config, traits}: InputCell): number | null {
  const [, sign, digits] = signedNumber.exec(text) ?? [];
  const mark = config.decimalMark === "auto" || traits.verbatim ? "." : config.decimalMark;
  const value = digits === undefined ? null : parseNumber(digits, mark);
  return value && sign && sign !== "+" ? -value : value;
}

function wholeNumberIn(cell: InputCell): number | null {
  const value = numberIn(cell);
  return value !== null && Number.isInteger(value) && Math.abs(value) < 2 ** 31 ? value : null;
}
