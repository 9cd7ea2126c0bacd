import type {Filters} from "../../../../core/filters.js";
import type {Row} from "../../../../core/rows.js";
import type {PageContext} from "../../context/page-context.js";
import {groupFrame, rankingVerdict, toGroups, type Group, type GroupOptions} from "../../findings/groups.js";
import {likeForLikeGroups, likeForLikeOptions, likeForLikeVerdict} from "../../findings/like-for-like.js";
import type {Markup} from "../../markup/markup.js";
import {drawing, type Picture} from "../drawing.js";
import {figure} from "../figure.js";
import {shades, type ShadeOptions, type Shades} from "../shades.js";

export type RegionMapOptions = Omit<GroupOptions, "label"> & {label?: string; claim?: string} & ShadeOptions;

/** One country's states or provinces. */
export interface Regions {
  kind: "state" | "province";
  width: number;
  draw(groups: Group[], scale: Shades, filters: Filters): Picture;
}

/** A choropleth whose regions are links that filter the site. Accepts the `premium` of `like_for_like(…)` rows too. */
export function regionMap(page: PageContext, rows: Row[], given: RegionMapOptions, regions: Regions): Markup {
  const {kind} = regions;
  const isLikeForLike = given?.value === "premium" && (!rows[0] || "compared" in rows[0]);
  const named = {label: kind, ...given};
  const options = isLikeForLike ? {middle: 0, ...likeForLikeOptions(named)} : named;
  const frame = groupFrame(page, `${kind}Map`, options);
  return figure(page, rows, options, frame, (basis) => {
    const {groups, count, columns, notes} = (isLikeForLike ? likeForLikeGroups : toGroups)(page, rows, options, basis);
    if (groups.length === 0) return null;
    const values = groups.map((group) => group.value);
    const picture = regions.draw(groups, shades(page, values, options), basis.filters);
    return {
      ...(isLikeForLike ? likeForLikeVerdict : rankingVerdict)(page, groups, options),
      drawing: drawing(options.title ?? frame.title, regions.width, picture, "map"),
      rows: groups.map((group) => group.row),
      columns,
      count,
      key: `Choose ${kind}s to filter by them. Grey ones have no figure.`,
      notes
    };
  });
}
