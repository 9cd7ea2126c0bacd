import {sum} from "d3-array";
import type {Random} from "./random.js";
import type {Posting} from "./postings.js";

/** Annual dollars whatever the period, as in Lightcast exports. */
export interface Pay {
  from: number;
  to: number;
  period: "year" | "hour" | "month";
}

/** States with pay transparency laws. */
const transparencyStates = ["CA", "CO", "NY", "WA"];

const periodsInYear = {year: 1, month: 12, hour: 2080};
const roundTo = {year: 500, month: 50, hour: 0.5};

/** Null for the 55% that quote no pay. `years` is the experience that the job needs, even if the posting omits it. */
export function drawPay(random: Random, job: Omit<Posting, "pay" | "body">, years: number): Pay | null {
  const {role, company, workplace} = job;
  if (!random.happens(transparencyStates.includes(workplace.state.code) ? 0.72 : 0.37)) return null;
  const logPay =
    Math.log(role.pay) +
    0.3 * Math.log((years + 2) / 6) +
    0.06 * ((job.education[0] ?? role.education) - role.education) +
    workplace.premium +
    company.sector.premium +
    company.premium +
    sum(job.skills, ({premium}) => premium) +
    (job.employment === "partTime" ? -0.15 : 0) +
    0.13 * random.normal();
  const middle = Math.exp(logPay);
  const period = random.happens(middle < 70_000 ? 0.6 : 0.13) ? "hour" : random.happens(0.02) ? "month" : "year";
  const spread = random.happens(0.12) ? 0 : 0.06 + 0.16 * random.next();
  const step = roundTo[period] * periodsInYear[period];
  const rounded = (annual: number): number => Math.round(annual / step) * step;
  return {from: rounded(middle * (1 - spread)), to: rounded(middle * (1 + spread)), period};
}
