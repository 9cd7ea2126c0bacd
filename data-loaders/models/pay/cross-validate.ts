import type {Fold} from "../folds.js";
import {buildDesign, predict, type Design} from "../linear/design.js";
import {fitRidge, type RidgeFit} from "../linear/ridge.js";
import {logPayOf, type Quote} from "../quotes.js";
import {payFeatures} from "./features.js";

export interface PayData {
  quotes: Quote[];
  design: Design;
  logPay: Float64Array;
}

export interface CrossValidation {
  folds: (Fold & {fit: RidgeFit})[];
  /** Each row's log pay according to the fit that did not see it. */
  predicted: Float64Array;
}

export function payData(quotes: Quote[]): PayData {
  const design = buildDesign(
    quotes,
    payFeatures.map(({values}) => values)
  );
  return {quotes, design, logPay: logPayOf(quotes)};
}

/** Every fold starts from nothing: another fold's weights or penalties would carry held-out pay into it. */
export function crossValidate({design, logPay}: PayData, folds: Fold[]): CrossValidation {
  const predicted = new Float64Array(logPay.length);
  const fitted = folds.map((fold) => {
    const fit = fitRidge(design, logPay, fold.train);
    for (const row of fold.test) predicted[row] = fit.intercept + predict(design, fit.weights, row);
    return {...fold, fit};
  });
  return {folds: fitted, predicted};
}
