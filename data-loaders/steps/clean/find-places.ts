import type {Remarks} from "../../../core/quality.js";
import type {Database} from "../../database/database.js";
import {resolvePlaces} from "./resolve-places.js";
import {deriveTable} from "../../database/write-table.js";
import {parsePlaceCells, type PlaceCells} from "../../parse/places/place-cells.js";
import {cleanText} from "../../parse/text.js";

/** Writes `place_cells` and `places`. */
export async function findPlaces(db: Database, remarks: Remarks): Promise<void> {
  await db.runFile(new URL("place-cells.sql", import.meta.url));
  await deriveTable<PlaceCells & {place_id: number; postings: number; metro: string | null}>(
    db,
    "place_inputs",
    {
      place_id: "integer",
      postings: "integer",
      location: "varchar",
      city: "varchar",
      state: "varchar",
      country: "varchar",
      metro: "varchar",
      latitude: "double",
      longitude: "double"
    },
    "select place_id, postings, location, city_name as city, state, country, metro, latitude, longitude from place_cells",
    (cells) => ({
      place_id: cells.place_id,
      postings: cells.postings,
      metro: cells.metro && cleanText(cells.metro),
      ...parsePlaceCells(cells)
    })
  );
  const note = await resolvePlaces(db);
  // Job Atlas's own postings keep the places that they have.
  const isRead = (await db.rows("select 1 from sources where not verbatim limit 1")).length > 0;
  if (note && isRead) remarks.notes.push(note);
}
