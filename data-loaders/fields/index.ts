import type {Field} from "./field.js";
import {aiRelated} from "./ai-related.js";
import {board} from "./board.js";
import {cityName} from "./city-name.js";
import {closedDate} from "./closed-date.js";
import {collectedDate} from "./collected-date.js";
import {company} from "./company.js";
import {companySize} from "./company-size.js";
import {companySizeBasis} from "./company-size-basis.js";
import {country} from "./country.js";
import {currency} from "./currency.js";
import {daysOpen} from "./days-open.js";
import {degreeScore} from "./degree-score.js";
import {description} from "./description.js";
import {educationRequired} from "./education-required.js";
import {employmentType} from "./employment-type.js";
import {experienceLevel} from "./experience-level.js";
import {experienceMax} from "./experience-max.js";
import {experienceMin} from "./experience-min.js";
import {experienceYears} from "./experience-years.js";
import {firstSeen} from "./first-seen.js";
import {imputationLevel} from "./imputation-level.js";
import {industry} from "./industry.js";
import {isDegreeReq} from "./is-degree-req.js";
import {isStaffing} from "./is-staffing.js";
import {jobId} from "./job-id.js";
import {lastSeen} from "./last-seen.js";
import {latitude} from "./latitude.js";
import {location} from "./location.js";
import {longitude} from "./longitude.js";
import {metro} from "./metro.js";
import {occupation} from "./occupation.js";
import {payDoubtful} from "./pay-doubtful.js";
import {payOrigin} from "./pay-origin.js";
import {payPeriod} from "./pay-period.js";
import {positions} from "./positions.js";
import {postedDate} from "./posted-date.js";
import {postingAgeDays} from "./posting-age-days.js";
import {postingType} from "./posting-type.js";
import {province} from "./province.js";
import {remoteAllowed} from "./remote-allowed.js";
import {remoteType} from "./remote-type.js";
import {requiredSkills} from "./required-skills.js";
import {salaryAvg} from "./salary-avg.js";
import {salaryAvgImputed} from "./salary-avg-imputed.js";
import {salaryMax} from "./salary-max.js";
import {salaryMin} from "./salary-min.js";
import {salarySource} from "./salary-source.js";
import {socCode} from "./soc-code.js";
import {softSkills} from "./soft-skills.js";
import {state} from "./state.js";
import {title} from "./title.js";
import {updatedDate} from "./updated-date.js";
import {url} from "./url.js";

/** In the order of the snapshot's columns. A new column goes last, so that the others keep their places. */
const declared = [
  jobId,
  title,
  company,
  occupation,
  industry,
  location,
  cityName,
  state,
  country,
  latitude,
  longitude,
  postedDate,
  postingAgeDays,
  updatedDate,
  collectedDate,
  daysOpen,
  postingType,
  positions,
  salaryMin,
  salaryMax,
  salaryAvg,
  salaryAvgImputed,
  salarySource,
  imputationLevel,
  payPeriod,
  experienceMin,
  experienceMax,
  experienceYears,
  experienceLevel,
  educationRequired,
  degreeScore,
  isDegreeReq,
  employmentType,
  remoteType,
  remoteAllowed,
  aiRelated,
  companySize,
  requiredSkills,
  softSkills,
  description,
  currency,
  payOrigin,
  board,
  payDoubtful,
  isStaffing,
  socCode,
  url,
  metro,
  province,
  firstSeen,
  lastSeen,
  closedDate,
  companySizeBasis
];

export const builtInFields: readonly Field[] = declared;

/** Built-in columns that came after extra columns did. A project's own column of such a name takes its place. */
export const replaceableColumns: readonly string[] = declared.slice(declared.indexOf(url)).map(({name}) => name);

export type FieldName = (typeof declared)[number]["name"];

/** In order of precedence: a single figure is preferred to the ends of a range. */
export const payFields = ["salary_avg", "salary_min", "salary_max"] as const satisfies FieldName[];

export const dateFields = [
  "posted_date",
  "updated_date",
  "collected_date",
  "first_seen",
  "last_seen",
  "closed_date"
] as const satisfies FieldName[];

export function isPayField(name: string): boolean {
  return (payFields as readonly string[]).includes(name);
}
