import {sum} from "d3-array";
import {counted} from "../../core/format.js";
import type {PlaceQuality, Quality, RowSum, SourceQuality} from "../../core/quality.js";
import type {Config} from "../../project/config.js";
import {copyCsv} from "../database/copy-csv.js";
import type {Database} from "../database/database.js";
import type {Field} from "../fields/field.js";
import type {Source} from "../sources/plan-sources.js";
import {payQuality} from "./pay-quality.js";
import {payRemarks} from "./pay-remarks.js";
import {qualityScore} from "./score.js";
import {sourceQuality, unreadableCells} from "./source-quality.js";
import {warningsAbout} from "./warnings.js";

/** Accounts for every row and cell of the input. */
export async function assessQuality(
  db: Database,
  sources: Source[],
  fields: readonly Field[],
  findings: Pick<Quality, "skipped" | "imputation" | "notes" | "warnings">,
  config: Config
): Promise<Quality> {
  const {thresholds} = config;
  await db.runFile(new URL("rows.sql", import.meta.url));
  const bySource: SourceQuality[] = [];
  for (const source of sources) bySource.push(await sourceQuality(db, source, fields, thresholds.flagMissingShare));
  const rows = totalRows(bySource);
  const {unreadable, parsed} = await unreadableCells(db, sources, fields);
  const pay = await payQuality(db);
  const onPay = await payRemarks(db, sources, pay, config);
  const [staffing] = await db.rows<Quality["staffing"]>(
    "select count(*) as postings, count(distinct company) as advertisers from enriched where is_staffing"
  );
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
    staffing: staffing!,
    score: qualityScore({
      rows,
      parsedCells: parsed,
      unreadableCells: sum(unreadable, ({cells}) => cells),
      quoted: pay.quoted - pay.doubtful.postings,
      placed: places.resolved,
      dated,
      named
    }),
    notes: [...findings.notes, ...onPay.notes, ...staffingNotes(staffing!)],
    warnings: []
  };
  return {...quality, warnings: [...findings.warnings, ...warningsAbout(quality, lookalikes), ...onPay.warnings]};
}

export async function writeRejected(db: Database, path: string): Promise<void> {
  const rows = "(select name as file, * from rejected join sources using (source) order by source, row)";
  const columns = ["file", "row", "reason", "text"].map((name) => ({
    name,
    type: name === "row" ? "BIGINT" : "VARCHAR"
  }));
  await copyCsv(db, rows, columns, path);
}

function staffingNotes({postings, advertisers}: Quality["staffing"]): string[] {
  if (postings === 0) return [];
  return [
    `Agencies, boards and marketplaces account for ${counted(advertisers, "advertiser")} and ${counted(postings, "posting")}, ` +
      'and are ranked apart from employers. To decide otherwise, map "is_staffing" under "columns".'
  ];
}

function totalRows(sources: SourceQuality[]): RowSum {
  const rows = {read: 0, postings: 0, duplicates: 0, empty: 0, rejected: 0};
  for (const key of Object.keys(rows) as (keyof RowSum)[]) rows[key] = sum(sources, (source) => source.rows[key]);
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
