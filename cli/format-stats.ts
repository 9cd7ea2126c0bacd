import {counted, format, formatIn} from "../core/format.js";
import type {Headlines, Side} from "../core/headlines.js";
import {alignColumns} from "./format-result.js";
import {printable} from "./printable.js";

export type Stats = Headlines & {typical_pay: number | null; currency: string; synthetic: boolean; inputs: string[]};

/** A text table of the headline figures, each with its sample size or the reason that it is missing. */
export function formatStats(stats: Stats, minGroupQuotes: number): string {
  const money = (value: number | null): string => formatIn(stats.currency)(value, "exactMoney");
  const quotes = counted(stats.quoted, "quoted salary", "quoted salaries");
  const gapRow = (
    label: string,
    value: number | null,
    [upperName, upper]: [string, Side],
    [lowerName, lower]: [string, Side]
  ): string[] => [
    label,
    format(value, "change"),
    `${upperName} (${counted(upper.quoted, "quote")}) over ${lowerName} (${counted(lower.quoted, "quote")})` +
      (value === null ? `; each needs ${minGroupQuotes}` : "")
  ];
  const interval = stats.low === null ? "" : `; 95% interval ${money(stats.low)} to ${money(stats.high)}`;
  const remote =
    stats.remote_stated === 0
      ? "no posting says where the work is done"
      : `${format(stats.remote_postings)} of ${counted(stats.postings, "posting")} are remote or hybrid`;
  const rows = [
    [
      "Postings",
      format(stats.postings),
      stats.synthetic ? "synthetic sample, not real postings" : printable(stats.inputs.join(", "))
    ],
    ["Typical pay", money(stats.typical_pay), "the overview's figure, without doubtful quotes or outliers"],
    ["Median pay", money(stats.median), quotes + interval],
    ...([10, 25, 75, 90] as const).map((rank) => [`  ${rank}th percentile`, money(stats[`p${rank}`])]),
    gapRow("Experience gap", stats.experience_gap, ["Senior and Principal", stats.senior], ["Entry", stats.entry]),
    gapRow(
      "Education premium",
      stats.education_premium,
      ["advanced degree", stats.advanced],
      ["bachelor's", stats.bachelors]
    ),
    gapRow("Company-size gap", stats.company_size_gap, ["Large", stats.large], ["Small", stats.small]),
    ["Growth potential", format(stats.growth_potential, "ratio"), `90th over 10th percentile of ${quotes}`],
    ["Remote availability", format(stats.remote_availability, "percent"), remote]
  ];
  return `${alignColumns(rows, [false, true, false]).join("\n")}\n`;
}
