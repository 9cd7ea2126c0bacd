import type {QualityScore, RowSum} from "../../core/quality.js";

export interface ScoreCounts {
  rows: RowSum;
  parsedCells: number;
  unreadableCells: number;
  quoted: number;
  placed: number;
  dated: number;
  named: number;
}

/** A share to four decimals; 0 of nothing is 0. */
export function shareOf(part: number, whole: number): number {
  return whole === 0 ? 0 : Math.round((part / whole) * 1e4) / 1e4;
}

export function qualityScore({
  rows,
  parsedCells,
  unreadableCells,
  quoted,
  placed,
  dated,
  named
}: ScoreCounts): QualityScore {
  const filled = rows.read - rows.empty;
  const parts = [
    {
      name: "accepted",
      meaning: "Rows, other than empty ones, that were not rejected",
      share: shareOf(filled - rows.rejected, filled)
    },
    {
      name: "readable",
      meaning: "Dates, numbers and categories that could be read",
      share: parsedCells === 0 ? 1 : shareOf(parsedCells - unreadableCells, parsedCells)
    },
    {
      name: "pay",
      meaning: "Postings that quote valid pay, other than a board's default or estimate",
      share: shareOf(quoted, rows.postings)
    },
    {name: "place", meaning: "Postings with a known place", share: shareOf(placed, rows.postings)},
    {name: "date", meaning: "Postings with a posting date", share: shareOf(dated, rows.postings)},
    {name: "company", meaning: "Postings that name their company", share: shareOf(named, rows.postings)}
  ];
  const mean = parts.reduce((sum, {share}) => sum + share, 0) / parts.length;
  const formula = `100 × (${parts.map(({name}) => name).join(" + ")}) ÷ ${parts.length}`;
  return {value: Math.round(mean * 1000) / 10, formula, parts};
}
