import {format} from "../../../../core/format.js";
import {lists, shareChange, type ListName, type MarketRow} from "../../../../core/market.js";
import {isClearChange} from "../../../../core/statistics/change.js";
import {periodNames, type Periods} from "../../../../core/statistics/periods.js";
import {minQuotes, type PageContext} from "../../context/page-context.js";
import {changeFinding} from "../../findings/change.js";
import {inProse} from "../../findings/ranking-finding.js";
import {nameIn} from "./market-columns.js";

/** Names those that gained or lost share, or else the first row. */
export function marketFinding(rows: MarketRow[], list: ListName, periods: Periods | null): string {
  if (periods && rows.length > 1 && rows.some((row) => isClearChange(row.share_z))) {
    const named = rows.map((row) => ({...row, name: nameIn(row)}));
    return changeFinding(named, lists[list].one, `in ${periodNames(periods)[1]}`);
  }
  const first = rows.filter(({rank}) => rank === 1);
  const [names, postings] = [inProse(first.map(nameIn)), format(first[0]!.postings, "count")];
  if (rows.length === 1) return `${names} has ${postings} postings.`;
  if (first.length > 1) return `${names} lead, with ${postings} postings each.`;
  return `${names} leads, with ${postings} postings, or ${format(first[0]!.share, "percent")} of all.`;
}

export function marketNotes(page: PageContext, rows: MarketRow[], periods: Periods | null): (string | false)[] {
  const compared = rows.filter((row) => row.premium !== null);
  const [earlier, later] = periods ? periodNames(periods) : [];
  return [
    `Rank is by postings, among the names in each list that have ${minQuotes(page)} or more.`,
    rows.some((row) => shareChange(row) !== null) &&
      `Changes set ${later} against ${earlier}; that of pay is like for like. Lines show the share of postings through both, from zero. A change is grey too where one employer or a change of sources may explain it.`,
    compared.some(({list}) => list !== "occupation") &&
      "Like for like is pay against what other employers offer for the same occupation and level.",
    compared.some(({list}) => list === "occupation") &&
      "Like for like, an occupation is set against all jobs at the same level.",
    rows.some((row) => row.premium === null) &&
      "A dash means too few quotes or advertisers in the market shown. Soft skills get no like-for-like figure."
  ];
}
