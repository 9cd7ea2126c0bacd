import {readFileSync} from "node:fs";
import {choiceHint, suggest} from "../../project/suggest.js";
import type {Library} from "../../src/components/library.js";

/** For each chart: the index of its options argument, and each option's allowed values (null if unrestricted). */
export type ChartOptions = Record<string, {argument: number; options: Record<string, string[] | null>}>;

export const chartOptionsFile = new URL("chart-options.json", import.meta.url);

const charts: ChartOptions = JSON.parse(readFileSync(chartOptionsFile, "utf8"));

/** What other chart libraries call our options. */
const aliases: Record<string, string[]> = {
  top: ["limit", "max", "n", "head"],
  order: ["sort", "sortBy", "orderBy", "reverse"],
  series: ["color", "colour", "fill", "stroke", "group", "groupBy", "by", "z"],
  layout: ["stack", "stacked", "type", "barmode", "normalize"],
  note: ["caption", "subtitle", "description"],
  format: ["fmt", "yFmt", "yFormat"],
  label: ["x", "name", "category"],
  value: ["y"]
};

function optionWarnings(chart: string, given: object): string[] {
  const {options} = charts[chart]!;
  const known = Object.keys(options);
  return Object.entries(given).flatMap(([name, value]) => {
    if (!known.includes(name)) {
      // Break ties in edit distance by length: "titel" means "title", not "tie".
      const byLength = known.toSorted((a, b) => Math.abs(a.length - name.length) - Math.abs(b.length - name.length));
      const meant = known.find((option) => aliases[option]?.includes(name)) ?? suggest(name, byLength);
      return `${chart} has no option "${name}". ${choiceHint(meant ?? name, known)}`;
    }
    const values = options[name];
    if (!values || typeof value !== "string" || values.includes(value)) return [];
    return `${chart}'s "${name}" cannot be "${value}". ${choiceHint(value, values)}`;
  });
}

/** Wraps the library's charts so that they call `warn` for each unknown option or invalid value. */
export function withOptionWarnings(library: Library, warn: (message: string) => void): Library {
  const checked = Object.entries(charts).map(([chart, {argument}]) => [
    chart,
    (...values: never[]) => {
      const given: unknown = values[argument];
      if (given && typeof given === "object") optionWarnings(chart, given).forEach((message) => warn(message));
      return library[chart]!(...values);
    }
  ]);
  return {...library, ...Object.fromEntries(checked)};
}
