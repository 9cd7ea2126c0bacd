import type {CellExample, Quality} from "../../../core/quality.js";

export const countColumns = (...names: string[]): {name: string; format: "count"}[] =>
  names.map((name) => ({name, format: "count"}));

export function examplesOf(examples: CellExample[], {sources}: Quality): string {
  return examples
    .map(({source, row, value}) => `“${value}” (${sources.length > 1 ? `${source}, ` : ""}row ${row})`)
    .join("; ");
}

/** Chart options for a quality figure, which covers all postings and ignores the filters. */
export function overAllPostings({rows}: Quality): {fixed: true; total: number} {
  return {fixed: true, total: rows.postings};
}
