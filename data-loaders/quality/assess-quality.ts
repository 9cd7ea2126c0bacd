import {sum} from "d3-array";
import type {PlaceQuality, Quality, Remarks, RowSum, SourceQuality} from "../../core/quality.js";
import {findingText, subjects, verdictsOf, worstFirst, type Finding} from "../../core/verdicts.js";
import type {Config} from "../../project/config.js";
import {copyCsv} from "../database/copy-csv.js";
import type {Database} from "../database/database.js";
import type {Field} from "../fields/field.js";
import type {Source} from "../sources/plan-sources.js";
import {countResults, fieldFindings} from "./field-findings.js";
import {payFindings} from "./pay-findings.js";
import {payQuality} from "./pay-quality.js";
import {qualityScore} from "./score.js";
import {sourceQuality, unreadableCells} from "./source-quality.js";

/** Accounts for every row and cell of the input, and judges the result. */
export async function assessQuality(
  db: Database,
  sources: Source[],
  fields: readonly Field[],
  soFar: Remarks & Pick<Quality, "skipped" | "imputation">,
  config: Config
): Promise<Quality> {
  const {thresholds} = config;
  await db.runFile(new URL("rows.sql", import.meta.url));
  const bySource: SourceQuality[] = [];
  for (const source of sources) bySource.push(await sourceQuality(db, source, fields, thresholds.flagMissingShare));
  const rows = totalRows(bySource);
  const {unreadable, parsed, findings: onCells} = await unreadableCells(db, sources, fields);
  const pay = await payQuality(db);
  const [staffing] = await db.rows<Quality["staffing"]>(
    "select count(*) as postings, count(distinct company) as advertisers from enriched where is_staffing"
  );
  const places = await placeQuality(db, rows.postings);
  const rejected: Quality["rejected"] = await db.rows(
    "select reason, count(*) as rows from rejected group by 1 order by 2 desc, 1"
  );
  const results = await countResults(db);
  const coverage = Object.fromEntries(subjects.map((subject) => [subject, results[subject]])) as Quality["coverage"];
  const findings = worstFirst([
    // A caveat on pay, which offers no choice, is moot where none is published.
    ...soFar.findings.filter(
      ({subject, verdict, options}) => subject !== "pay" || pay.quoted > 0 || verdict === "doubtful" || options
    ),
    ...(await payFindings(db, sources, pay, config)),
    ...fieldFindings(results, {rows, rejected, staffing: staffing!}),
    ...onCells
  ]);
  const isWarning = ({verdict, lostShare}: Finding): boolean => verdict !== "good" || lostShare !== undefined;
  const byId = results.by_id + results.by_link;

  return {
    verdicts: verdictsOf(findings, coverage),
    findings,
    coverage,
    rows,
    sources: bySource,
    skipped: soFar.skipped,
    duplicates: {byId, byContent: rows.duplicates - byId},
    rejected,
    unreadable,
    pay,
    imputation: soFar.imputation,
    places,
    staffing: staffing!,
    score: qualityScore({
      rows,
      parsedCells: parsed,
      unreadableCells: sum(unreadable, ({cells}) => cells),
      quoted: pay.quoted - pay.doubtful.postings,
      placed: places.resolved,
      dated: coverage.dates,
      named: coverage.employers
    }),
    notes: [...soFar.notes, ...findings.filter((finding) => !isWarning(finding)).map(findingText)],
    warnings: findings.filter(isWarning).map(findingText)
  };
}

export async function writeRejected(db: Database, path: string): Promise<void> {
  const rows = "(select name as file, * from rejected join sources using (source) order by source, row)";
  const columns = ["file", "row", "reason", "text"].map((name) => ({
    name,
    type: name === "row" ? "BIGINT" : "VARCHAR"
  }));
  await copyCsv(db, rows, columns, path);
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
