import type {TableSample} from "./sample.js";

const counterHeader = /^(?:unnamed:? ?\d+(?:\.\d+)?|index|level_0|__index_level_\d+__|web.scraper.order|#)$/i;

/** The columns that only number the rows, as an index that pandas wrote does. It may start again on each page. */
export function rowCounters(header: string[], sample: TableSample | undefined): string[] {
  return header.filter((column, at) => {
    if (counterHeader.test(column)) return true;
    const values = sample?.values(column) ?? [];
    // An index with no header has gaps where rows were filtered out.
    if (at === 0 && column === "column 1") return values.every((text) => /^\d+$/.test(text));
    const steps = values.filter((text, row) => row > 0 && Number(text) === Number(values[row - 1]) + 1);
    return steps.length >= Math.max(2, 0.8 * (values.length - 1)) && Number(values[0]) <= 1;
  });
}
