import {byCategory, findColumn} from "../../core/columns.js";
import type {ProfileKind} from "../../core/facts/navigation.js";
import {format} from "../../core/format.js";
import {kindWords, profileName} from "../../core/profiles.js";
import type {Row} from "../../core/rows.js";
import {isClearChange} from "../../core/statistics/change.js";
import {differsFromGoingRate} from "../../core/statistics/like-for-like.js";
import {sparkline} from "../../src/components/pages/market/sparkline.js";
import {html, type Content, type Markup} from "../../src/components/markup/markup.js";
import {profileLink, type PageContext} from "../../src/components/context/page-context.js";
import {levelsWithPay} from "./profile-charts.js";
import {placeKind} from "./profile-sql.js";
import {demandChange, payChange} from "../../src/components/findings/profile-findings.js";
import type {Profile, ProfilePart} from "../../core/profile.js";

const mostNamed = 5;

const inLine = (items: Content[]): Content =>
  items.length > 0 && items.map((item) => html`<span class="item">${item}</span> `);

/** What a larger profile draws, as a few lines of text. Lists go by postings, so that none ranks pay on thin evidence. */
export function profileInBrief(page: PageContext, profile: Profile): Markup {
  function named(rows: Row[], kind: ProfileKind, detail: (row: Row) => string): Content {
    const items = rows.slice(0, mostNamed).map((row) => {
      const value = String(row[kind] ?? row.label);
      const [name, href] = [profileName(kind, value), profileLink(page, kind, value)];
      return html`${href ? html`<a href="${href}">${name}</a>` : name} <span class="count">${detail(row)}</span>`;
    });
    return inLine(items);
  }
  const commonest = (part: ProfilePart, kind: ProfileKind): Content =>
    named(profile.part(part), kind, ({postings}) => format(postings, "count"));
  const payBy = (part: ProfilePart, kind: ProfileKind): [string, Content] => [
    `Pay against the going rate, by ${kindWords[kind][0]}`,
    named(
      profile.part(part).toSorted((a, b) => (b.postings as number) - (a.postings as number)),
      kind,
      ({premium, low, high}) =>
        differsFromGoingRate(low, high) ? format(premium, "change") : "no clear difference"
    )
  ];
  const inOrder = byCategory(findColumn(page.facts.columns, "experience_level"));
  const levels = levelsWithPay(page, profile)
    .sort((a, b) => inOrder(String(a.experience_level), String(b.experience_level)))
    .map(
      (row) =>
        html`${String(row.experience_level)} ${page.format(row.median, "money")} <span class="count">from ${format(row.quoted, "count")} quotes</span>`
    );
  const {row} = profile;
  const [demand, pay] = [demandChange(page, profile), payChange(page, profile)];
  const lines: [string, Content][] = [
    ["Over time", demand && [row?.shares && sparkline(row.shares, isClearChange(row.share_z)), ` ${demand} `, pay]],
    ["Median pay by experience", inLine(levels)],
    payBy("payByOccupation", "occupation"),
    payBy("payByPlace", placeKind(page, profile.kind)),
    [
      "Skills that mark it out",
      named(
        profile.part("distinctive"),
        "skill",
        ({share, usual}) => `${format(share, "percent")}, against ${format(usual, "percent")} of all`
      )
    ],
    ["Postings by occupation", commonest("occupations", "occupation")],
    ["Postings by employer", commonest("employers", "company")],
    ["Postings by agency or board", commonest("agencies", "company")],
    ["Postings by city", commonest("places", "city")]
  ];
  return html`<dl class="in-brief">${lines.map(([term, content]) => content && html`<dt>${term}</dt><dd>${content}</dd>`)}</dl>`;
}
