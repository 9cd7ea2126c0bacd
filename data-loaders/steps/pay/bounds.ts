import type {PayQuality} from "../../../core/quality.js";
import {configSchema, type Config} from "../../../project/config.js";
import type {Database} from "../../database/database.js";

type Bounds = PayQuality["thresholds"];

/** Smaller amounts are not annual pay in any currency, so they are left out of the quartiles. */
const minAnnualPay = 1000;

/** The validity and outlier bounds of pay. Outside US dollars, those not configured are derived from the quartiles. */
export async function payBounds(db: Database, currency: string, config: Config): Promise<Bounds> {
  const {minSalary, maxSalary, lowOutlier, highOutlier} = config.thresholds;
  const configured = {minSalary, maxSalary, lowOutlier, highOutlier};
  if (currency === "USD") return configured;
  const [found] = await db.rows<Record<"lower" | "upper" | "least" | "most", number | null>>(`
    select quantile_cont(amount, 0.25) as lower, quantile_cont(amount, 0.75) as upper,
      min(amount) filter (verbatim) as least, max(amount) filter (verbatim) as most
    from converted_pay join sources using (source) where rate is not null and amount >= ${minAnnualPay}`);
  const {lower, upper, least, most} = found!;
  if (lower === null || upper === null) return configured;

  const defaults = configSchema.parse({}).thresholds;
  const given = (name: keyof Bounds): number | undefined =>
    config.givenThresholds?.includes(name) || configured[name] !== defaults[name] ? configured[name] : undefined;
  const [low, high] = [given("lowOutlier"), given("highOutlier")];
  // Widen the bounds to keep all pay that an input snapshot had accepted.
  const min =
    given("minSalary") ?? Math.min(toOneDigit(Math.min(lower / 5, least ?? Infinity), Math.floor), low ?? Infinity);
  const max = given("maxSalary") ?? Math.max(toOneDigit(Math.max(upper * 20, most ?? 0), Math.ceil), high ?? 0);
  return {
    minSalary: min,
    maxSalary: max,
    lowOutlier: low ?? Math.max(min, toOneDigit(lower / 2.5, Math.floor)),
    highOutlier: high ?? Math.min(max, toOneDigit(upper * 5, Math.ceil))
  };
}

function toOneDigit(value: number, round: (value: number) => number): number {
  const unit = 10 ** Math.floor(Math.log10(value));
  return round(value / unit) * unit;
}
