import type {Row} from "../../../../core/rows.js";
import {stateName} from "../../../../core/states.js";
import type {PageContext} from "../../context/page-context.js";
import {svg, type Markup} from "../../markup/markup.js";
import {filterLink} from "./filter-link.js";
import {regionMap, type RegionMapOptions, type Regions} from "./region-map.js";

/** States too small to hold a label or take a click get a square off the coast, north to south. */
const smallStates = ["VT", "NH", "MA", "RI", "CT", "NJ", "DE", "MD", "DC"];

/** Label offsets for states whose centroid is a poor position. */
const nudges: Partial<Record<string, [number, number]>> = {
  FL: [14, 4],
  MI: [12, 22],
  LA: [-9, -4],
  HI: [-16, 14],
  CA: [-8, 0]
};

/** A choropleth of US states. */
export async function stateMap(page: PageContext, rows: Row[], given: RegionMapOptions): Promise<Markup> {
  const {mapSize, stateShapes} = await import("./us-shapes.js");
  const draw: Regions["draw"] = (groups, scale, filters) => {
    const drawState = ({code, path, centre}: (typeof stateShapes)[number]): Markup => {
      const group = groups.find(({key}) => key === code);
      const shade = group ? scale.classOf(group.value) : "no-data";
      const square = smallStates.indexOf(code);
      const [dx, dy] = nudges[code] ?? [0, 0];
      const [x, y] = square < 0 ? [centre[0] + dx, centre[1] + dy] : [mapSize.width - 24, 222 + square * 34];
      const shape = svg`<path class="state ${shade}" d="${path}"/>
        ${square >= 0 && svg`<rect class="state ${shade}" x="${x - 22}" y="${y - 15}" width="44" height="30"/>`}
        <text class="code middle on-${code === "HI" ? "no-data" : shade}" x="${x}" y="${y}" dy="0.35em">${code}</text>`;
      return filterLink(filters, {key: "state", value: code, name: stateName(code), group}, shape);
    };
    return {height: mapSize.height, body: [stateShapes.map(drawState), scale.legend(470, 0, 400)]};
  };
  return regionMap(page, rows, given, {kind: "state", width: mapSize.width, draw});
}
