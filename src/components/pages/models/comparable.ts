import {extent} from "d3-array";
import {isBuiltIn} from "../../../../core/columns.js";
import {titleWords} from "../../../../core/estimator-details.js";
import {estimate, type Choice} from "../../../../core/estimator.js";
import type {Models} from "../../../../core/models.js";
import type {Row} from "../../../../core/rows.js";
import {literal, SqlFragment} from "../../../../core/sql-text.js";
import {dataTable} from "../../charts/data-table.js";
import {numberIn} from "../../context/columns.js";
import {html, type Markup} from "../../markup/markup.js";
import type {PageContext} from "../../context/page-context.js";
import {sourceOf} from "../../context/query-source.js";
import {noFigure} from "./model-figure.js";

/** Each input's weight in the similarity score. */
const weights = {title: 10, role: 4, employer: 3, place: 2, experience: 2, education: 0.5, skills: 1};
const maxWords = 12;

const indicator = (condition: string): string => `coalesce(${condition}, false)::integer`;

/** In a `sql` block: a posting's similarity to a reader's choice. It is 0 for another job, or an empty choice. */
export function likeness(page: PageContext, {estimator}: Models, choice: Choice): SqlFragment {
  if (!estimator) return new SqlFragment("0");
  const listed = estimate(estimator, {employer: choice.employer}).steps[0]?.value;
  const equals = (columns: string, value?: string | null): string | undefined =>
    value ? indicator(`${literal(value)} in (${columns})`) : undefined;
  const skills = (choice.skills ?? []).map((skill) => indicator(`list_contains(required_skills, ${literal(skill)})`));
  const areas = ["metro", "province"].filter((name) => isBuiltIn(page.facts.columns, name));
  const shares = {
    title: titleSimilarity(choice.title ?? ""),
    role: equals("occupation", choice.role),
    employer: equals("lower(company)", (listed ?? choice.employer)?.trim().toLowerCase()),
    place: equals(["state, country, city_name", ...areas].join(", "), choice.place),
    experience: equals("experience_level", choice.experience),
    education: equals("education_required", choice.education),
    skills: skills.length > 0 ? `(${skills.join(" + ")}) / ${skills.length}` : undefined
  };
  const terms = Object.entries(shares).flatMap(([name, share]) =>
    share ? [`${weights[name as keyof typeof weights]} * ${share}`] : []
  );
  const sameJob = [shares.title && `${shares.title} >= 0.5`, shares.role && `${shares.role} = 1`].filter(Boolean);
  const total = `(${terms.join(" + ") || "0"})`;
  return new SqlFragment(
    `round(${sameJob.length > 0 ? `${indicator(sameJob.join(" or "))} * ${total}` : total}::double, 3)`
  );
}

/** SQL for the Dice coefficient between the words of `title` and those of a posting's title. */
function titleSimilarity(title: string): string | undefined {
  const words = [...new Set(titleWords(title))].slice(0, maxWords);
  if (words.length === 0) return undefined;
  const theirs = String.raw`string_split_regex(lower(title), '[^\pL\pM\pN+#]+')`;
  const shared = words.map((word) => indicator(`list_contains(${theirs}, ${literal(word)})`));
  return `(2 * (${shared.join(" + ")}) / (${words.length} + coalesce(len(${theirs}), 0)))`;
}

/** Lists similar postings, from rows of title, company, place, posted_date and salary_avg. Empty with no choice. */
export function comparablePostings(page: PageContext, rows: Row[], {estimator}: Models, choice: Choice): Markup {
  if (!estimator || !Object.values(choice).some((value) => value?.length)) return noFigure;
  if (rows.length === 0 && sourceOf(rows)?.selection !== null)
    return html`<p class="notes">No posting with quoted pay is like this one.</p>`;
  const pay = new Set(extent(rows, (row) => numberIn(row, "salary_avg")).map((amount) => page.format(amount, "money")));
  const columns = [
    {name: "title"},
    {name: "company", heading: "Employer"},
    {name: "salary_avg", heading: "Pay", format: "money" as const},
    {name: "place"},
    {name: "posted_date", heading: "Posted"}
  ];
  return dataTable(page, rows, {
    title: "Comparable postings",
    pay: true,
    quotedOnly: true,
    total: rows.length,
    finding: `The closest ${rows.length === 1 ? "posting quotes" : "postings quote"} ${[...pay].join(" to ")}.`,
    columns: columns.filter(({name}) => rows.some((row) => row[name] !== null)),
    note: "Closest first, by title, role, employer, place, level and skills; then newest. They are examples, and pay plays no part in choosing them. The filters apply to this table alone."
  });
}
