import {isDeepStrictEqual} from "node:util";
import type {Database} from "../../database/database.js";
import {exportDateColumn, readHistory, type History} from "../../history/read-history.js";
import type {ReadResult} from "../../read/read-tables.js";
import type {ConfiguredField} from "../../sources/configured-columns.js";
import {columnsIn} from "../../sources/header-score.js";
import type {Source} from "../../sources/plan-sources.js";

/** Plans the input's tables together with the history's, which follow them and have an input with no paths. */
export async function withHistory<Plan extends {sources: Source[]}>(
  db: Database,
  history: History,
  read: ReadResult,
  configured: ConfiguredField[],
  plan: (tables: Pick<ReadResult, "tables" | "inputOf">, fields: ConfiguredField[]) => Promise<Plan>
): Promise<Plan> {
  const settingOf = (name: string): string => configured.find(({field}) => field === name)?.text ?? "";
  // A fixed day of collection is that of the input, and not of earlier exports.
  const withDates = /^'[^']*'$/.test(settingOf("collected_date").trim());
  const idColumns = (header: string[]): string[] => columnsIn(settingOf("job_id"), header);
  const stored = await readHistory(db, history, {idColumns, withDates});

  // The configuration follows the source's current header. A table with an older one keeps the settings of its time.
  const current = read.tables.length > 0 ? read.tables : history.exports.slice(-1);
  const former = stored
    .filter(
      ({columns}) =>
        !current.some((table) => isDeepStrictEqual(table.columns, withDates ? columns.slice(0, -1) : columns))
    )
    .flatMap((only) =>
      Object.entries(only.formerMapping).map(([field, text]) => ({field, text, setting: `columns.${field}`, only}))
    );
  const inputOf = new Map(read.inputOf);
  for (const table of stored) inputOf.set(table, {name: table.name, paths: [], named: false});
  const planned = await plan({tables: [...read.tables, ...stored], inputOf}, [...configured, ...former]);
  for (const {input, mapping} of planned.sources)
    if (withDates && input.paths.length === 0) mapping.set("collected_date", {columns: [exportDateColumn]});
  return planned;
}
