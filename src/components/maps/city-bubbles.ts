import {max, sum} from "d3-array";
import {scaleSqrt} from "d3-scale";
import {counted, format} from "../../../core/format.js";
import type {Row} from "../../../core/rows.js";
import {numberIn, requireColumns} from "../figure/columns.js";
import {figure, type FigureOptions} from "../figure/figure.js";
import {groupFrame, rankingFinding, toGroups, type GroupOptions} from "../figure/groups.js";
import {svg, type Markup} from "../markup/markup.js";
import {minQuotes, type PageContext} from "../page-context.js";
import {clampLabel} from "../charts/axis.js";
import {drawing} from "../charts/drawing.js";
import {shades} from "../charts/shades.js";

/** US cities sized by `postings` and shaded by `median` pay, from rows with `city`, `latitude`, `longitude` and `quoted`. */
export async function cityBubbles(page: PageContext, rows: Row[], given: FigureOptions = {}): Promise<Markup> {
  const {mapSize, project, stateShapes} = await import("./us-shapes.js");
  const options: GroupOptions = {
    finding: "{label} has the most postings: {value}.",
    ...given,
    label: "city",
    value: "postings",
    format: "count"
  };
  const frame = groupFrame(page, "cityBubbles", options);
  return figure(page, rows, options, frame, (basis) => {
    requireColumns(rows, "latitude", "longitude", "median", "quoted");
    const cities = toGroups(page, rows, options, basis).groups.flatMap((group) => {
      const point = project([numberIn(group.row, "longitude") ?? 0, numberIn(group.row, "latitude") ?? 0]);
      const median = numberIn(group.row, "quoted")! >= minQuotes(page) ? numberIn(group.row, "median") : undefined;
      return point ? [{...group, point, median}] : [];
    });
    if (cities.length === 0) return null;
    const medians = cities.flatMap((city) => city.median ?? []);
    const scale = medians.length > 0 ? shades(page, medians, {format: "dollars"}) : undefined;
    const radius = scaleSqrt([0, max(cities, (city) => city.value)!], [0, 30]);
    const bubbles = cities.map(({key, value, point, median, row, tip}) => {
      const pay = median
        ? `Median ${page.format(median, "exactDollars")} (${format(row.quoted, "count")} quoted)`
        : "Too few quotes for a median";
      return svg`<circle class="bubble ${median ? scale!.classOf(median) : "no-data"}" cx="${point[0]}" cy="${point[1]}"
        r="${Math.max(2, radius(value))}" data-label="${key}" data-value="${String(value)}" data-tip="${`${tip}\n${pay}`}"/>`;
    });
    const isClear = (city: (typeof cities)[number], index: number): boolean =>
      cities
        .slice(0, index)
        .every(({point}) => Math.abs(point[0] - city.point[0]) > 150 || Math.abs(point[1] - city.point[1]) > 45);
    const labels = cities
      .slice(0, 10)
      .filter(isClear)
      .map(({name, point, value}) => {
        const city = name.replace(/, \w\w$/, "");
        const x = clampLabel(point[0] / 2, city, mapSize.width / 2) * 2;
        return svg`<text class="place middle" x="${x}" y="${point[1] + radius(value)}" dy="1em">${city}</text>`;
      });
    const land = stateShapes.map(({path}) => svg`<path class="state land" d="${path}"/>`);
    const body = [land, bubbles, labels, scale?.legend(470, 0, 400)];
    const few = cities.length - medians.length;
    return {
      finding: rankingFinding(page, cities, options),
      drawing: drawing(options.title ?? frame.title, mapSize.width, {height: mapSize.height, body}, "map"),
      rows: cities.map(({row, median}) => ({...row, median: median ?? null})),
      columns: [
        {name: "city"},
        {name: "postings", format: "count"},
        {name: "median", format: "dollars"},
        {name: "quoted", format: "count"}
      ],
      count: sum(cities, (city) => city.value),
      notes: [
        `Area shows postings, and shade the median of ${basis.filters.pay ? "quoted or imputed" : "quoted"} pay.`,
        few > 0 && `Grey: ${counted(few, "city", "cities")} with fewer than ${minQuotes(page)} quoted salaries.`
      ]
    };
  });
}
