import type {Config} from "../../../project/config.js";
import type {Database} from "../../database/database.js";
import type {Field} from "../../sources/fields.js";
import {resolvePlaces} from "./resolve-places.js";
import type {Source} from "../../sources/plan-sources.js";
import {deriveTable} from "../../database/write-table.js";
import {cellReaders} from "./cell-readers.js";
import {parsePlaceCells, type PlaceCells} from "../../parse/places/place-cells.js";
import {cleanText} from "../../parse/text.js";
import {settleColumns} from "./settle-columns.js";

/** From `staged` to `postings`, one row a posting, with the fate of every other row. Returns warnings. */
export async function cleanRows(db: Database, sources: Source[], config: Config): Promise<string[]> {
  const conventions = await settleColumns(db, sources, config);
  for (const [field, reader] of Object.entries(cellReaders)) {
    await deriveTable<{source: number; raw: string}>(
      db,
      `${field}_cells`,
      {source: "integer", raw: "varchar", unreadable: "boolean", ...reader.columns},
      `select distinct source, ${field} as raw from staged where ${field} is not null`,
      ({source, raw}) => {
        const text = cleanText(raw);
        const value =
          text === null ? {} : reader.read({raw, text, source: sources[source]!, field: field as Field, conventions});
        return {source, raw, unreadable: value === null, ...value};
      }
    );
  }
  await findPlaces(db);
  for (const step of ["pay.sql", "rows.sql", "duplicates.sql"]) await db.runFile(new URL(step, import.meta.url));
  return conventions.warnings;
}

async function findPlaces(db: Database): Promise<void> {
  await db.runFile(new URL("place-cells.sql", import.meta.url));
  await deriveTable<PlaceCells & {place_id: number}>(
    db,
    "place_inputs",
    {
      place_id: "integer",
      location: "varchar",
      city: "varchar",
      state: "varchar",
      country: "varchar",
      latitude: "double",
      longitude: "double"
    },
    "select place_id, location, city_name as city, state, country, latitude, longitude from place_cells",
    (cells) => ({place_id: cells.place_id, ...parsePlaceCells(cells)})
  );
  await resolvePlaces(db);
}
