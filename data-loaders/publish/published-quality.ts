import type {CellExample, Quality} from "../../core/quality.js";
import {findingText, type Finding} from "../../core/verdicts.js";

/** A row whose cells have slipped may have its link in any of them. */
const address = /https?:\/\//i;

/** A suggested bound is a multiple of the one in force, which may come from the pay itself. */
function withoutBounds(finding: Finding): Finding {
  return {...finding, options: finding.options?.filter(({settings}) => !("thresholds" in settings))};
}

/** The quality report without the examples or figures of withheld columns, and with the site's published pay bounds. */
export function publishedQuality(
  quality: Quality,
  withheld: string[],
  {minSalary, maxSalary, lowOutlier, highOutlier}: Quality["pay"]["thresholds"]
): Quality {
  // A cell of pay may hold a whole range, so withholding any part of pay withholds all of its examples.
  const family = (column: string): string => column.replace(/^(salary|experience)_.*/, "$1");
  const hidden = new Set(withheld.map(family));
  const shown = <T extends {examples: CellExample[]}>(part: T): T => ({
    ...part,
    examples: part.examples.filter(
      (example) => !hidden.has(family(example.column)) && !address.test(JSON.stringify(example))
    )
  });
  const {pay} = quality;
  const hidesPay = withheld.includes("salary_avg");
  const findings = hidesPay ? quality.findings.map(withoutBounds) : quality.findings;
  const publishedText = new Map(
    quality.findings.map((finding, at) => [findingText(finding), findingText(findings[at]!)])
  );
  return {
    ...quality,
    findings,
    warnings: quality.warnings.map((text) => publishedText.get(text) ?? text),
    unreadable: quality.unreadable.map(shown),
    pay: {
      ...pay,
      thresholds: {minSalary, maxSalary, lowOutlier, highOutlier},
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
