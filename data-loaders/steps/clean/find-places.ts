import type {Database} from "../../database/database.js";
import {resolvePlaces} from "./resolve-places.js";
import {deriveTable} from "../../database/write-table.js";
import {parsePlaceCells, type PlaceCells} from "../../parse/places/place-cells.js";
import type {Remarks} from "../remarks.js";

/** Writes `place_cells` and `places`. */
export async function findPlaces(db: Database, _remarks: Remarks): Promise<void> {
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
