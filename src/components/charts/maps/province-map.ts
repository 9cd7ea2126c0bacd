import type {ProvinceShapes} from "../../../../core/facts/places.js";
import type {Row} from "../../../../core/rows.js";
import type {PageContext} from "../../context/page-context.js";
import {svg, type Markup} from "../../markup/markup.js";
import {cityLabels, fixedMapFontSize} from "./city-labels.js";
import {filterLink} from "./filter-link.js";
import {regionMap, type RegionMapOptions, type Regions} from "./region-map.js";

/** A choropleth of the main country's provinces. Its `shapes` are the page's variable `provinceShapes`. */
export function provinceMap(page: PageContext, rows: Row[], given: RegionMapOptions, shapes: ProvinceShapes): Markup {
  const {width, height, areas} = shapes;
  const draw: Regions["draw"] = (groups, scale, filters) => {
    const links = areas.map(({name, path}) => {
      const group = groups.find(({key}) => key === name);
      const shape = svg`<path class="state ${group ? scale.classOf(group.value) : "no-data"}" d="${path}"/>`;
      return filterLink(filters, {key: "province", value: name, name, group}, shape);
    });
    const named = groups.flatMap(({key}) =>
      areas.filter(({name}) => name === key).map(({name, centre}) => ({name, point: centre, radius: 0}))
    );
    const labels = svg`<g pointer-events="none">${cityLabels(named, width, fixedMapFontSize)}</g>`;
    return {height: height + 46, body: [links, labels, scale.legend(width / 2 - 200, height, 400)]};
  };
  const method = "Borders are Natural Earth’s. The table also has any province that is new, or far from the mainland.";
  return regionMap(page, rows, {method, ...given}, {kind: "province", width, draw});
}
