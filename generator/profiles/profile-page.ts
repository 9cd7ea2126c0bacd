import {filterSearch} from "../../core/filters.js";
import {inWords} from "../../core/format.js";
import {kindWords} from "../../core/profiles.js";
import {slug} from "../../core/slug.js";
import {payDistribution, percentileTiles} from "../../src/components/index.js";
import {html, type Content, type Markup} from "../../src/components/markup/markup.js";
import {link, profileLink, type PageContext} from "../../src/components/context/page-context.js";
import {jobPostings, jobPayTable} from "../pay/profile-parts.js";
import type {WrittenGuide} from "../pay/write-guide.js";
import {nextMoves} from "./next-moves.js";
import {overTime, payByLevel, payWithin, skills, whoAndWhere} from "./profile-charts.js";
import {profileInBrief} from "./profile-in-brief.js";
import {withoutHome} from "../../src/components/findings/groups.js";
import {hasPay, isAgency, profileAnswer, profileStanding} from "../../src/components/findings/profile-findings.js";
import type {Profile} from "../../core/profile.js";

/** A section that holds only the marks of left-out figures has no heading. */
function section(heading: string, ...parts: Content[]): Content {
  const [id, body] = [`section-${slug(heading)}`, html`${parts}`];
  const isDrawn = /<(figure|table|p|ul|ol)\b/.test(body.text);
  return isDrawn ? html`<h2 id="${id}">${heading}</h2>${body}` : html`<span id="${id}" hidden></span>${body}`;
}

/** Leads from a city to the labour market that most of its postings lie in. */
function metroLine(page: PageContext, profile: Profile): Content {
  const metro = profile.kind === "city" && profile.part("places")[0]?.metro;
  const href = metro && profileLink(page, "metro", String(metro));
  return (
    href &&
    html`<li>This city is part of <a href="${href}">the ${withoutHome(page, "metro", String(metro))} area</a>.</li>`
  );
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
  // The table of estimates answers the question of level, so typical pay by level stands in only where there is none.
  const payTable = jobPayTable(page, pay, profile);
  const rest = isCharted
    ? [
        section(
          "Pay in detail",
          !payTable && kind === "occupation" && payByLevel(page, profile),
          payWithin(page, profile)
        ),
        section("Skills", skills(page, profile)),
        section("Who advertises, and where", whoAndWhere(page, profile)),
        section("Over time", overTime(page, profile))
      ]
    : profileInBrief(page, profile, !payTable);
  const steps = profile.part("steps");
  const distribution = steps.length > 0 && payDistribution(page, steps, {summary, step: page.facts.payStep});
  return html`<p class="kicker">${isAgency(profile) ? "Agency or board" : inWords(kindWords[kind][0])} profile, from all postings; filters do not apply</p>
    <h1>${name}</h1><p class="answer">${profileAnswer(page, profile)}</p>
    ${hasPay(page, profile) && [percentileTiles(page, summary), distribution]}
    <ul class="standing">${profileStanding(page, profile).map((sentence) => html`<li>${sentence}</li>`)}${metroLine(page, profile)}
      ${filtered.length > 0 && html`<li>Chart and filter these postings: ${filtered}.</li>`}</ul>
    ${section("Pay by level and place", payTable)}
    ${section("Where to go next", moves.length > 0 && nextMoves(page, moves, summary.postings))}${rest}
    ${section("Who is hiring", jobPostings(page, pay, profile))}`;
}
