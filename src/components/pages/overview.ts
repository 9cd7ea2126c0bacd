import {counted, format, formatDate, listOf} from "../../../core/format.js";
import type {Headlines} from "../../../core/headlines.js";
import {basisOf, countPhrase} from "../context/basis.js";
import {differClearly} from "../../../core/statistics/leaders.js";
import {medianMargin} from "../../../core/statistics/margins.js";
import {html, type Markup} from "../markup/markup.js";
import type {PageContext} from "../context/page-context.js";
import {noFinding, sentence} from "../findings/finding.js";

type Scope = Record<"postings" | "quoted" | "employers" | "occupations" | "states" | "countries", number> &
  Record<"first_date" | "last_date", string | null> & {set_aside?: number};

function doubts(page: PageContext, count = 0): string {
  if (count === 0) return "";
  const [one, many] = page.facts.variedColumns.includes("pay_doubtful")
    ? [
        "looks like a job board's default or estimate, or is an outlier",
        "look like job boards' defaults or estimates, or are outliers"
      ]
    : ["is an outlier", "are outliers"];
  return `${format(count, "count")} of the figures ${count === 1 ? one : many}. Such figures count in plain medians, but not in like-for-like figures, best-paid lists or models.`;
}

/** What the postings are, in a paragraph. */
export function coverage(page: PageContext, scope: Scope): Markup {
  if (scope.postings === 0) return html`<p>No postings match these filters.</p>`;
  const parts = [
    scope.employers > 0 && counted(scope.employers, "employer"),
    scope.occupations > 0 && counted(scope.occupations, "occupation"),
    scope.states > 1 &&
      page.facts.comparesStates &&
      (scope.states > 50 ? `${scope.states} US states and districts` : counted(scope.states, "US state")),
    scope.countries > 1 && counted(scope.countries, "country", "countries")
  ].filter((part) => part !== false);
  const dates =
    scope.first_date &&
    scope.last_date &&
    `, posted between ${formatDate(scope.first_date)} and ${formatDate(scope.last_date)}`;
  const {filters, source} = basisOf(page, scope, true);
  const kind = `${source?.sampled ? "sampled " : ""}${page.facts.synthetic ? "synthetic " : ""}job posting`;
  const rest = filters.pay
    ? "The rest have imputed pay, which these figures include."
    : "Figures of pay use only those.";
  const pay = page.facts.withheldColumns.includes("salary_avg")
    ? "Their pay is not published."
    : scope.quoted === 0
      ? "None of them quotes pay."
      : scope.quoted === scope.postings
        ? scope.set_aside
          ? "All of them give a figure for pay."
          : "All of them quote pay."
        : `Pay is quoted in ${format(scope.quoted, "count")} of them (${format(scope.quoted / scope.postings, "percent")}). ${rest}`;
  return html`<p>The figures come from ${counted(scope.postings, kind)}${dates}${parts.length > 0 && `, and cover ${listOf(parts)}`}. ${pay} ${doubts(page, scope.set_aside)}</p>`;
}

export function experienceFinding(page: PageContext, figures: Headlines, path?: string): Markup {
  const gap = figures.experience_gap;
  if (gap === null) return noFinding;
  const medians = `${page.format(figures.senior.median, "money")} against ${page.format(figures.entry.median, "money")}`;
  const [senior, entry] = [figures.senior, figures.entry].map(({median, quoted}) => ({
    value: median!,
    margin: medianMargin(median!, {quotes: quoted})
  }));
  if (!differClearly(senior!, entry!)) return noFinding;
  const text = `Senior and principal postings pay ${format(Math.abs(gap), "percent")} ${gap < 0 ? "less" : "more"} than entry-level ones: a median of ${medians}.`;
  return sentence(
    page,
    text,
    `(${countPhrase(figures.senior.salaries + figures.entry.salaries, basisOf(page, figures, true))})`,
    path
  );
}
