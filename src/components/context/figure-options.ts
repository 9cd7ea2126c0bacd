/** What every chart takes. */
export interface FigureOptions {
  /** What the chart shows. */
  title?: string;
  /** The anchor and the name of downloads; by default the title's words. */
  id?: string;
  /** The sentence above the chart, in place of the one that the chart writes. */
  finding?: string;
  /** A line of small print under the chart. */
  note?: string;
  /** How the figure is made, for the fold under it. */
  method?: string;
  /**
   * What the figure looks at, such as "education". With it, a figure that finds nothing, or has one row, is not drawn, and
   * the line at the page's foot says "No clear difference by education." With `true`, it goes unlisted.
   */
  topic?: string | true;
  /** Whether a `finding` that the page wrote is worth drawing, in place of the chart's own test. */
  clear?: boolean;
  /** The caption's count, where it is not the sum of the rows' counts: a number, or all postings that pass the filters. */
  total?: number | "selection";
  /** Whether the chart is about pay; by default, whether it shows money. */
  pay?: boolean;
  /** For rows that come from no `sql` block and do not follow the filters. */
  fixed?: boolean;
  /** For a figure that never uses imputed pay, whatever the reader's switch says. */
  quotedOnly?: boolean;
  /** What to say in place of the usual reason when there is nothing to draw. */
  empty?: string;
  /** Leaves the figure out, with no word, where there is nothing to draw and no filter is on. */
  optional?: boolean;
  /** Whether its count is of quotes compared like for like. */
  comparable?: boolean;
}

/** A kind of chart, and its defaults. `reads` are the columns that it needs, where its query reads more. */
export interface Frame {
  kind: string;
  title: string;
  pay: boolean;
  reads?: string[];
}
