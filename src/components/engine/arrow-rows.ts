import {DataType, type Data, type Table, type Vector} from "apache-arrow";
import {settledNumber} from "../../../core/format.js";
import type {Row, Value} from "../../../core/rows.js";

type Reader = (index: number) => Value;

/** Taken from the table, because in Node the engine uses a different copy of Arrow from this module. */
type VectorClass = new (chunks: Data[]) => Vector;

/** Converts Arrow's BigInts, unscaled decimals and numeric times to the values that the build's `pageRows` gives. */
function readerOf(data: Data, VectorType: VectorClass): Reader {
  const read = nonNullReader(data, VectorType);
  return (index) => (data.getValid(index) ? read(index) : null);
}

function nonNullReader(data: Data, VectorType: VectorClass): Reader {
  const {type} = data;
  if (DataType.isList(type) || DataType.isMap(type)) {
    const [item, offsets] = [readerOf(data.children[0]!, VectorType), data.valueOffsets as Int32Array];
    return (index) => Array.from({length: offsets[index + 1]! - offsets[index]!}, (_, i) => item(offsets[index]! + i));
  }
  if (DataType.isStruct(type)) {
    const fields = data.children.map((child) => readerOf(child, VectorType));
    return (index) => Object.fromEntries(type.children.map(({name}, i) => [name, fields[i]!(index)]));
  }
  // This Arrow misreads DuckDB's intervals, which are four words: months, days, and two of nanoseconds.
  if (DataType.isInterval(type)) {
    const words = data.values as Int32Array;
    return (index) => {
      const [months = 0, days = 0, low = 0, high = 0] = words.subarray(4 * index, 4 * index + 4);
      return {months, days, micros: Number(((BigInt(high) << 32n) + BigInt(low >>> 0)) / 1000n)};
    };
  }
  const vector = new VectorType([data]);
  return (index) => toValue(vector.get(index), type);
}

function toValue(value: unknown, type: DataType): Value {
  if (value === null || value === undefined) return null;
  if (DataType.isDecimal(type)) return settledNumber(Number(fromWords(value as Uint32Array)) / 10 ** type.scale);
  if (DataType.isDate(type) || DataType.isTimestamp(type))
    return new Date(Number(value)).toJSON()?.replace("T00:00:00.000Z", "") ?? null;
  if (DataType.isTime(type)) return new Date(Number(value) / 1000).toISOString().slice(11, 19);
  if (typeof value === "bigint" || typeof value === "number") return settledNumber(Number(value));
  if (value instanceof Uint8Array) return [...value];
  return typeof value === "object" ? String(value) : (value as Value);
}

/** A signed 128-bit number from its four words, lowest first. */
function fromWords(words: Uint32Array): bigint {
  const unsigned = [0, 1, 2, 3].reduce((total, i) => total | (BigInt(words[i]!) << BigInt(32 * i)), 0n);
  return BigInt.asIntN(128, unsigned);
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
    let row = 0;
    const vector = table.getChildAt(column)!;
    // Skip empty chunks, which lack the child arrays of a nested type.
    for (const chunk of vector.data.filter(({length}) => length > 0)) {
      const read = readerOf(chunk, vector.constructor as VectorClass);
      for (let i = 0; i < chunk.length && row < rows.length; i++) rows[row++]![name] = read(i);
    }
  });
  return rows;
}
