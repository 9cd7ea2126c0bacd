import type {FormatName} from "../../../../core/format.js";
import type {GroupOptions} from "../../findings/groups.js";
import type {PeriodName} from "./periods.js";

export type SeriesLayout = "stacked" | "grouped" | "shares";

export interface SeriesOptions extends Omit<GroupOptions, "label" | "value" | "order" | "series" | "layout"> {
  /** A column of dates, years, numbers or categories. */
  x: string;
  /** A list of columns gives a series for each. */
  y: string | string[];
  /** The column that names each row's series. */
  series?: string;
  /** By default, columns of counts that add up are stacked, and all else stands side by side. */
  layout?: SeriesLayout;
  /** What other libraries call `series` and `layout`. */
  color?: string;
  stacked?: boolean;
  /** What a date along x stands for, where it cannot be told from the dates and the query. */
  period?: PeriodName;
  xFormat?: FormatName;
  /** Titles of the axes. */
  xLabel?: string;
  yLabel?: string;
  /** What a number along x counts, in the singular: "year". */
  unit?: string;
  /** Two columns between which to shade a single line. */
  band?: [string, string];
  /** Draws the line on which y equals x. A curve beside it may have several rows at one x. */
  diagonal?: boolean;
  /** Places along x to mark with a labelled rule. */
  marks?: {x: string | number; label: string}[];
}
