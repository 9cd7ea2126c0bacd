import {pairs} from "d3-array";
import {identifier} from "../../core/sql-text.js";
import type {RawTable} from "./raw-table.js";

/** A column to join to the postings on `key`. With a `code`, the join goes through a bridge table to a lookup table. */
interface SideJoin {
  column: string;
  key: string;
  code?: string;
  value: string;
  /** Collect all of a posting's values. By default only the first is kept. */
  isList?: boolean;
}

/** LinkedIn's postings on Kaggle, and star schemas like them. Of the links to one column, the first that fits is used. */
const links: SideJoin[] = [
  {column: "industry", key: "job_id", code: "industry_id", value: "industry_name"},
  {column: "industry", key: "company_id", value: "industry"},
  {column: "job_functions", key: "job_id", code: "skill_abr", value: "skill_name", isList: true},
  {column: "skills", key: "job_id", code: "skill_id", value: "skills", isList: true},
  {column: "job_skills", key: "job_link", value: "job_skills"},
  {column: "job_summary", key: "job_link", value: "job_summary"},
  {column: "company_name", key: "company_id", value: "name"}
];

/** The two columns required of each table in the join. */
function joinColumns({key, code, value}: SideJoin): string[][] {
  return pairs(code ? [key, code, value] : [key, value]);
}

function hasAll(header: string[], names: string[]): boolean {
  return names.every((name) => header.some((column) => column.trim().toLowerCase() === name));
}

/** Whether a table with no title column is worth reading. */
export function isSideTable(header: string[]): boolean {
  return links.flatMap(joinColumns).some((names) => hasAll(header, names));
}

export interface JoinedTable {
  table: RawTable;
  /** The columns added, each with the tables that gave it. */
  added: {column: string; from: RawTable[]}[];
}

/** Left-joins to a table of postings the columns that it lacks and that side tables hold. */
export function withSideTables(table: RawTable, others: RawTable[]): JoinedTable {
  const added: (JoinedTable["added"][number] & {join: string})[] = [];
  for (const link of links) {
    const {column, key} = link;
    const from = joinColumns(link).map((names) => others.find(({columns}) => hasAll(columns, names))!);
    const header = [...table.columns, ...added.map((each) => each.column)];
    if (!hasAll(header, [key]) || hasAll(header, [column]) || !from.every(Boolean)) continue;
    const join = `left join (${valuesSql(link, from)}) side_${column} on side_${column}.key = ${keySql(`posting.${key}`)}`;
    added.push({column, from, join});
  }
  if (added.length === 0) return {table, added};
  const cells = [
    ...table.columns.map((name) => `posting.${identifier(name)}`),
    ...added.map(({column}) => `side_${column}.value as ${column}`)
  ];
  const relation = `(select ${cells.join(", ")} from ${numbered(table)} posting
    ${added.map(({join}) => join).join("\n")} order by posting.side_row)`;
  const scan = <T>(work: () => Promise<T>): Promise<T> =>
    [table, ...added.flatMap(({from}) => from)].reduce((inner, each) => () => each.scan(inner), work)();
  return {table: {...table, columns: [...table.columns, ...added.map(({column}) => column)], relation, scan}, added};
}

/** SQL for a link's `key` and `value`, with one row per key. */
function valuesSql({key, code, value, isList}: SideJoin, [first, names]: RawTable[]): string {
  const cell = `${names ? "names" : "side"}.${value}`;
  const joined = names ? `join ${names.relation} names on ${keySql(`names.${code}`)} = ${keySql(`side.${code}`)}` : "";
  const picked = isList ? `to_json(list(${cell} order by ${cell}))::varchar` : `arg_min(${cell}, side.side_row)`;
  return `select ${keySql(`side.${key}`)} as key, ${picked} as value from ${numbered(first!)} side ${joined}
    where ${cell} not in ('', 'Other') group by 1`;
}

function numbered({relation}: RawTable): string {
  return `(select *, row_number() over () as side_row from ${relation})`;
}

/** pandas writes 1042 as 1042.0 in a column with gaps. */
function keySql(cell: string): string {
  return `regexp_replace(trim(${cell}), '\\.0$', '')`;
}
