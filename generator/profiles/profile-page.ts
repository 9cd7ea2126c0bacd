import {filterSearch} from "../../core/filters.js";
import {inWords} from "../../core/format.js";
import {kindWords} from "../../core/profiles.js";
import {slug} from "../../core/slug.js";
import {payDistribution, percentileTiles} from "../../src/components/index.js";
import {html, type Content, type Markup} from "../../src/components/markup/markup.js";
import {link, type PageContext} from "../../src/components/context/page-context.js";
import {jobPostings, jobPayTable} from "../pay/profile-parts.js";
import type {WrittenGuide} from "../pay/write-guide.js";
import {nextMoves} from "./next-moves.js";
import {overTime, payWithin, skills, whoAndWhere} from "./profile-charts.js";
import {profileInBrief} from "./profile-in-brief.js";
import {hasPay, isAgency, profileAnswer, profileStanding} from "../../src/components/findings/profile-findings.js";
import {premiumSentence} from "../../src/components/pages/models/premiums.js";
import type {Profile} from "../../core/profile.js";

function section(heading: string, parts: Content[]): Content {
  return parts.some(Boolean) && html`<h2 id="section-${slug(heading)}">${heading}</h2>${parts}`;
}

/** A profile's content: plain HTML and SVG, from all postings. `pages` are those that the site has. */
export function profilePage(page: PageContext, profile: Profile, pages: string[], pay: WrittenGuide): Markup {
  const {kind, value, name, summary, isCharted} = profile;
  const filtered = ["salary", "skills", "geography", "market", "explore"]
    .filter((path) => pages.includes(path))
    .map(
      (path, i) =>
        html`${i > 0 && ", "}<a href="${link(page, path + filterSearch({[kind]: value}))}">${inWords(path)}</a>`
    );
  const moves = profile.part("nextMoves");
  const rest = isCharted
    ? [
        section("Over time", overTime(page, profile)),
        section("Pay in detail", payWithin(page, profile)),
        section("Skills", skills(page, profile)),
        section("Who advertises, and where", whoAndWhere(page, profile))
      ]
    : profileInBrief(page, profile);
  const distribution = isCharted && payDistribution(page, profile.part("steps"), {summary, step: page.facts.payStep});
  return html`<p class="kicker">${isAgency(profile) ? "Agency or board" : inWords(kindWords[kind][0])} profile, from all postings; filters do not apply</p>
    <h1>${name}</h1><p class="answer">${profileAnswer(page, profile)}</p>
    ${hasPay(page, profile) && [percentileTiles(page, summary), distribution]}
    <ul class="standing">${profileStanding(page, profile, profile.premium && premiumSentence(profile.premium)).map((sentence) => html`<li>${sentence}</li>`)}
      ${filtered.length > 0 && html`<li>Chart and filter these postings: ${filtered}.</li>`}</ul>
    ${section("Pay by level and place", [jobPayTable(page, pay, profile)])}
    ${section("Where to go next", [moves.length > 0 && nextMoves(page, moves, summary.postings)])}${rest}
    ${section("Who is hiring", [jobPostings(page, pay, profile)])}`;
}
