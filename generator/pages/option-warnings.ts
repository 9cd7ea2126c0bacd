import {readFileSync} from "node:fs";
import {choiceHint, suggest} from "../../project/suggest.js";
import type {Library} from "../../src/components/library.js";

/** Which argument of a chart holds its options, and each option's values where it has a fixed few. */
export type ChartOptions = Record<string, {argument: number; options: Record<string, string[] | null>}>;

export const chartOptionsFile = new URL("chart-options.json", import.meta.url);

const charts: ChartOptions = JSON.parse(readFileSync(chartOptionsFile, "utf8"));

/** What other chart libraries call our options. */
const otherNames: Record<string, string[]> = {
  top: ["limit", "max", "n", "head"],
  order: ["sort", "sortBy", "orderBy", "reverse"],
  series: ["color", "colour", "fill", "stroke", "group", "groupBy", "by", "z"],
  layout: ["stack", "stacked", "type", "barmode", "normalize"],
  note: ["caption", "subtitle", "description"],
  format: ["fmt", "yFmt", "yFormat"],
  label: ["x", "name", "category"],
  value: ["y"]
};

function faultsOf(chart: string, given: object): string[] {
  const {options} = charts[chart]!;
  const known = Object.keys(options);
  return Object.entries(given).flatMap(([name, value]) => {
    if (!known.includes(name)) {
      // Of two that are as near, the one of the same length is likelier: "titel" is "title", not "tie".
      const byLength = known.toSorted((a, b) => Math.abs(a.length - name.length) - Math.abs(b.length - name.length));
      const meant = known.find((option) => otherNames[option]?.includes(name)) ?? suggest(name, byLength);
      return `${chart} has no option "${name}". ${choiceHint(meant ?? name, known)}`;
    }
    const values = options[name];
    if (!values || typeof value !== "string" || values.includes(value)) return [];
    return `${chart}'s "${name}" cannot be "${value}". ${choiceHint(value, values)}`;
  });
}

/** The same library, which tells `warn` of each option that a chart would ignore. */
export function warningOfOptions(library: Library, warn: (message: string) => void): Library {
  const checked = Object.entries(charts).map(([chart, {argument}]) => [
    chart,
    (...values: never[]) => {
      const given: unknown = values[argument];
      if (given && typeof given === "object") faultsOf(chart, given).forEach((fault) => warn(fault));
      return library[chart]!(...values);
    }
  ]);
  return {...library, ...Object.fromEntries(checked)};
}
