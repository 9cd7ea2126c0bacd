import {profileKinds, type ProfileKind} from "../../../../core/facts/navigation.js";
import type {FacetValues} from "../../../../core/filters.js";
import {format, inWords} from "../../../../core/format.js";
import {kindWords, profileName} from "../../../../core/profiles.js";
import {slug} from "../../../../core/slug.js";
import {html, type Markup} from "../../markup/markup.js";
import {minQuotes, profileLink, type PageContext} from "../../context/page-context.js";

const shownAtFirst = 15;

function section(page: PageContext, kind: ProfileKind, choices: FacetValues): Markup {
  const postings = new Map((choices[kind] ?? []).map((choice) => [choice.value, choice.postings]));
  const directory = (names: string[]): Markup =>
    html`<ul class="directory">${names.map(
      (name) =>
        html`<li><a href="${profileLink(page, kind, name)}">${profileName(kind, name)}</a> <span class="count">${format(postings.get(name), "count")}</span></li>`
    )}</ul>`;
  const names = page.facts.profiles[kind];
  const others = names
    .slice(shownAtFirst)
    .sort((a, b) => profileName(kind, a).localeCompare(profileName(kind, b), "en"));
  const heading =
    kind === "company" && page.facts.hasAgencies ? "Employers, agencies and boards" : inWords(kindWords[kind][1]);
  return html`<h2 id="${slug(kindWords[kind][1])}">${heading}</h2>${directory(names.slice(0, shownAtFirst))}
    ${others.length > 0 && html`<details class="others-${kind}"><summary>${others.length} more, A to Z</summary>${directory(others)}</details>`}`;
}

/** Links to every profile, each with its number of postings. */
export function profileIndex(page: PageContext, choices: FacetValues): Markup {
  const kinds = profileKinds.filter((kind) => page.facts.profiles[kind].length > 0);
  return kinds.length > 0
    ? html`${kinds.map((kind) => section(page, kind, choices))}<p class="notes">The number beside each name is its postings.</p>`
    : html`<p class="empty">No occupation, skill, place or employer has the ${minQuotes(page)} postings that a profile needs.</p>`;
}
