import {encodeChoice} from "../estimator-choice.js";
import {titleWords} from "../estimator-details.js";
import {forecaster, type Forecast} from "../estimator-forecast.js";
import {estimatorInputs, type Estimator} from "../estimator-model.js";
import {enclosing, type GuideJob, type PayGuide} from "./guide.js";

export interface PayCase {
  job: GuideJob;
  qualifiers?: string[];
  /** An index in `PayGuide.places`. */
  place?: number;
  level?: string;
}

export interface PayAnswer {
  /** Typical pay, and the range that should hold 80% of such postings. */
  pay: number;
  low: number;
  high: number;
  /** The share of such postings that pay less than `amount`, where a model can tell. */
  shareBelow?(amount: number): number;
}

/** The smallest place that holds `place` and that the estimator knows. */
export function modelledPlace({places}: PayGuide, place: number | undefined): number | undefined {
  return enclosing(places, place).find((at) => places[at]!.option);
}

/**
 * The estimator's forecast, scaled so that a job with nothing else chosen gets its typical pay. A job with too few quotes
 * for that is estimated from its SOC groups and the words of its name. Null where neither tells anything.
 */
export function payFor(guide: PayGuide, {job, qualifiers = [], place, level}: PayCase): PayAnswer | null {
  const {model, places} = guide;
  const {typical, name} = job;
  if (!model) return typical && {pay: typical.median, low: typical.p10, high: typical.p90};
  const isListed = model.options.role.some(({value}) => value === name);
  if (!typical && !isListed && !hasKnownName(model, name)) return null;

  const forecast = forecastFor(model, {
    role: name,
    title: typical ? undefined : name,
    place: places[modelledPlace(guide, place)!]?.option,
    experience: level
  });
  const payAs = (title?: string): number => forecastFor(model, {role: name, title, experience: title && level})().pay;
  const narrowing = qualifiers.length > 0 ? payAs([...qualifiers, name].join(" ")) / payAs(name) : 1;
  const scale = (typical ? typical.median / payAs() : 1) * narrowing;
  const {pay, low, high} = forecast();
  return {
    pay: Number((pay * scale).toPrecision(12)),
    low: Math.round(low * scale),
    high: Math.round(high * scale),
    shareBelow: (amount) => 1 - forecast(amount / scale).chanceAboveMedian
  };
}

/** Whether the estimator knows at least half of a name's words. */
function hasKnownName({details}: Estimator, name: string): boolean {
  const words = titleWords(name);
  return words.filter((word) => details?.words.includes(word)).length * 2 >= Math.max(words.length, 1);
}

/** Unlike `estimate`, this takes a role that is not listed as one of the rare roles, not as a blank. */
function forecastFor(model: Estimator, choice: Parameters<typeof encodeChoice>[1]): (threshold?: number) => Forecast {
  const encoded = encodeChoice(model, choice);
  const {length: roles} = model.options.role;
  const isRare = encoded.picks.role < 0 && roles > 0 && encoded.inputs.includes("title");
  const inputs = estimatorInputs.filter((input) => encoded.inputs.includes(input) || (isRare && input === "role"));
  const forecast = forecaster(model, isRare ? {...encoded, picks: {...encoded.picks, role: roles}} : encoded, inputs);
  return (threshold) => forecast([], threshold);
}
