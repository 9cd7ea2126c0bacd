import {counted} from "../../../../core/format.js";
import type {Models} from "../../../../core/models.js";
import type {FigureOptions} from "../../context/figure-options.js";
import {html} from "../../markup/markup.js";

/** Rendered in place of a figure whose model is unavailable. `Models.reasons` says why. */
export const noFigure = html``;

/** The options that all model figures share: they are about quoted pay, and ignore the filters. */
export function ofModel(total: number): FigureOptions & {minimum: number} {
  return {fixed: true, pay: true, minimum: 0, total};
}

/** How many quotes the models leave out, if any. */
export function leftOutSentence({data: {doubtful, outliers}}: Models): string {
  const kinds = [
    doubtful > 0 &&
      `${counted(doubtful, "quote")} that ${doubtful === 1 ? "looks" : "look"} like a board's default or estimate`,
    outliers > 0 && counted(outliers, "outlier")
  ].filter(Boolean);
  return kinds.length > 0 ? `Left out: ${kinds.join(", and ")}.` : "";
}
