import {counted, format} from "../../../core/format.js";
import {states} from "../../../core/states.js";
import {againstGoingRate} from "./like-for-like.js";
import {lists} from "../../../core/market.js";
import {differClearly} from "../../../core/statistics/leaders.js";
import {countMargin, type Estimate} from "../../../core/statistics/margins.js";
import {periodNames, periodsOf} from "../../../core/statistics/periods.js";
import {homeCountry} from "../context/country-name.js";
import {minQuotes, type PageContext} from "../context/page-context.js";
import type {Profile} from "../../../core/profile.js";
import {payChangeSentence, shareChangeSentence} from "./change.js";

const ordinals = new Intl.PluralRules("en-US", {type: "ordinal"});
const endings: Partial<Record<Intl.LDMLPluralRule, string>> = {one: "st", two: "nd", few: "rd"};

const ordinal = (rank: number): string => format(rank, "count") + (endings[ordinals.select(rank)] ?? "th");

export const isAgency = ({kind, summary}: Profile): boolean => kind === "company" && summary.staffing_share! > 0.5;

export const hasPay = (page: PageContext, {summary}: Profile): boolean => summary.quoted >= minQuotes(page);

/** What holds nearly all the postings has no others to be compared with. */
export const isWholeMarket = (page: PageContext, {summary}: Profile): boolean =>
  summary.postings >= 0.95 * page.facts.postings;

function postingsOf({kind, name}: Profile): string {
  const relation = {occupation: "for", skill: "that ask for", state: "in", city: "in", company: "from"}[kind];
  return `Postings ${relation} ${name}`;
}

/** Its like-for-like figure, with its interval, where it has one. */
function premiumOf(page: PageContext, profile: Profile): [premium: number, low: number, high: number] | undefined {
  const {row} = profile;
  return row && row.premium !== null && !isWholeMarket(page, profile) ? [row.premium, row.low!, row.high!] : undefined;
}

/** The opening, which is the page's description too. */
export function profileAnswer(page: PageContext, profile: Profile): string {
  const isDoubtful = hasPay(page, profile) && profile.summary.set_aside > profile.summary.quoted / 2;
  const caution = " Take the median with care: most of its quotes look like a board’s own figures, or are outliers.";
  return payAnswer(page, profile) + (isDoubtful ? caution : "");
}

/** An employer's leads with what the same job pays there. */
function payAnswer(page: PageContext, profile: Profile): string {
  const {kind, name, summary} = profile;
  if (!hasPay(page, profile)) {
    const withheld = page.facts.withheldColumns.includes("salary_avg");
    const why = withheld
      ? "Their pay is not published"
      : `${summary.quoted > 0 ? "Too few quote" : "None quotes"} pay${summary.quoted > 0 ? " for a median" : ""}`;
    return `${postingsOf(profile)} number ${format(summary.postings, "count")}. ${why}.`;
  }
  const [median, atHome] = [summary.median, summary.home_median].map((pay) => page.format(pay, "exactMoney"));
  const isHomeApart =
    summary.home_quoted >= minQuotes(page) && Math.abs(summary.home_median! / summary.median! - 1) >= 0.03;
  const home = isHomeApart ? `, and ${atHome} in ${homeCountry(page)} alone` : "";
  const offer = `offer a median of ${median} a year${isPooled(page, profile) && summary.home_quoted > 0 ? ` across countries${home}` : ""}.`;
  const figures = premiumOf(page, profile);
  if (!figures) return `${postingsOf(profile)} ${offer}`;
  if (kind === "occupation")
    return `${postingsOf(profile)} ${offer} They pay ${compared(figures, "this site’s average job at the same level")}.`;
  return kind === "company"
    ? `For the same job, ${name} ${isAgency(profile) ? "advertises" : "pays"} ${compared(figures)}. Its postings ${offer}`
    : `${postingsOf(profile)} ${offer} For the same job, they pay ${compared(figures)}.`;
}

function compared([premium, low, high]: number[], baseline?: string): string {
  return againstGoingRate(premium!, [low!, high!], baseline);
}

function isPooled(page: PageContext, {kind, summary}: Profile): boolean {
  return kind !== "city" && summary.quoted >= minQuotes(page) && summary.abroad_quoted >= 0.05 * summary.quoted;
}

function countries(page: PageContext, profile: Profile): string | false {
  const {abroad_quoted: abroad, quoted} = profile.summary;
  return (
    isPooled(page, profile) &&
    `${format(abroad / quoted, "percent")} of the quotes are from outside ${homeCountry(page)}.`
  );
}

function likeForLike(page: PageContext, profile: Profile): string | false {
  const {kind, row} = profile;
  const figures = premiumOf(page, profile);
  if (!figures) {
    const voters = kind === "company" ? "job titles" : "employers";
    const lacks =
      kind !== "occupation" &&
      hasPay(page, profile) &&
      profile.list.some(({premium}) => premium !== null) &&
      !isWholeMarket(page, profile);
    return lacks && `It has too few comparable quotes or ${voters} to say how it pays for the same job.`;
  }
  const [premium, low, high] = figures.map((value) => format(value, "change"));
  const estimate = `${premium} (95% interval ${low} to ${high})`;
  const mostly = row!.mostly_from ? ` One employer, ${row!.mostly_from}, gave most of the quotes.` : "";
  if (kind === "occupation")
    return `Against all jobs here at the same level in the same country, its pay is ${estimate}.`;
  const caution = kind === "skill" ? " That does not show that learning it raises pay." : "";
  return `The going rate is what other employers offer for the same occupation and level in the same country. Against it, pay here is ${estimate}.${mostly}${caution}`;
}

function prices(page: PageContext, profile: Profile): string | false {
  const parity =
    profile.kind === "state" && page.facts.mainlyUs && states.find(({code}) => code === profile.value)?.parity;
  const [row] = profile.part("atNationalPrices");
  if (!parity || !row || !premiumOf(page, profile)) return false;
  const atNationalPrices = [row.premium, row.low, row.high].map(Number);
  return `Prices are ${format(parity / 100, "percent")} of the national level. Allowing for that, the same job pays ${compared(atNationalPrices)}.`;
}

/** Where chance may have set the order, the rank is a range; where that is wide, there is none. */
function demand(page: PageContext, {summary, row, list}: Profile): string {
  const count = `${counted(summary.postings, "posting")}, ${format(summary.postings / page.facts.postings, "percent")} of all`;
  if (!row || list.length < 2) return `${count}.`;
  const estimate = ({postings}: {postings: number}): Estimate => ({value: postings, margin: countMargin(postings)});
  const close = list.filter((other) => !differClearly(estimate(other), estimate(row)));
  const [best, worst] = [close[0]!.rank, list.indexOf(close.at(-1)!) + 1];
  if (close.length > 5) return `${count}.`;
  const place =
    close.length === 1 ? ordinal(row.rank) : `${ordinal(best)} ${close.length === 2 ? "or" : "to"} ${ordinal(worst)}`;
  return `${count}: ${place} among ${lists[row.list].many}.`;
}

export function demandChange(page: PageContext, profile: Profile): string | false {
  const periods = periodsOf(page.facts);
  if (!periods || isWholeMarket(page, profile)) return false;
  return shareChangeSentence("Its share of postings", profile.row, periodNames(periods));
}

export function payChange(page: PageContext, {row}: Profile): string | false {
  const periods = periodsOf(page.facts);
  return periods !== null && payChangeSentence(row, periodNames(periods));
}

/** What a reader should know beside the answer. `modelled` is what the pay model says of a skill. */
export function profileStanding(page: PageContext, profile: Profile, modelled?: string): string[] {
  const {summary} = profile;
  const {emptyColumns, placesRemoteWork} = page.facts;
  // Where remote jobs have no place, a place's share of them would be near 0%, and false.
  const knowsRemote =
    !emptyColumns.includes("remote_type") && (placesRemoteWork || !["state", "city"].includes(profile.kind));
  const remote = knowsRemote && `Remote or hybrid: ${format(summary.remote_share, "percent")}.`;
  return [
    isAgency(profile) &&
      "This is an agency, a board or a marketplace: most of its postings are for work at other employers.",
    countries(page, profile),
    likeForLike(page, profile),
    prices(page, profile),
    modelled && `The site’s model holds other skills equal too. ${modelled}`,
    [demand(page, profile), remote].filter(Boolean).join(" "),
    hasPay(page, profile) &&
      summary.set_aside > 0 &&
      `${format(summary.set_aside, "count")} of the ${counted(summary.quoted, "quote")} ${summary.set_aside === 1 ? "is doubtful or an outlier" : "are doubtful or outliers"}. Medians keep such quotes; like-for-like figures do not.`
  ].filter((sentence) => typeof sentence === "string");
}
