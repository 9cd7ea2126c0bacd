import {format} from "../../core/format.js";
import {kindWords} from "../../core/profiles.js";
import type {Row} from "../../core/rows.js";
import {likeForLike, payRanges, rankedBars} from "../../src/components/index.js";
import {inProse} from "../../src/components/findings/ranking-finding.js";
import {periodsOf} from "../../core/statistics/periods.js";
import {html, type Content} from "../../src/components/markup/markup.js";
import {minQuotes, type PageContext} from "../../src/components/context/page-context.js";
import {sourceMarks} from "../../src/components/pages/trends.js";
import {placeKind} from "./profile-sql.js";
import {demandChange, isWholeMarket, payChange} from "../../src/components/findings/profile-findings.js";
import type {Profile} from "../../core/profile.js";
import {trendLine} from "./trend-line.js";

export const levelsWithPay = (page: PageContext, profile: Profile): Row[] =>
  profile
    .part("experience")
    .filter((row) => row.experience_level !== "Unknown" && (row.quoted as number) >= minQuotes(page));

export function overTime(page: PageContext, profile: Profile): Content[] {
  const [demand, pay] = [demandChange(page, profile), payChange(page, profile)];
  const [months, premiums] = [profile.part("demand"), profile.part("payOverTime")];
  const period = (periodsOf(page.facts)?.length ?? 0) >= 5 ? "quarter" : "month";
  return [
    demand &&
      months.length > 1 &&
      trendLine(page, months, {
        title: "Share of postings by month",
        finding: demand,
        ...{x: "month", y: "share", count: "postings", format: "percent", period: "month"},
        note: sourceMarks(
          page,
          "A change is called clear only where neither chance, one employer nor a change of sources explains it."
        ).note
      }),
    pay &&
      (premiums.length < 3
        ? html`<p>${pay}</p>`
        : trendLine(page, premiums, {
            title: `Like-for-like pay by ${period}`,
            id: "pay-over-time",
            finding: pay,
            ...{x: "label", y: "premium", count: "compared", format: "change", period, pay: true, comparable: true},
            note: "Against the going rate over all dates, with each board’s own level taken out. The band is the 95% interval."
          }))
  ];
}

export function payWithin(page: PageContext, profile: Profile): Content[] {
  const by = (label: "state" | "city" | "occupation", rows: Row[]): Content =>
    rows.length > 1 &&
    !(label === "occupation" && isWholeMarket(page, profile)) &&
    likeForLike(page, rows, {
      label,
      top: 8,
      leftOut: "too_small",
      ...(profile.kind === "company" && {byTitle: true}),
      title: `Like-for-like pay by ${kindWords[label][0]}`,
      ...(label === "occupation" && {
        finding: "Pay here stands highest against the going rate for {label}: {value}.",
        tie: "Pay here stands highest against the going rate for {labels}, at {values}.",
        noLeader: "No occupation clearly does better here than the others, against its going rate."
      })
    });
  return [
    levelsWithPay(page, profile).length > 0 &&
      payRanges(page, profile.part("experience"), {
        label: "experience_level",
        title: "Pay by experience",
        finding: "{label} postings pay most, a median of {value}; {last} ones least, {lastValue}."
      }),
    by("occupation", profile.part("payByOccupation")),
    by(placeKind(page, profile.kind), profile.part("payByPlace"))
  ];
}

export function skills(page: PageContext, profile: Profile): Content[] {
  const [distinctive, common] = [profile.part("distinctive"), profile.part("skills")];
  const [first] = distinctive;
  const names = distinctive.slice(0, 3).map(({skill}) => String(skill));
  const total = profile.summary.postings;
  return [
    first &&
      rankedBars(page, distinctive, {
        ...{label: "skill", value: "lift", format: "ratio", total},
        title: "Skills that mark these postings out",
        // A word joiner keeps braces in a skill’s name from being read as a template.
        finding:
          `${inProse(names)} ${names.length > 1 ? "mark" : "marks"} these postings out: ${first.skill} is in ${format(first.share, "percent")} of them, against ${format(first.usual, "percent")} of all.`.replaceAll(
            "{",
            "{\u2060"
          ),
        details: [
          {name: "share", heading: "Here", format: "percent"},
          {name: "usual", heading: "In all postings", format: "percent"}
        ],
        note: "Bars show how many times as often each is asked for here as in all postings."
      }),
    common.length > 0 &&
      rankedBars(page, common, {
        ...{label: "skill", value: "share", format: "percent", total},
        title: "Skills that these postings ask for",
        finding: "{label} is asked for most, in {value} of these postings."
      })
  ];
}

export function whoAndWhere(page: PageContext, profile: Profile): Content[] {
  const agencies = profile.part("agencies").slice(0, 3);
  const apart = agencies.map(({company, postings}) => `${company} (${format(postings, "count")})`);
  const ranking = (rows: Row[], label: string, title: string, note?: string): Content =>
    rows.length > 0 &&
    rankedBars(page, rows, {
      ...{label, value: "postings", format: "count", total: profile.summary.postings, title, note},
      finding: "{label} leads, with {value} postings."
    });
  return [
    ranking(profile.part("occupations"), "occupation", "Top occupations"),
    ranking(
      profile.part("employers"),
      "company",
      "Top employers",
      apart[0] && `Agencies and boards, such as ${inProse(apart)}, are left out.`
    ),
    ranking(profile.part("places"), "city", "Top cities")
  ];
}
