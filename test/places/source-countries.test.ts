import {expect, test} from "vitest";
import {openDatabase} from "../../data-loaders/database/database.js";

test("a table's country is sure where its places tell it, or two other kinds of evidence agree", async () => {
  const db = await openDatabase();
  await db.run(`
    create table source_hints as from (values
      (0, null, null), (1, 'SG', 1), (2, 'CN', 2), (3, 'GB', 1), (4, 'AU', 1)
    ) hints (source, hint, clues);
    create table places as from (values
      (1, 'CA', true, 'Toronto', 43.7), (2, 'SG', false, 'Central', null), (3, 'KE', true, 'Nairobi', -1.3)
    ) places (place_id, country_code, is_distinctive, city_name, latitude);
    create table place_cells as from (values
      (1, map {0: 9, 3: 5}), (2, map {1: 9}), (3, map {3: 5, 4: 9})
    ) cells (place_id, postings_by_source)`);
  await db.runFile(new URL("../../data-loaders/steps/clean/source-countries.sql", import.meta.url));
  const rows = await db.rows("select country, is_sure from source_countries order by source");
  db.close();
  expect(rows.map(Object.values)).toEqual([
    ["CA", true],
    ["SG", false],
    ["CN", true],
    [null, false],
    ["KE", true]
  ]);
});
