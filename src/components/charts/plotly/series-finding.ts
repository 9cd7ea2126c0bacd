import {extent, greatest, group, least, sum} from "d3-array";
import {counted} from "../../../../core/format.js";
import {isClearChange, seriesChange} from "../../../../core/statistics/change.js";
import {differClearly, leadersOf} from "../../../../core/statistics/leaders.js";
import {minSeriesPoints} from "../../../../core/statistics/thresholds.js";
import {fill, namesOf, rankingFinding} from "../../findings/ranking-finding.js";
import type {PageContext} from "../../context/page-context.js";
import {totalsOf} from "./series-colors.js";
import type {Point, SeriesData} from "./series-data.js";
import type {SeriesOptions} from "./series-options.js";

interface Chart extends SeriesData {
  page: PageContext;
  options: SeriesOptions;
  isLine: boolean;
  write(value: number): string;
}

/** The sentence above a line or columns. */
export function seriesFinding(page: PageContext, data: SeriesData, options: SeriesOptions, isLine: boolean): string {
  if (options.finding !== undefined && !options.finding.includes("{")) return options.finding;
  const chart = {...data, page, options, isLine, write: (value: number) => page.format(value, options.format)};
  const {series, axis, addsUp} = data;
  const sentences: (string | false)[] = [];
  const hasNoTrend = axis.isPostingDate && !page.facts.givesTrend;
  if (series.length === 1 || (addsUp && options.layout !== "shares")) {
    const all = series.length === 1 ? series[0]!.points : totalsOf(page, series, options);
    const points = whole(all);
    const inAll = series.length > 1 ? " in all" : "";
    if (hasNoTrend) sentences.push(latest(chart, points, inAll));
    else if (!isLine || axis.kind === "category")
      sentences.push(wholeOnly(chart, points, all) + highest(chart, points, inAll));
    else sentences.push((series.length === 1 || !!options.finding) && trendSentence(chart, points));
  }
  if (series.length > 1) sentences.push(addsUp ? largestPart(chart) : usualLeader(chart));
  if (hasNoTrend) sentences.push("This data’s dates cannot show a trend.");
  return sentences
    .filter((sentence) => sentence !== false)
    .map((sentence) => sentence.replace(/^the week/, "The week"))
    .join(" ");
}

/** A span that the data covers only in part is not compared with whole ones. */
function whole(points: Point[]): Point[] {
  return points.some((point) => !point.partial) ? points.filter((point) => !point.partial) : points;
}

/** Says so where a span that was not compared lies above or below all that were. */
function wholeOnly({axis, options}: Chart, compared: Point[], all: Point[]): string {
  const reach = (points: Point[]): string => String(extent(points, ({value}) => value));
  return options.finding || reach(compared) === reach(all) ? "" : `Whole ${axis.noun}s only: `;
}

function latest({axis, write}: Chart, points: Point[], inAll: string): string {
  const {name, value, partial} = points.at(-1)!;
  const which = partial ? "" : `, the latest ${axis.noun === "day" ? "" : "whole "}${axis.noun} shown,`;
  return `${name}${which} stands at ${write(value)}${inAll}.`;
}

function highest({page, options}: Chart, points: Point[], inAll: string): string {
  const finding = options.finding ?? (inAll ? `{label} is highest, at {value}${inAll}.` : undefined);
  return rankingFinding(page, points, {...options, finding, label: options.x, value: ""});
}

function trendSentence(chart: Chart, points: Point[]): string {
  const {axis, options, write} = chart;
  const [first, last] = [points[0]!, points.at(-1)!];
  if (first === last) return `${first.name}: ${write(first.value)}.`;
  if (options.finding) {
    if (/\{(label|last)\}/.test(options.finding)) return highest(chart, points, "");
    const words = {start: first.name, startValue: write(first.value), end: last.name, endValue: write(last.value)};
    const isChance = first.value !== last.value && !differClearly(first, last);
    return fill(options.finding, words) + (isChance ? " That difference may be chance." : "");
  }
  const span = Math.floor(points.length / 3);
  const trend = seriesChange(
    points.map(({value}) => value),
    span
  );
  if (trend && isClearChange(trend.z) && write(trend.from) !== write(trend.to)) {
    const direction = trend.to > trend.from ? "Up" : "Down";
    const spans = counted(span, points.length < chart.series[0]!.points.length ? `whole ${axis.noun}` : axis.noun);
    return `${direction} from an average of ${write(trend.from)} over the first ${spans} to ${write(trend.to)} over the last ${span}.`;
  }
  const [low, high] = [least, greatest].map((pick) => write(pick(points, (point: Point) => point.value)!.value));
  if (low === high) return `Level, at ${low}.`;
  const verdict =
    points.length < minSeriesPoints ? `over too few ${axis.noun}s to show a trend` : "with no steady rise or fall";
  return `Between ${low} and ${high}, ${verdict}.`;
}

function largestPart({page, series, axis}: Chart): string {
  const parts = series.map(({name, isNamed, points}) => {
    const error = Math.sqrt(sum(points, (point) => (point.margin?.below ?? 0) ** 2));
    return {name, isNamed, value: sum(points, (point) => point.value), margin: {below: error, above: error}};
  });
  const total = sum(parts, (part) => part.value);
  const named = parts.filter((part) => part.isNamed);
  if (named.length === 0 || total <= 0 || parts.some((part) => part.value < 0)) return "";
  const top = greatest(named, (part) => part.value)!;
  const places = new Set(series.flatMap(({points}) => points.map(({x}) => x)));
  const everything = places.size > 1 ? `all ${axis.noun}s together` : "the whole";
  const share = page.format(top.value / total, "percent");
  if (leadersOf(named).length !== 1)
    return `No one series clearly leads: none that is named makes up over ${share} of ${everything}.`;
  const isOutdone = parts.some((part) => part.value >= top.value && part !== top);
  return `${top.name} is the largest ${isOutdone ? "named " : ""}part, at ${share} of ${everything}.`;
}

/** For series that do not add up: the one that is highest at most points of the x axis. */
function usualLeader({page, options, series, axis, notes}: Chart): string {
  const named = series.filter(({isNamed}) => isNamed);
  const cells = series.flatMap(({name, points}) => points.map((point) => ({...point, name})));
  const places = [...group(cells, (cell) => cell.x).values()].filter((own) => own.length > 1);
  const among = notes.some((note) => note.startsWith("The table has")) ? "Of those drawn, " : "";
  if (places.length === 0) return `No ${axis.noun} has two series to compare.`;
  if (places.length === 1) {
    const ranking = rankingFinding(page, places[0]!, {...options, finding: undefined, label: options.x, value: ""});
    return `${among}${axis.name(places[0]![0]!.x)}: ${ranking}`;
  }
  if (places.every((own) => own.every(({value}) => value === own[0]!.value)))
    return `${namesOf(series)} are equal in every ${axis.noun}.`;
  const winsOf = (name: string): number =>
    places.filter((own) =>
      own.some((cell) => cell.name === name && own.every((other) => other === cell || other.value < cell.value))
    ).length;
  const leader = greatest(named, ({name}) => winsOf(name));
  const wins = leader ? winsOf(leader.name) : 0;
  const isEveryPlace = places.length === new Set(cells.map(({x}) => x)).size;
  const all = counted(places.length, axis.noun) + (isEveryPlace ? "" : " that can be compared");
  if (wins * 2 <= places.length) return `${among}${among ? "no" : "No"} named series is highest in most of the ${all}.`;
  return `${among}${leader!.name} is highest in ${wins === places.length ? "all" : `${wins} of the`} ${all}.`;
}
