import {greatest, rollup, sum} from "d3-array";
import type {SourceChange} from "../../core/facts/evidence.js";

export type BoardMonth = {month: string; board: string; postings: number};

const mostChanges = 3;

/**
 * The months at which one board's share of the next two months' postings is three times, or a third of, its share of the two
 * before, and at least 12 points from it. Of neighbouring months the sharpest is kept. The rows must be in order of month.
 */
export function findSourceChanges(rows: readonly BoardMonth[]): SourceChange[] {
  const months = [...new Set(rows.map(({month}) => month))];
  const sharesIn = (from: number, to: number): {total: number; shares: Map<string, number>} => {
    const chosen = new Set(months.slice(Math.max(0, from), to));
    const within = rows.filter(({month}) => chosen.has(month));
    const total = sum(within, ({postings}) => postings);
    const shares = rollup(
      within,
      (ofBoard) => sum(ofBoard, ({postings}) => postings) / total,
      ({board}) => board
    );
    return {total, shares};
  };
  const size = ({before, after}: SourceChange): number => Math.abs(after - before);
  const candidates = months.flatMap((month, index) => {
    const [earlier, later] = [sharesIn(index - 2, index), sharesIn(index, index + 2)];
    if (index === 0) return [];
    const chance = 2 * Math.sqrt(1 / earlier.total + 1 / later.total);
    const changes = [...new Set([...earlier.shares.keys(), ...later.shares.keys()])]
      .map((board) => ({month, board, before: earlier.shares.get(board) ?? 0, after: later.shares.get(board) ?? 0}))
      .filter((change) => size(change) >= Math.max(0.12, chance))
      .filter(({before, after}) => Math.max(before, after) >= 3 * Math.min(before, after));
    return greatest(changes, size) ?? [];
  });
  const kept: SourceChange[] = [];
  for (const change of candidates.sort((a, b) => size(b) - size(a))) {
    const isApart = kept.every(({month}) => Math.abs(months.indexOf(month) - months.indexOf(change.month)) > 1);
    if (isApart && kept.length < mostChanges) kept.push(change);
  }
  return kept.sort((a, b) => a.month.localeCompare(b.month));
}
