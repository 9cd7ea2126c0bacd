import {counted, format} from "../../../../core/format.js";
import {minQuotes, type PageContext} from "../../context/page-context.js";
import {homeCountry} from "../../context/country-name.js";
import {lists, maxListed, shareChange, type ListName, type MarketRow} from "../../../../core/market.js";
import {isMuchAbroad, isMuchDoubted, nameIn} from "./market-columns.js";
import {periodNames, type Periods} from "../../../../core/statistics/periods.js";
import {changeFinding} from "../../findings/change.js";

export function marketFinding(page: PageContext, rows: MarketRow[], list: ListName, periods: Periods | null): string {
  const {one, many} = lists[list];
  if (!periods || rows.length < 2 || rows.every((row) => shareChange(row) === null)) {
    const enough = `${rows.length === 1 ? "has" : "have"} ${minQuotes(page)} postings or more.`;
    return rows.length < maxListed
      ? `${counted(rows.length, one, many)} ${enough}`
      : `The ${maxListed} ${many} with most postings.`;
  }
  return changeFinding(rows.map((row) => ({...row, name: nameIn(row)})), one, `in ${periodNames(periods)[1]}`);
}

export function marketNotes(page: PageContext, rows: MarketRow[], periods: Periods | null): (string | false)[] {
  const has = (test: (row: MarketRow) => unknown): boolean => rows.some(test);
  const compared = rows.filter((row) => row.premium !== null);
  const [earlier, later] = periods ? periodNames(periods) : [];
  const {mixedCountries, abroadShare} = page.facts;
  return [
    "Rank is by postings, within each list.",
    page.filters().pay !== undefined && "Medians use quoted pay only.",
    has((row) => shareChange(row) !== null) &&
      `Changes set ${later} against ${earlier}; that of pay is like for like. Lines show the share of postings through both, from zero.`,
    compared.some(({list}) => list !== "occupation") &&
      "Like for like is pay against what other employers offer for the same occupation and level in the same country.",
    compared.some(({list}) => list === "occupation") &&
      "Like for like, an occupation is set against all jobs at the same level in the same country.",
    compared.length > 0 && "It leaves out doubtful quotes and outliers; the median keeps them.",
    (compared.length > 0 || periods !== null) &&
      `≈ marks what may be chance${periods ? ", one employer’s doing or a change of sources" : ""}.`,
    compared.some((row) => row.mostly_from) && "† One employer gave most of the quotes.",
    mixedCountries &&
      has((row) => row.list !== "city" && row.median !== null && row.abroad > 0) &&
      `Medians pool countries: ${format(abroadShare, "percent")} of the site’s postings lie outside ${homeCountry(page)}.`,
    has(isMuchAbroad) && `* A quarter or more of its postings lie outside ${homeCountry(page)}.`,
    has(isMuchDoubted) && "‡ Most of its quotes look like a board’s own figures, or are outliers.",
    has((row) => row.premium === null) && "A dash means too few quotes or employers."
  ];
}
