import {chosenValues, filterSearch, toggled, type Filters} from "../../../../core/filters.js";
import type {Group} from "../../findings/groups.js";
import {svg, type Content, type Markup} from "../../markup/markup.js";

export interface MapArea {
  /** The filter, and this area's value of it. */
  key: string;
  value: string;
  name: string;
  group: Group | undefined;
}

/** An area of a map as a link that adds it to its filter, or takes it out. */
export function filterLink(filters: Filters, {key, value, name, group}: MapArea, shape: Content): Markup {
  const chosen = chosenValues(filters, key);
  const tip =
    group?.tip ?? `${name}\n${chosen.length > 0 && !chosen.includes(value) ? "Not selected" : "Too few postings"}`;
  // What is written on the area must be part of its spoken name.
  const spoken = value === name ? tip : `${value}: ${tip}`;
  return svg`<a href="${filterSearch(toggled(filters, key, value)) || "?"}" data-filter="${key}" data-toggles="${value}"
    data-label="${value}" ${group && svg`data-value="${String(group.value)}"`} data-tip="${tip}" aria-label="${spoken}">${shape}</a>`;
}
