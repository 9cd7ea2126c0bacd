import {DataType, type Field, type Table, type Vector} from "apache-arrow";
import type {Row, Value} from "../../../core/rows.js";

/** Arrow hands over BigInt, unscaled decimals and times as numbers. This converts each by its column's type. */
function toValue(value: unknown, type: DataType): Value {
  if (value === null || value === undefined) return null;
  if (DataType.isDictionary(type)) return toValue(value, type.dictionary);
  if (DataType.isDecimal(type)) return Number(fromWords(value as Uint32Array)) / 10 ** type.scale;
  if (DataType.isDate(type) || DataType.isTimestamp(type))
    return new Date(Number(value)).toJSON()?.replace("T00:00:00.000Z", "") ?? null;
  if (DataType.isTime(type)) return new Date(Number(value) / 1000).toISOString().slice(11, 19);
  if (DataType.isList(type)) return Array.from(value as Vector, (item) => toValue(item, type.valueType));
  if (DataType.isStruct(type)) return toRow(value as Record<string, unknown>, type.children);
  if (typeof value === "bigint") return Number(value);
  return typeof value === "object" ? String(value) : (value as Value);
}

/** A signed 128-bit number from its four words, lowest first. */
function fromWords(words: Uint32Array): bigint {
  return BigInt.asIntN(
    128,
    [0, 1, 2, 3].reduce((total, i) => total | (BigInt(words[i]!) << BigInt(32 * i)), 0n)
  );
}

function toRow(record: Record<string, unknown>, fields: Field[]): Row {
  return Object.fromEntries(fields.map(({name, type}) => [name, toValue(record[name], type)]));
}

/** Repeated names get a number, as DuckDB gives them at build time, so that no column hides another. */
export function columnsOf(table: Table): string[] {
  const names = table.schema.fields.map(({name}) => name);
  return names.map((name, i) =>
    names.indexOf(name) === i ? name : `${name}:${names.slice(0, i).filter((other) => other === name).length}`
  );
}

export function rowsOf(table: Table, maxRows = Infinity): Row[] {
  const rows: Row[] = Array.from({length: Math.min(table.numRows, maxRows)}, () => ({}));
  columnsOf(table).forEach((name, column) => {
    const vector = table.getChildAt(column)!;
    rows.forEach((row, i) => (row[name] = toValue(vector.get(i), vector.type)));
  });
  return rows;
}
