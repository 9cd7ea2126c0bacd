import type {CellExample, Quality} from "../../../core/quality.js";

export const counts = (...names: string[]): {name: string; format: "count"}[] =>
  names.map((name) => ({name, format: "count"}));

export function examplesOf(examples: CellExample[], {sources}: Quality): string {
  return examples
    .map(({source, row, value}) => `“${value}” (${sources.length > 1 ? `${source}, ` : ""}row ${row})`)
    .join("; ");
}

/** The report is of all postings. */
export function whole({rows}: Quality): {fixed: true; total: number} {
  return {fixed: true, total: rows.postings};
}
