import type {Config} from "../../../project/config.js";
import type {Database} from "../../database/database.js";
import type {Field} from "../../fields/field.js";
import type {Source} from "../../sources/plan-sources.js";
import {keepTrueBoards} from "../pay/boards.js";
import {readPay} from "../pay/read-pay.js";
import type {Remarks} from "../remarks.js";
import {findPlaces} from "./find-places.js";
import {readCells} from "./read-cells.js";
import {rowParts} from "./row-parts.js";
import {settleColumns} from "./settle-columns.js";

/** From `staged` to `postings`, one row a posting, with the fate of every other row. */
export async function cleanRows(
  db: Database,
  sources: Source[],
  fields: readonly Field[],
  config: Config,
  remarks: Remarks
): Promise<void> {
  const conventions = await settleColumns(db, sources, config);
  remarks.warnings.push(...conventions.warnings);
  await readCells(db, sources, fields, conventions, config);
  await keepTrueBoards(db, sources);
  await findPlaces(db, remarks);
  await readPay(db, config);
  await db.runFile(new URL("rows.sql", import.meta.url), rowParts(fields));
  await db.runFile(new URL("duplicates.sql", import.meta.url));
}
