import {filterSearch} from "../../core/filters.js";
import {counted, format} from "../../core/format.js";
import type {PaySummary} from "../../core/headlines.js";
import type {SkillPremium} from "../../core/models.js";
import type {Row} from "../../core/rows.js";
import type {ProfileKind} from "../../core/facts/navigation.js";
import {states} from "../../core/states.js";
import {headingOf, nameOf} from "../../src/components/figure/table.js";
import {payDistribution, payRanges, percentileTiles, rankedBars} from "../../src/components/index.js";
import {html, type Content, type Markup} from "../../src/components/markup/markup.js";
import {premiumSentence} from "../../src/components/models/premiums.js";
import {link, minQuotes, type PageContext} from "../../src/components/page-context.js";
import type {ProfilePart} from "./profile-sql.js";

export type Ranks = Record<"demand_rank" | "demand_of" | "pay_of", number> & {pay_rank: number | null};

export interface Profile {
  kind: ProfileKind;
  name: string;
  parts: Record<ProfilePart, Row[]>;
  ranks: Ranks;
  premium: SkillPremium | undefined;
}

const ordinals = new Intl.PluralRules("en-US", {type: "ordinal"});
const endings: Partial<Record<Intl.LDMLPluralRule, string>> = {one: "st", two: "nd", few: "rd"};

function ordinal(rank: number): string {
  return format(rank, "count") + (endings[ordinals.select(rank)] ?? "th");
}

function summaryOf({parts}: Profile): PaySummary & {remote_share: number} {
  return parts.summary[0] as PaySummary & {remote_share: number};
}

/** The opening sentence, which is the page's description too. */
export function profileLead(page: PageContext, profile: Profile): string {
  const {postings, quoted, median} = summaryOf(profile);
  const name = nameOf(profile.kind, profile.name);
  const relation = {occupation: "are for", skill: "ask for", state: "are in"}[profile.kind];
  const pay =
    quoted >= minQuotes(page)
      ? `The ${format(quoted, "count")} that quote pay have a median of ${page.format(median, "exactDollars")}.`
      : "Too few quote pay for a median.";
  return `${counted(postings, "posting")} (${format(postings / page.facts.postings, "percent")} of all) ${relation} ${name}. ${pay}`;
}

function standing(page: PageContext, profile: Profile): string {
  const {kind, name, ranks} = profile;
  const {median, quoted, remote_share} = summaryOf(profile);
  const parity = kind === "state" && quoted >= minQuotes(page) && states.find(({code}) => code === name)?.parity;
  const byPay =
    ranks.pay_rank === null
      ? ""
      : `, and ${ordinal(ranks.pay_rank)} by median pay of the ${format(ranks.pay_of, "count")} with enough quotes`;
  return [
    ranks.demand_of > 1 &&
      `It is ${ordinal(ranks.demand_rank)} of ${counted(ranks.demand_of, kind)} by postings${byPay}.`,
    parity && `At national prices that median is worth ${page.format(median! / (parity / 100), "exactDollars")}.`,
    !page.facts.emptyColumns.includes("remote_type") &&
      `${format(remote_share, "percent")} of its postings say remote or hybrid.`
  ]
    .filter(Boolean)
    .join(" ");
}

/** A profile's content: plain HTML and SVG, from all postings. */
export function profilePage(page: PageContext, profile: Profile, pages: string[]): Markup {
  const {kind, name, parts, premium} = profile;
  const summary = summaryOf(profile);
  const ranking = (rows: Row[], label: string, title: string): Markup =>
    rankedBars(page, rows, {
      label,
      value: "postings",
      format: "count",
      total: summary.postings,
      title,
      finding: "{label} leads, with {value} postings."
    });
  const section = (heading: string, shown: boolean, content: () => Content): Content =>
    shown && html`<h2>${heading}</h2>${content()}`;
  const filtered = ["salary", "skills", "geography", "explore"]
    .filter((path) => pages.includes(path))
    .map(
      (path, i) =>
        html`${i > 0 && ", "}<a href="${link(page, path + filterSearch({[kind]: name}))}">${headingOf(page, path)}</a>`
    );
  const hasPay = summary.quoted >= minQuotes(page);
  return html`<p class="notes">${headingOf(page, kind)} profile, from all postings; filters do not apply</p>
    <h1>${nameOf(kind, name)}</h1><p>${profileLead(page, profile)} ${standing(page, profile)}</p>
    ${premium && html`<p>${premiumSentence(premium)} This is an association, from ${counted(premium.quoted, "posting")} with the skill and quoted pay.</p>`}
    ${hasPay && [percentileTiles(page, summary), payDistribution(page, parts.steps, {summary})]}
    ${filtered.length > 0 && html`<p>See these postings on other pages: ${filtered}.</p>`}
    ${section("Experience", hasPay, () => payRanges(page, parts.experience, {label: "experience_level", title: "Pay by experience", finding: "{label} postings pay a median of {value}; {last} ones, {lastValue}."}))}
    ${section("Related skills", parts.skills.length > 0, () =>
      rankedBars(page, parts.skills, {
        label: "skill",
        value: "share",
        format: "percent",
        total: summary.postings,
        title: "Skills that these postings ask for",
        finding: "{label} is in {value} of these postings."
      })
    )}
    ${section("Occupations", kind !== "occupation" && parts.occupations.length > 0, () => ranking(parts.occupations, "occupation", "Top occupations"))}
    ${section("Employers", parts.employers.length > 0, () => ranking(parts.employers, "company", "Top employers"))}
    ${section("Places", parts.places.length > 0, () => ranking(parts.places, "city", "Top cities"))}`;
}
