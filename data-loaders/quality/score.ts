import {mean} from "d3-array";
import type {QualityScore, RowSum} from "../../core/quality.js";

interface ScoreCounts {
  rows: RowSum;
  parsedCells: number;
  unreadableCells: number;
  quoted: number;
  placed: number;
  dated: number;
  named: number;
}

/** A share to four decimals; 0 of nothing is 0. */
export function roundedShare(part: number, whole: number): number {
  return whole === 0 ? 0 : Math.round((part / whole) * 1e4) / 1e4;
}

export function qualityScore(counts: ScoreCounts): QualityScore {
  const {rows, parsedCells, unreadableCells, quoted, placed, dated, named} = counts;
  const filled = rows.read - rows.empty;
  const parts = [
    {
      name: "accepted",
      meaning: "Rows, other than empty ones, that were not rejected",
      share: roundedShare(filled - rows.rejected, filled)
    },
    {
      name: "readable",
      meaning: "Dates, numbers and categories that could be read",
      share: parsedCells === 0 ? 1 : roundedShare(parsedCells - unreadableCells, parsedCells)
    },
    {
      name: "pay",
      meaning: "Postings that quote valid pay, other than doubtful pay",
      share: roundedShare(quoted, rows.postings)
    },
    {name: "place", meaning: "Postings with a known place", share: roundedShare(placed, rows.postings)},
    {name: "date", meaning: "Postings with a posting date", share: roundedShare(dated, rows.postings)},
    {name: "company", meaning: "Postings that name their company", share: roundedShare(named, rows.postings)}
  ];
  const average = mean(parts, ({share}) => share)!;
  const formula = `100 × (${parts.map(({name}) => name).join(" + ")}) ÷ ${parts.length}`;
  return {value: Math.round(average * 1000) / 10, formula, parts};
}
