import type {Row} from "../../../../core/rows.js";
import {likeForLike} from "../../charts/like-for-like.js";
import type {FigureOptions} from "../../context/figure-options.js";
import type {Markup} from "../../markup/markup.js";
import type {PageContext} from "../../context/page-context.js";

export const priceAdjustedWords = {
  title: "Like-for-like pay at national prices",
  finding: "For the same job, pay goes furthest in {label}: {value} against the going rate.",
  tie: "For the same job, pay goes furthest in {labels}: {values} against the going rate. Their order may be chance.",
  noLeader: "Once local prices are counted, no state clearly pays more than the others for the same job.",
  single: "Once local prices are counted, {label} pays {comparison} for the same job (95% interval {low} to {high}).",
  note: "Pay is divided by the whole state’s price level (US Bureau of Economic Analysis, 2024), so it goes less far in a big city than shown."
};

/** From rows of `like_for_like(state, prices := price_level(state))` with each state's `parity`. */
export function priceAdjustedPay(page: PageContext, rows: Row[], options: FigureOptions = {}): Markup {
  return likeForLike(page, rows, {
    label: "state",
    id: "price-adjusted-pay",
    top: 10,
    details: [{name: "parity", heading: "Price level", format: "number"}],
    ...priceAdjustedWords,
    ...options
  });
}
