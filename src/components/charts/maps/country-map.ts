import type {Row} from "../../../../core/rows.js";
import {drawing} from "../drawing.js";
import {shades, type ShadeOptions} from "../shades.js";
import {numberIn} from "../../context/columns.js";
import {figure} from "../figure.js";
import {groupFrame, toGroups, type Group, type GroupOptions} from "../../findings/groups.js";
import {rankingVerdict} from "../../findings/ranking-finding.js";
import {svg, type Markup} from "../../markup/markup.js";
import type {PageContext} from "../../context/page-context.js";
import {filterLink} from "./filter-link.js";

/**
 * A choropleth of countries, each a link that filters the site. A country too small to draw, such as Mauritius, is a
 * dot if its row has `latitude` and `longitude`.
 */
export async function countryMap(
  page: PageContext,
  rows: Row[],
  given: Omit<GroupOptions, "label"> & {label?: string} & ShadeOptions
): Promise<Markup> {
  const {cityStates, world} = await import("./world-shapes.js");
  const options = {label: "country", ...given};
  const frame = groupFrame(page, "countryMap", options);
  return figure(page, rows, options, frame, (basis) => {
    const {groups, count, columns, notes} = toGroups(page, rows, options, basis);
    if (groups.length === 0) return null;
    const values = groups.map((group) => group.value);
    const scale = shades(page, values, options);
    const paths = new Map(world.land.map(({name, path}) => [name, path]));
    const shapeOf = ({key, value, row}: Group): Markup | null => {
      const className = `state ${scale.classOf(value)}`;
      if (paths.has(key)) return svg`<path class="${className}" d="${paths.get(key)}"/>`;
      const [longitude, latitude] = cityStates[key] ?? [numberIn(row, "longitude"), numberIn(row, "latitude")];
      const point = longitude !== undefined && latitude !== undefined && world.project([longitude, latitude]);
      return point ? svg`<circle class="${className}" cx="${point[0]}" cy="${point[1]}" r="5"/>` : null;
    };
    const areas = groups
      .toSorted((a, b) => Number(paths.has(b.key)) - Number(paths.has(a.key)))
      .flatMap((group) => {
        const shape = shapeOf(group);
        return shape
          ? filterLink(basis.filters, {key: "country", value: group.key, name: group.name, group}, shape)
          : [];
      });
    const rest = world.land.filter(({name}) => !groups.some(({key}) => key === name));
    const body = [
      svg`<path class="state no-data" d="${rest.map(({path}) => path).join("")}"/>`,
      areas,
      scale.legend(320, world.height, 400)
    ];
    return {
      ...rankingVerdict(page, groups, options),
      drawing: drawing(options.title ?? frame.title, world.width, {height: world.height + 46, body}, "map world"),
      rows: groups.map((group) => group.row),
      columns,
      count,
      key: "Choose a country to filter by it. Grey ones have no figure.",
      notes: [
        "Borders are Natural Earth’s.",
        areas.length < groups.length && "The table also has the countries that are too small to draw.",
        ...notes
      ]
    };
  });
}
