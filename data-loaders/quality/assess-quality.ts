import {formulaStart} from "../../core/csv.js";
import type {PlaceQuality, Quality, RowSum, SourceQuality} from "../../core/quality.js";
import {literal} from "../../core/sql-text.js";
import type {Config} from "../../project/config.js";
import type {Database} from "../database/database.js";
import type {Field} from "../fields/field.js";
import type {Source} from "../sources/plan-sources.js";
import {payQuality} from "./pay-quality.js";
import {payRemarks} from "./pay-remarks.js";
import {qualityScore} from "./score.js";
import {sourceQuality, unreadableCells} from "./source-quality.js";
import {staffingNotes, staffingQuality} from "./staffing-quality.js";
import {warningsAbout} from "./warnings.js";

/** What the earlier steps found as they went. */
export type Findings = Pick<Quality, "skipped" | "imputation" | "notes" | "warnings">;

/** Accounts for every row and cell of the input. */
export async function assessQuality(
  db: Database,
  sources: Source[],
  fields: readonly Field[],
  findings: Findings,
  config: Config
): Promise<Quality> {
  const {thresholds} = config;
  await db.runFile(new URL("rows.sql", import.meta.url));
  const bySource: SourceQuality[] = [];
  for (const source of sources) bySource.push(await sourceQuality(db, source, fields, thresholds.flagMissingShare));
  const rows = total(bySource);
  const {unreadable, parsed} = await unreadableCells(db, sources, fields);
  const pay = await payQuality(db);
  const onPay = await payRemarks(db, sources, pay, config);
  const staffing = await staffingQuality(db);
  const places = await placeQuality(db, rows.postings);
  const [counts] = await db.rows<Record<"byId" | "dated" | "named" | "lookalikes", number>>(`
    select count(posted_date) as dated, count(*) filter (company <> 'Undefined') as named,
      (select count(*) from duplicates where matched_by = 'id') as "byId",
      (select count(*) from new_ids where is_lookalike) as lookalikes
    from enriched`);
  const {byId, dated, named, lookalikes} = counts!;

  const quality: Quality = {
    rows,
    sources: bySource,
    skipped: findings.skipped,
    duplicates: {byId, byContent: rows.duplicates - byId},
    rejected: await db.rows("select reason, count(*) as rows from rejected group by 1 order by 2 desc, 1"),
    unreadable,
    pay,
    imputation: findings.imputation,
    places,
    staffing,
    score: qualityScore({
      rows,
      parsedCells: parsed,
      unreadableCells: unreadable.reduce((sum, {cells}) => sum + cells, 0),
      quoted: pay.quoted - pay.doubtful.postings,
      placed: places.resolved,
      dated,
      named
    }),
    notes: [...findings.notes, ...onPay.notes, ...staffingNotes(staffing)],
    warnings: []
  };
  return {...quality, warnings: [...findings.warnings, ...warningsAbout(quality, lookalikes), ...onPay.warnings]};
}

/** Writes the rejected rows, with text that a spreadsheet would run as a formula behind an apostrophe. */
export async function writeRejected(db: Database, path: string): Promise<void> {
  const guarded = (column: string): string => `regexp_replace(${column}, ${literal(`^(${formulaStart})`)}, '''\\1')`;
  await db.run(`
    copy (
      select ${guarded("name")} as file, row, reason, ${guarded("text")} as text
      from rejected join sources using (source) order by source, row
    ) to ${literal(path)} (format csv, header, force_quote (file, reason, text))`);
}

function total(sources: SourceQuality[]): RowSum {
  const sum = (key: keyof RowSum): number => sources.reduce((count, {rows}) => count + rows[key], 0);
  const rows = {
    read: sum("read"),
    postings: sum("postings"),
    duplicates: sum("duplicates"),
    empty: sum("empty"),
    rejected: sum("rejected")
  };
  if (rows.read !== rows.postings + rows.duplicates + rows.empty + rows.rejected) {
    throw new Error(`The rows do not add up: ${JSON.stringify(rows)}`);
  }
  return rows;
}

async function placeQuality(db: Database, postings: number): Promise<PlaceQuality> {
  const byMethod: PlaceQuality["byMethod"] = await db.rows(
    "select place_method as method, count(*) as postings from enriched group by 1 order by 2 desc, 1"
  );
  const unknown = byMethod.find(({method}) => method === "unknown")?.postings ?? 0;
  return {resolved: postings - unknown, unknown, byMethod};
}
