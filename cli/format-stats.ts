import {counted, format, formatIn} from "../core/format.js";
import type {Headlines, Side} from "../core/headlines.js";
import {alignColumns} from "./format-result.js";
import {printable} from "./printable.js";

export type Stats = Headlines & {currency: string; synthetic: boolean; inputs: string[]};

/** The headline figures, each with what it rests on, or with why there is none. */
export function formatStats(stats: Stats, minGroupQuotes: number): string {
  const money = (value: number | null): string => formatIn(stats.currency)(value, "exactMoney");
  const quotes = counted(stats.quoted, "quoted salary", "quoted salaries");
  const gap = (
    label: string,
    value: number | null,
    [high, over]: [string, Side],
    [low, under]: [string, Side]
  ): string[] => [
    label,
    format(value, "change"),
    `${high} (${counted(over.quoted, "quote")}) over ${low} (${counted(under.quoted, "quote")})` +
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
    ["Median pay", money(stats.median), quotes + interval],
    ...([10, 25, 75, 90] as const).map((rank) => [`  ${rank}th percentile`, money(stats[`p${rank}`])]),
    gap("Experience gap", stats.experience_gap, ["Senior and Principal", stats.senior], ["Entry", stats.entry]),
    gap(
      "Education premium",
      stats.education_premium,
      ["advanced degree", stats.advanced],
      ["bachelor's", stats.bachelors]
    ),
    gap("Company-size gap", stats.company_size_gap, ["Large", stats.large], ["Small", stats.small]),
    ["Growth potential", format(stats.growth_potential, "ratio"), `90th over 10th percentile of ${quotes}`],
    ["Remote availability", format(stats.remote_availability, "percent"), remote]
  ];
  return `${alignColumns(rows, [false, true, false]).join("\n")}\n`;
}
