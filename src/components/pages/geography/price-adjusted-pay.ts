import type {Row} from "../../../../core/rows.js";
import {likeForLike} from "../../charts/like-for-like.js";
import type {FigureOptions} from "../../context/figure-options.js";
import type {Markup} from "../../markup/markup.js";
import type {PageContext} from "../../context/page-context.js";

export const priceAdjustedWords = {
  title: "Like-for-like pay at national prices",
  claim: "Allowing for local prices, {labels} {pay} {gap} than the going rate.",
  noLeader: "Allowing for local prices, no state clearly pays more or less than the going rate.",
  single: "Allowing for local prices, {label} pays {comparison}.",
  note: "Prices are the whole state’s, so pay goes less far in a big city than shown.",
  method: "Price levels are from the US Bureau of Economic Analysis, for 2024."
};

/** From rows of `like_for_like(state, prices := …)` with each state's `parity`. */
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
