import {identifier} from "../../../core/sql-text.js";
import {columnNames} from "../header.js";
import {checkColumns} from "../limits.js";
import type {RawTable} from "../raw-table.js";
import type {Reading} from "../reading.js";
import {Spool} from "../spool.js";
import {isRecord, type Fields} from "./find-records.js";

const deepest = 3;

/** Turns records into a table. A nested object is a column of JSON, and each of its fields a column: `pay.min`. */
export class RecordTable {
  readonly spool: Spool;
  private readonly positions = new Map<string, number>();
  private readonly nested = new Set<string>();

  constructor(
    private readonly reading: Reading,
    private readonly name: string
  ) {
    this.spool = new Spool(reading, name, 1);
  }

  add(row: number, record: unknown): void {
    if (record !== null && !isRecord(record)) return this.spool.reject(row, "is not an object", JSON.stringify(record));
    const cells: string[] = [];
    this.fill(cells, record ?? {}, "", 1);
    this.spool.add(row, cells);
  }

  /** Undefined where no record had a field. */
  finish(): RawTable | undefined {
    if (this.positions.size === 0) return undefined;
    const table = this.spool.finish(columnNames([...this.positions.keys()]), true);
    // `location.city` is also offered as `city`, where only that name is known.
    const {headerScore} = this.reading;
    const columns = [...table.columns];
    const aliases: string[] = [];
    for (const column of table.columns) {
      const alias = /^(?:.*(?:location|address|salary|pay|compensation)\w*)\.([^.]+)$/i.exec(column)?.[1];
      if (!alias || /^(id|name|type|title|url|description)$/i.test(alias)) continue;
      if (columns.some((name) => name.toLowerCase() === alias.toLowerCase())) continue;
      if (headerScore([...columns, alias]) <= headerScore(columns)) continue;
      columns.push(alias);
      aliases.push(`, ${identifier(column)} as ${identifier(alias)}`);
    }
    return {...table, columns, relation: `(select *${aliases.join("")} from ${table.relation})`};
  }

  private fill(cells: string[], record: Fields, prefix: string, depth: number): void {
    for (const [key, value] of Object.entries(record)) {
      const name = prefix + key;
      if (!this.positions.has(name)) {
        // Fields of nested objects are a convenience: they give way before the limit does.
        if (prefix && this.nested.size >= 500) continue;
        if (prefix) this.nested.add(name);
        checkColumns(this.name, this.positions.set(name, this.positions.size).size);
      }
      cells[this.positions.get(name)!] = cellText(value);
      if (isRecord(value) && depth < deepest) this.fill(cells, value, `${name}.`, depth + 1);
    }
  }
}

/** An object with a name stands for that name, as in `"company": {"id": 7, "name": "Acme"}`. */
function cellText(value: unknown): string {
  if (value === null || value === undefined) return "";
  if (typeof value !== "object") return String(value);
  const label = isRecord(value) ? (value.display_name ?? value.displayName ?? value.name ?? value.label) : undefined;
  return typeof label === "string" ? label : JSON.stringify(value);
}
