import {byCategory, findColumn, levelName} from "../../core/columns.js";
import type {ProfileKind} from "../../core/facts/navigation.js";
import {format, inWords} from "../../core/format.js";
import type {Profile, ProfilePart} from "../../core/profile.js";
import {kindWords, profileName} from "../../core/profiles.js";
import type {Row} from "../../core/rows.js";
import {profileLink, type PageContext} from "../../src/components/context/page-context.js";
import {likeForLikeLead, noFinding} from "../../src/components/findings/finding.js";
import {withoutHome} from "../../src/components/findings/groups.js";
import {demandChange} from "../../src/components/findings/profile-findings.js";
import {html, type Content, type Markup} from "../../src/components/markup/markup.js";
import {sparkline} from "../../src/components/pages/market/sparkline.js";
import {payWithinOptions} from "./profile-charts.js";
import {placeKind} from "./profile-sql.js";

const mostNamed = 5;

const inLine = (items: Content[]): Content =>
  items.length > 0 && items.map((item) => html`<span class="item">${item}</span> `);

/** What a larger profile draws, as a few lines of text. `withLevels` adds pay by experience. */
export function profileInBrief(page: PageContext, profile: Profile, withLevels: boolean): Markup {
  function named(part: ProfilePart, kind: ProfileKind, detail = (row: Row) => format(row.postings, "count")): Content {
    const items = profile
      .part(part)
      .slice(0, mostNamed)
      .map((row) => {
        const value = String(row[kind]);
        const [name, href] = [withoutHome(page, kind, profileName(kind, value)), profileLink(page, kind, value)];
        return html`${href ? html`<a href="${href}">${name}</a>` : name} <span class="count">${detail(row)}</span>`;
      });
    return inLine(items);
  }
  const inOrder = byCategory(findColumn(page.facts.columns, "experience_level"));
  const levels = profile
    .part("experience")
    .toSorted((a, b) => inOrder(String(a.experience_level), String(b.experience_level)))
    .map(
      (row) =>
        html`${levelName(String(row.experience_level))} ${page.format(row.median, "money")} <span class="count">from ${format(row.quoted, "count")} quotes</span>`
    );
  const {kind, row} = profile;
  const [demand, within, places] = [
    demandChange(page, profile),
    payWithinOptions(page, profile),
    placeKind(page.facts, kind)
  ];
  const lead = within ? likeForLikeLead(page, profile.part("payWithin"), within) : noFinding;
  const shareOf = ({share, usual}: Row): string =>
    format(share, "percent") + (usual ? `, against ${format(usual, "percent")} of all` : "");
  const lines: [string, Content][] = [
    ["Over time", demand && [row?.shares && sparkline(row.shares, true), ` ${demand}`]],
    ["Typical pay by experience", withLevels && levels.length > 1 && inLine(levels)],
    [inWords(`pay by ${within?.topic}`), lead !== noFinding && lead],
    [kind === "occupation" ? "Skills asked for" : "Skills that mark it out", named("skills", "skill", shareOf)],
    ["Postings by occupation", named("occupations", "occupation")],
    ["Postings by employer", named("employers", "company")],
    ["Postings by agency or board", named("agencies", "company")],
    [`Postings by ${places && kindWords[places][0]}`, places && kind !== "city" && named("places", places)]
  ];
  return html`<dl class="in-brief">${lines.map(([term, content]) => content && html`<dt>${term}</dt><dd>${content}</dd>`)}</dl>`;
}
