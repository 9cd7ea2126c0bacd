import {greatest, max, rollups, sum} from "d3-array";
import {scaleSqrt} from "d3-scale";
import {counted, format} from "../../../../core/format.js";
import {kindWords} from "../../../../core/profiles.js";
import type {Row} from "../../../../core/rows.js";
import {drawing, responsive, wideWidth, type Canvas, type Picture} from "../drawing.js";
import {shades, type Shades} from "../shades.js";
import {labelSize} from "../text-size.js";
import {numberIn, requireColumns} from "../../context/columns.js";
import {groupFrame, toGroups, type Group, type GroupOptions} from "../../findings/groups.js";
import {rankingVerdict} from "../../findings/ranking-finding.js";
import {svg, type Markup} from "../../markup/markup.js";
import {minQuotes, type PageContext} from "../../context/page-context.js";
import type {Basemap} from "./basemap.js";
import {cityLabels, fixedMapFontSize} from "./city-labels.js";
import {inCountry} from "../../context/country-name.js";
import type {FigureOptions} from "../../context/figure-options.js";
import {figure} from "../figure.js";

type City = Group & {degrees: [number, number]; median: number | undefined};

/** Either a fixed-size map that is scaled, or a country outline that is projected separately for each width. */
type MapSource = {country: string | null} & ({fixed: Basemap} | {fitted(canvas: Canvas): Basemap});

/** A country with at least this share of the postings gets its own map. Otherwise the world map is used. */
const minCountryShare = 0.7;
const legendHeight = 46;

/**
 * Cities sized by `postings` and shaded by `median` pay, from rows with `city`, `latitude`, `longitude` and `quoted`.
 * Their `country` chooses the map; without that column it is the United States. `label` names a column in place of `city`.
 */
export async function cityBubbles(
  page: PageContext,
  rows: Row[],
  given: FigureOptions & {label?: string} = {}
): Promise<Markup> {
  requireColumns(rows, "latitude", "longitude", "median", "quoted");
  const source = await chooseMap(rows);
  const options: GroupOptions = {
    finding: "{label} has the most postings: {value}.",
    tie: "{labels} have the most postings: {values}.",
    label: "city",
    ...given,
    value: "postings",
    format: "count"
  };
  const frame = groupFrame(page, "cityBubbles", options);
  return figure(page, rows, options, frame, (basis) => {
    const {groups} = toGroups(page, rows, options, basis);
    const widest = "fixed" in source ? source.fixed : source.fitted({width: wideWidth, narrow: false});
    const isInside = ({row}: Group): boolean => !source.country || (row.country ?? source.country) === source.country;
    const cities = groups.flatMap((group): City[] => {
      const {row} = group;
      const degrees = [numberIn(row, "longitude"), numberIn(row, "latitude")] as [number, number];
      const median = numberIn(row, "quoted")! >= minQuotes(page) ? numberIn(row, "median") : undefined;
      return isInside(group) && degrees.every(Number.isFinite) && widest.project(degrees)
        ? [{...group, degrees, median}]
        : [];
    });
    if (cities.length === 0) return null;
    const medians = cities.flatMap((city) => city.median ?? []);
    const scale = medians.length > 0 ? shades(page, medians, {format: "money"}) : undefined;
    const title = options.title ?? frame.title;
    const abroad = groups.filter((group) => !isInside(group)).length;
    const [few, undrawn] = [cities.length - medians.length, groups.length - abroad - cities.length];
    const pay =
      "all_quoted" in rows[0]!
        ? "typical pay"
        : `the plain median of ${basis.filters.pay ? "quoted or imputed" : "quoted"} pay`;
    const places = (count: number): string =>
      counted(count, ...kindWords[options.label === "metro" ? "metro" : "city"]);
    return {
      // Rank all cities, including those off the map, so that cropping cannot change the leader.
      ...rankingVerdict(page, groups, options),
      drawing:
        "fixed" in source
          ? drawing(title, widest.width, bubbles(page, cities, widest, scale, fixedMapFontSize), "map")
          : responsive(title, (canvas) => bubbles(page, cities, source.fitted(canvas), scale, labelSize)),
      rows: groups.map(({row}) => (numberIn(row, "quoted")! >= minQuotes(page) ? row : {...row, median: null})),
      columns: [
        {name: options.label},
        {name: "postings", format: "count"},
        {name: "median", format: "money"},
        {name: "quoted", format: "count"}
      ],
      count: sum(groups, (group) => group.value),
      key: scale ? `Area shows postings, and shade ${pay}.` : "Area shows postings.",
      notes: [
        scale && few > 0 && `Grey: ${places(few)} with fewer than ${minQuotes(page)} quoted salaries.`,
        abroad > 0 && `The table also has ${places(abroad)} outside ${inCountry(source.country!)}.`,
        undrawn > 0 && `${places(undrawn)} in the table could not be put on the map.`
      ]
    };
  });
}

/** Chooses the map, and imports only the atlas that it needs. */
async function chooseMap(rows: Row[]): Promise<MapSource> {
  const postingsOf = (some: Row[]): number => sum(some, (row) => numberIn(row, "postings"));
  const totals = rollups(rows, postingsOf, (row) => String(row.country ?? "United States"));
  const [country, postings] = greatest(totals, ([, total]) => total) ?? ["United States", 0];
  if (postings >= minCountryShare * postingsOf(rows)) {
    if (country === "United States") return {country, fixed: (await import("./us-shapes.js")).unitedStates};
    const {countryBasemap, hasOutline} = await import("./country-shapes.js");
    if (hasOutline(country))
      return {country, fitted: ({width, narrow}) => countryBasemap(country, width, narrow ? 460 : 640)};
  }
  return {country: null, fixed: (await import("./world-shapes.js")).world};
}

function bubbles(
  page: PageContext,
  cities: City[],
  map: Basemap,
  scale: Shades | undefined,
  fontSize: number
): Picture {
  const radius = scaleSqrt([0, max(cities, (city) => city.value)!], [0, Math.min(map.width / 16, map.height / 21)]);
  const placed = cities.flatMap((city) => {
    const point = map.project(city.degrees);
    return point ? [{...city, point, radius: Math.max(2, radius(city.value))}] : [];
  });
  const circles = placed.map(({key, value, point, radius, median, row, tip}) => {
    const pay = median
      ? `\nMedian ${page.format(median, "exactMoney")} (${format(row.quoted, "count")} quoted)`
      : scale && "\nToo few quotes for a median";
    const shade = median ? scale!.classOf(median) : scale ? "no-data" : "shade-3";
    return svg`<circle class="bubble ${shade}" cx="${point[0]}" cy="${point[1]}" r="${radius}"
      data-label="${key}" data-value="${String(value)}" data-tip="${tip + (pay ?? "")}"/>`;
  });
  const land = svg`<g transform="scale(${1 / map.detail})">${map.land.map(({path}) => svg`<path class="state land" d="${path}"/>`)}</g>`;
  const legendWidth = Math.min(400, map.width - 40);
  const legend = scale?.legend((map.width - legendWidth) / 2, map.height, legendWidth);
  return {
    height: map.height + (scale ? legendHeight : 0),
    body: [land, circles, cityLabels(placed, map.width, fontSize), legend]
  };
}
