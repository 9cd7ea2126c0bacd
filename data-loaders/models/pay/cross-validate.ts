import type {Fold} from "../folds.js";
import {buildDesign, predict, type DesignMatrix} from "../linear/design.js";
import {fitRidge, type RidgeFit} from "../linear/ridge.js";
import {logPayOf, type Quote} from "../quotes.js";
import {payFeatures} from "./features.js";

export interface PayData {
  quotes: Quote[];
  design: DesignMatrix;
  logPay: Float64Array;
}

export interface CrossValidation {
  folds: (Fold & {fit: RidgeFit})[];
  /** Out-of-fold predictions of log pay. */
  predicted: Float64Array;
}

export function payData(quotes: Quote[]): PayData {
  const groups = payFeatures.map(({values}) => values);
  return {quotes, design: buildDesign(quotes, groups), logPay: logPayOf(quotes)};
}

/** No fold is warm-started from another, whose coefficients and penalties would leak held-out pay. */
export function crossValidate({design, logPay}: PayData, folds: Fold[]): CrossValidation {
  const predicted = new Float64Array(logPay.length);
  const fitted = folds.map((fold) => {
    const fit = fitRidge(design, logPay, fold.train);
    for (const row of fold.test) predicted[row] = fit.intercept + predict(design, fit.weights, row);
    return {...fold, fit};
  });
  return {folds: fitted, predicted};
}
