import type {FormatName} from "../../../../core/format.js";
import type {GroupOptions} from "../../findings/groups.js";
import type {PeriodName} from "./periods.js";

export const layouts = ["stacked", "grouped", "shares"] as const;
export type SeriesLayout = (typeof layouts)[number];

export interface SeriesOptions extends Omit<GroupOptions, "label" | "value" | "order" | "series" | "layout"> {
  /** A column of dates, years, numbers or categories. */
  x: string;
  /** A list of columns gives a series for each. */
  y: string | string[];
  /** The column that names each row's series. */
  series?: string;
  /** By default, additive counts are stacked and other columns are grouped. */
  layout?: SeriesLayout;
  /** Aliases of `series` and `layout`, as other libraries name them. */
  color?: string;
  stacked?: boolean;
  /** The calendar unit of x, if it cannot be inferred from the dates and the query. */
  period?: PeriodName;
  xFormat?: FormatName;
  xLabel?: string;
  yLabel?: string;
  /** What a number along x counts, in the singular: "year". */
  unit?: string;
  /** Two columns between which to shade a single line. */
  band?: [string, string];
  /** Draws the line on which y equals x. A curve beside it may have several rows at one x. */
  diagonal?: boolean;
  /** Labelled vertical rules at these x values. */
  marks?: {x: string | number; label: string}[];
}
