import type {FacetValues} from "../../../core/filters.js";
import {format} from "../../../core/format.js";
import type {ProfileKind} from "../../../core/facts/navigation.js";
import {nameOf} from "../figure/table.js";
import {html, type Markup} from "../markup/markup.js";
import {link, minQuotes, type PageContext} from "../page-context.js";

const headings: Record<ProfileKind, string> = {occupation: "Occupations", skill: "Skills", state: "States"};

/** Links to every profile, each with its number of postings. */
export function profileIndex(page: PageContext, choices: FacetValues): Markup {
  const sections = (Object.keys(headings) as ProfileKind[]).flatMap((kind) => {
    const postings = new Map(choices[kind]!.map((choice) => [choice.value, choice.postings]));
    const items = page.facts.profiles[kind]
      .toSorted(([a], [b]) => nameOf(kind, a).localeCompare(nameOf(kind, b), "en"))
      .map(
        ([name, path]) =>
          html`<li><a href="${link(page, path)}">${nameOf(kind, name)}</a> <span class="count">${format(postings.get(name), "count")}</span></li>`
      );
    return items.length > 0 ? html`<h2>${headings[kind]}</h2><ul class="directory">${items}</ul>` : [];
  });
  return sections.length > 0
    ? html`${sections}<p class="notes">The number beside each name is its postings.</p>`
    : html`<p class="empty">No occupation, skill or state has the ${minQuotes(page)} postings that a profile needs.</p>`;
}
