import {counted} from "../../core/format.js";
import type {RowSum, SourceQuality, UnreadableCells} from "../../core/quality.js";
import {identifier} from "../../core/sql-text.js";
import {blank, subjectOf, type Finding} from "../../core/verdicts.js";
import type {Database} from "../database/database.js";
import {inputsOf, type Field} from "../fields/field.js";
import {parseDaysAgo} from "../parse/date.js";
import {originName, type Source} from "../sources/plan-sources.js";
import {countMissing} from "../steps/stage/missing-cells.js";
import {findExamples} from "./examples.js";
import {verdictOnLoss} from "./field-findings.js";
import {roundedShare} from "./score.js";

export async function sourceQuality(
  db: Database,
  source: Source,
  fields: readonly Field[],
  flagShare: number
): Promise<SourceQuality> {
  const {id, table, layout, mapping} = source;
  const [sum] = await db.rows<RowSum & {staged: number}>(
    `select * exclude (source) from row_sums where source = ${id}`
  );
  const {staged, ...rows} = sum!;
  const missing = await countMissing(db, source);
  const used = new Set([...mapping.values()].flatMap(({columns}) => columns));
  return {
    name: table.name,
    layout: layout.name,
    rows,
    mapping: fields
      .map(({name}) => name)
      .filter((field) => mapping.has(field))
      .map((field) => ({field, from: originName(source, field), configured: Boolean(mapping.get(field)!.configured)})),
    columns: table.columns.map((name, index) => ({
      name,
      used: used.has(name),
      missing: missing[index]!,
      missingShare: roundedShare(missing[index]!, staged),
      flagged: missing[index]! > flagShare * staged
    }))
  };
}

/** The cells that could not be parsed, by source column, and the number of cells for which parsing was tried. */
export async function unreadableCells(
  db: Database,
  sources: Source[],
  fields: readonly Field[]
): Promise<{unreadable: UnreadableCells[]; parsed: number; findings: Finding[]}> {
  const findings: Finding[] = [];
  const unreadable: UnreadableCells[] = [];
  let parsed = 0;
  for (const {name: field, reader} of inputsOf(fields)) {
    const about = reader?.unreadable && {...reader.unreadable, column: reader.unreadable.column ?? field};
    if (!about || !sources.some(({mapping}) => mapping.has(field))) continue;
    const cells = `select staged.rowid as row_id, staged.source, '${about.column}' as "column", raw as value, unreadable
      from staged join ${field}_cells cells on cells.source = staged.source and raw = staged.${identifier(field)}`;
    const counts = await db.rows<{source: number; total: number; faulty: number}>(
      `select source, count(*) as total, count_if(unreadable) as faulty from (${cells}) group by source order by source`
    );
    for (const {source, total, faulty} of counts) {
      parsed += total;
      if (faulty === 0) continue;
      unreadable.push({
        source: sources[source]!.table.name,
        sourceColumn: originName(sources[source]!, field),
        ...about,
        cells: faulty,
        examples: await findExamples(db, `${cells} where unreadable and staged.source = ${source}`)
      });
      findings.push(unreadableFinding(field, unreadable.at(-1)!, total, sources[source]!));
    }
  }
  return {unreadable, parsed, findings};
}

/** Only lost dates weigh on a verdict here: pay is judged by the table, and other fields have no verdict. */
function unreadableFinding(field: string, found: UnreadableCells, total: number, {language}: Source): Finding {
  const {source, sourceColumn, cells, expected, examples} = found;
  const finding: Finding = {
    subject: subjectOf(field),
    verdict: field === "posted_date" ? verdictOnLoss(cells, total, 0.1, 1 / 3) : "good",
    text: `${source}: ${counted(cells, "cell")} of ${sourceColumn} could not be read as ${expected}, first in row ${examples[0]!.row}.`,
    lostShare: cells / total
  };
  if (field !== "posted_date" || !examples.some(({value}) => parseDaysAgo(value, language) !== null)) return finding;
  return {
    ...finding,
    // With no date at all, nothing is published that could be wrong.
    verdict: cells === total ? "good" : finding.verdict,
    text: `${finding.text} Ages such as "3 days ago" need the day on which they were collected.`,
    options: [{label: "you know that day (as 2024-05-31)", settings: {columns: {collected_date: `'${blank}'`}}}]
  };
}
