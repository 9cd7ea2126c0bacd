import type {Remarks} from "../../../core/quality.js";
import type {Database} from "../../database/database.js";
import {resolvePlaces} from "./resolve-places.js";
import {deriveTable, writeTable} from "../../database/write-table.js";
import {countryHint, type ClueCells} from "../../parse/places/country-clues.js";
import {parsePlaceCells, type PlaceCells} from "../../parse/places/place-cells.js";
import {cleanText} from "../../parse/text.js";

type CellsRow = PlaceCells & {place_id: number; postings: number; language: string} & Record<
    "metro" | "hint",
    string | null
  >;

const clueRows = 200;

/** Writes `place_cells`, `places` and `source_countries`. */
export async function findPlaces(db: Database, remarks: Remarks): Promise<void> {
  await writeHints(db);
  await db.runFile(new URL("place-cells.sql", import.meta.url));
  await deriveTable<CellsRow>(
    db,
    "place_inputs",
    {
      place_id: "integer",
      postings: "integer",
      language: "varchar",
      hint: "varchar",
      location: "varchar",
      city: "varchar",
      state: "varchar",
      country: "varchar",
      metro: "varchar",
      latitude: "double",
      longitude: "double"
    },
    "select place_id, postings, language, hint, location, city_name as city, state, country, metro, latitude, longitude from place_cells",
    (cells) => ({...cells, metro: cells.metro && cleanText(cells.metro), ...parsePlaceCells(cells)})
  );
  const notes = await resolvePlaces(db);
  await db.runFile(new URL("source-countries.sql", import.meta.url));
  // Job Atlas's own postings keep the places that they have.
  const isRead = (await db.rows("select 1 from sources where not verbatim limit 1")).length > 0;
  if (isRead) remarks.notes.push(...notes);
}

/** Writes `source_hints`: for each source, the country that cells other than places point to, by its first rows. */
async function writeHints(db: Database): Promise<void> {
  const hints = [];
  for (const {source, language} of await db.rows<{source: number; language: string}>(
    "select source, language from sources"
  )) {
    const cells = await db.rows<ClueCells>(`select url, company, concat_ws(' ', currency, salary_avg, salary_min) as pay
      from staged where source = ${source} limit ${clueRows}`);
    const hint = countryHint(cells, language);
    hints.push({source, language, hint: hint?.country, clues: hint?.clues});
  }
  await writeTable(db, "source_hints", {source: "integer", language: "varchar", hint: "varchar", clues: "integer"}, [
    hints
  ]);
}
