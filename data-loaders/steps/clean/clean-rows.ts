import type {Config} from "../../../project/config.js";
import type {Database} from "../../database/database.js";
import type {Field} from "../../fields/field.js";
import {resolvePlaces} from "./resolve-places.js";
import type {Source} from "../../sources/plan-sources.js";
import {deriveTable} from "../../database/write-table.js";
import {readCells} from "./read-cells.js";
import {rowParts} from "./row-parts.js";
import {parsePlaceCells, type PlaceCells} from "../../parse/places/place-cells.js";
import {settleColumns} from "./settle-columns.js";

/** From `staged` to `postings`, one row a posting, with the fate of every other row. Returns warnings. */
export async function cleanRows(
  db: Database,
  sources: Source[],
  fields: readonly Field[],
  config: Config
): Promise<string[]> {
  const conventions = await settleColumns(db, sources, config);
  await readCells(db, sources, fields, conventions);
  await findPlaces(db);
  await db.runFile(new URL("pay.sql", import.meta.url));
  await db.runFile(new URL("rows.sql", import.meta.url), rowParts(fields));
  await db.runFile(new URL("duplicates.sql", import.meta.url));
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
