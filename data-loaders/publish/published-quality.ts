import type {CellExample, Quality} from "../../core/quality.js";
import {configSchema} from "../../project/config.js";

function defaultBounds(): Quality["pay"]["thresholds"] {
  const {minSalary, maxSalary, lowOutlier, highOutlier} = configSchema.parse({}).thresholds;
  return {minSalary, maxSalary, lowOutlier, highOutlier};
}

/** The quality report without the cells, or the figures, of withheld columns. */
export function publishedQuality(quality: Quality, withheld: string[]): Quality {
  // A cell of pay may hold a whole range, so withholding any part of pay withholds all of its examples.
  const family = (column: string): string => column.replace(/^(salary|experience)_.*/, "$1");
  const hidden = new Set(withheld.map(family));
  const shown = <T extends {examples: CellExample[]}>(part: T): T => ({
    ...part,
    examples: part.examples.filter(({column}) => !hidden.has(family(column)))
  });
  const {pay} = quality;
  const hidesPay = withheld.includes("salary_avg");
  return {
    ...quality,
    warnings: quality.warnings.filter((warning) => !(hidesPay && warning.includes(" comes to a median of "))),
    notes: quality.notes.filter((note) => !(hidesPay && note.startsWith("Pay is valid from "))),
    unreadable: quality.unreadable.map(shown),
    pay: {
      ...pay,
      // Outside US dollars they come from the quartiles.
      thresholds: hidesPay && pay.currency !== "USD" ? defaultBounds() : pay.thresholds,
      byPeriod: hidesPay || withheld.includes("pay_period") ? [] : pay.byPeriod,
      invalid: pay.invalid.map(shown),
      doubtful: hidesPay || withheld.includes("board") ? {...pay.doubtful, boards: []} : pay.doubtful,
      outliers: shown(pay.outliers)
    },
    imputation: quality.imputation.map((level) =>
      hidesPay ? {...level, meanAbsoluteError: null, medianRelativeError: null} : level
    )
  };
}
