import {chosenValues, filterSearch, toggled, type Filters} from "../../../../core/filters.js";
import type {Group} from "../../findings/groups.js";
import {svg, type Content, type Markup} from "../../markup/markup.js";

export interface MapArea {
  /** The filter's key, and the value that selects this area. */
  key: string;
  value: string;
  name: string;
  group: Group | undefined;
}

/** Wraps a map area in a link that toggles it in the filters. */
export function filterLink(filters: Filters, {key, value, name, group}: MapArea, shape: Content): Markup {
  const chosen = chosenValues(filters, key);
  const tip =
    group?.tip ?? `${name}\n${chosen.length > 0 && !chosen.includes(value) ? "Not selected" : "Too few postings"}`;
  // The accessible name must include the visible label (WCAG 2.5.3).
  const spoken = value === name ? tip : `${value}: ${tip}`;
  return svg`<a href="${filterSearch(toggled(filters, key, value)) || "?"}" data-filter="${key}" data-toggles="${value}"
    data-label="${value}" ${group && svg`data-value="${String(group.value)}"`} data-tip="${tip}" aria-label="${spoken}">${shape}</a>`;
}
