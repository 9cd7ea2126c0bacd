import type {Row} from "../../../../core/rows.js";
import {stateName} from "../../../../core/states.js";
import {drawing} from "../drawing.js";
import {shades, type ShadeOptions} from "../shades.js";
import {figure} from "../figure.js";
import {groupFrame, toGroups, type GroupOptions} from "../../findings/groups.js";
import {likeForLikeFinding, likeForLikeGroups, likeForLikeOptions} from "../../findings/like-for-like.js";
import {rankingFinding} from "../../findings/ranking-finding.js";
import {svg, type Markup} from "../../markup/markup.js";
import type {PageContext} from "../../context/page-context.js";
import {filterLink} from "./filter-link.js";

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

/**
 * A choropleth of US states, each a link that filters the site. Accepts the `premium` of `like_for_like(…)` rows too.
 */
export async function stateMap(
  page: PageContext,
  rows: Row[],
  given: Omit<GroupOptions, "label"> & {label?: string} & ShadeOptions
): Promise<Markup> {
  const {mapSize, stateShapes} = await import("./us-shapes.js");
  const isLikeForLike = given?.value === "premium" && (!rows[0] || "compared" in rows[0]);
  const named = {label: "state", ...given};
  const options = isLikeForLike ? {middle: 0, ...likeForLikeOptions(named)} : named;
  const frame = groupFrame(page, "stateMap", options);
  return figure(page, rows, options, frame, (basis) => {
    const {groups, count, columns, notes} = (isLikeForLike ? likeForLikeGroups : toGroups)(page, rows, options, basis);
    if (groups.length === 0) return null;
    const values = groups.map((group) => group.value);
    const scale = shades(page, values, options);
    const drawState = ({code, path, centre}: (typeof stateShapes)[number]): Markup => {
      const group = groups.find(({key}) => key === code);
      const shade = group ? scale.classOf(group.value) : "no-data";
      const square = smallStates.indexOf(code);
      const [dx, dy] = nudges[code] ?? [0, 0];
      const [x, y] = square < 0 ? [centre[0] + dx, centre[1] + dy] : [mapSize.width - 24, 222 + square * 34];
      const shape = svg`<path class="state ${shade}" d="${path}"/>
        ${square >= 0 && svg`<rect class="state ${shade}" x="${x - 22}" y="${y - 15}" width="44" height="30"/>`}
        <text class="code middle on-${code === "HI" ? "no-data" : shade}" x="${x}" y="${y}" dy="0.35em">${code}</text>`;
      return filterLink(basis.filters, {key: "state", value: code, name: stateName(code), group}, shape);
    };
    const body = [stateShapes.map(drawState), scale.legend(470, 0, 400)];
    return {
      finding: (isLikeForLike ? likeForLikeFinding : rankingFinding)(page, groups, options),
      drawing: drawing(options.title ?? frame.title, mapSize.width, {height: mapSize.height, body}, "map"),
      rows: groups.map((group) => group.row),
      columns,
      count,
      notes: ["Choose states to filter by them; grey states have no figure.", ...notes]
    };
  });
}
