import {columnNames} from "../header.js";
import {checkColumns} from "../limits.js";
import {labelKeys, withNestedFields} from "../nested-fields.js";
import type {RawTable} from "../raw-table.js";
import type {ReadContext} from "../reading.js";
import {Spool} from "../spool.js";
import {isObject, type JsonObject} from "./find-records.js";

const maxDepth = 3;

/** Turns records into a table. A nested object is a column of JSON, and each of its fields a column: `pay.min`. */
export class RecordTable {
  readonly spool: Spool;
  private readonly positions = new Map<string, number>();
  private readonly nested = new Set<string>();
  /** Columns that hold objects as JSON text. */
  private readonly objects = new Set<string>();

  constructor(
    private readonly context: ReadContext,
    private readonly name: string
  ) {
    this.spool = new Spool(context, name, 1);
  }

  add(row: number, record: unknown): void {
    if (record !== null && !isObject(record)) return this.spool.reject(row, "is not an object", JSON.stringify(record));
    const cells: string[] = [];
    this.fill(cells, record ?? {}, "", 1);
    this.spool.add(row, cells);
  }

  /** Undefined where no record had a field. */
  finish(): RawTable | undefined {
    if (this.positions.size === 0) return undefined;
    const table = this.spool.finish(columnNames([...this.positions.keys()]), true);
    return withNestedFields(table, this.objects, this.context.headerScore);
  }

  private fill(cells: string[], record: JsonObject, prefix: string, depth: number): void {
    for (const [key, value] of Object.entries(record)) {
      const name = prefix + key;
      if (!this.positions.has(name)) {
        // Nested fields are optional, so drop the excess rather than fail on the column limit.
        if (prefix && this.nested.size >= 500) continue;
        if (prefix) this.nested.add(name);
        checkColumns(this.name, this.positions.set(name, this.positions.size).size);
      }
      const label = isObject(value) ? labelKeys.find((key) => key in value && !isObject(value[key])) : undefined;
      cells[this.positions.get(name)!] = cellText(label ? (value as JsonObject)[label] : value);
      if (!isObject(value) || depth === maxDepth) continue;
      if (!label) this.objects.add(name);
      const fields = Object.entries(value).filter(([key]) => key !== label);
      this.fill(cells, Object.fromEntries(fields), `${name}.`, depth + 1);
    }
  }
}

function cellText(value: unknown): string {
  if (value === null || value === undefined) return "";
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}
