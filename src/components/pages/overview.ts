import {counted, format, formatDate} from "../../../core/format.js";
import type {Headlines} from "../../../core/headlines.js";
import {basisOf, countPhrase} from "../figure/basis.js";
import {html, type Markup} from "../markup/markup.js";
import type {PageContext} from "../page-context.js";
import {noFinding, sentence} from "../text/finding.js";
import {listOf} from "../text/list-of.js";

type Scope = Record<"postings" | "quoted" | "employers" | "occupations" | "states" | "countries", number> &
  Record<"first_date" | "last_date", string | null>;

/** What the postings are, in a paragraph. */
export function coverage(page: PageContext, scope: Scope): Markup {
  if (scope.postings === 0) return html`<p>No postings match these filters.</p>`;
  const parts = [
    scope.employers > 0 && counted(scope.employers, "employer"),
    scope.occupations > 0 && counted(scope.occupations, "occupation"),
    scope.states > 0 &&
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
    : scope.quoted === scope.postings
      ? "All of them quote pay."
      : `Pay is quoted in ${format(scope.quoted, "count")} of them (${format(scope.quoted / scope.postings, "percent")}). ${rest}`;
  return html`<p>The figures come from ${counted(scope.postings, kind)}${dates}${parts.length > 0 && `, and cover ${listOf(parts)}`}. ${pay}</p>`;
}

export function experienceFinding(page: PageContext, figures: Headlines, path?: string): Markup {
  const gap = figures.experience_gap;
  if (gap === null) return noFinding;
  const medians = `${page.format(figures.senior.median, "dollars")} against ${page.format(figures.entry.median, "dollars")}`;
  const text = `Senior and principal postings pay ${format(Math.abs(gap), "percent")} ${gap < 0 ? "less" : "more"} than entry-level ones: ${medians}.`;
  return sentence(
    page,
    text,
    `(${countPhrase(figures.senior.salaries + figures.entry.salaries, basisOf(page, figures, true))})`,
    path
  );
}
