import {payFields, type FieldName} from "../../fields/index.js";
import {parseEmploymentType, parseRemoteType} from "../../parse/categories.js";
import {parseDate} from "../../parse/date.js";
import {parseYears} from "../../parse/experience.js";
import {parseFlag} from "../../parse/flag.js";
import {parsePay} from "../../parse/pay.js";
import {parsePeriod} from "../../parse/period.js";
import {areasNamed} from "../../parse/places/areas.js";
import {isRecord, valueIn} from "../../parse/record.js";
import {findUnits} from "../header-units.js";
import {isWords, longestSampled} from "./sample.js";

/** How a column that goes by none of a field's usual names can still be known for it. */
export interface Clue {
  field: FieldName;
  /** For messages. It is also the section of column-hints.txt whose words in a header point to the field. */
  topic: string;
  /** The fields any of which, once found, makes the search needless. By default, only its own. */
  foundIn?: FieldName[];
  /** The fields of which one must have been found. */
  needs?: FieldName[];
  /** Whether a cell could be of the field. */
  allows(text: string): unknown;
  /** Whether a cell could hardly be anything else. */
  proves?(text: string): unknown;
  /** Whether a cell could be read wrongly, even under a header that points to the field. */
  doubts?(text: string, header: string): unknown;
  /** Of columns with equal claims, the first will do. */
  takesFirst?: boolean;
}

const pay = [...payFields];
const places: FieldName[] = ["location", "city_name", "latitude"];

const isShort = (text: string): boolean => text.length <= 40;
const isName = (text: string): boolean =>
  isWords(text) && !isRecord(text) && text.length <= 120 && parseFlag(text) === null;

function amountIn(text: string): number {
  const found = text.length <= 120 ? parsePay(text, ".") : null;
  return found?.single ?? found?.low ?? found?.high ?? 0;
}

/** Two of a currency, a period and a range. */
function isPlainlyPay(text: string): boolean {
  const found = parsePay(text, ".");
  const isRange = found?.low && found.high && found.high < 1e6;
  return found !== null && [found.currency || /\p{Sc}/u.test(text), found.period, isRange].filter(Boolean).length >= 2;
}

function endsInArea(text: string): boolean {
  const parts = text.replace(/ \d{4,6}$| ?\(.*\)$/, "").split(/, ?/);
  return parts.length > 1 && parts.length < 5 && areasNamed(parts.at(-1)!).length > 0;
}

export const clues: Clue[] = [
  {
    field: "salary_avg",
    topic: "pay",
    foundIn: pay,
    allows: (text) => amountIn(text) > 1,
    proves: isPlainlyPay,
    // A bare 85 may be an hour's pay, thousands, or a grade.
    doubts: (text, header) => /^[\d.,\s-]+$/.test(text) && amountIn(text) < 1000 && !findUnits(header).period
  },
  {
    field: "pay_period",
    topic: "pay period",
    needs: pay,
    allows: (text) => isShort(text) && !/\d\d/.test(text) && parsePeriod(text)
  },
  {
    field: "location",
    topic: "place",
    foundIn: places,
    allows: (text) => (isRecord(text) ? valueIn(text, "\\w*(?:city|locality)") : isName(text)),
    proves: (text) => endsInArea(text) || /^remote$/i.test(text),
    takesFirst: true
  },
  {field: "state", topic: "state", allows: (text) => areasNamed(text).some(({kind}) => kind !== "country")},
  {field: "country", topic: "country", allows: (text) => areasNamed(text).some(({kind}) => kind === "country")},
  {
    field: "posted_date",
    topic: "posting date",
    allows: (text) => parseDate(text, "month-first"),
    proves: (text) => !/^[\d.,e+]+$/i.test(text)
  },
  {
    field: "remote_type",
    topic: "remote type",
    allows: (text) => isShort(text) && parseRemoteType(text),
    proves: (text) => /^(?:fully? )?(?:remote|hybrid|on\W?site|in\W?(?:office|person))\b/i.test(text)
  },
  {
    field: "employment_type",
    topic: "employment type",
    allows: (text) => isShort(text) && (parseEmploymentType(text) ?? "Other") !== "Other",
    proves: (text) => /(?:full|part)\W?time|contract|permanent|intern|temporary/i.test(text.replace("_", " ")),
    takesFirst: true
  },
  {field: "company", topic: "employer", allows: isName},
  {field: "industry", topic: "industry", allows: isName, takesFirst: true},
  {
    field: "experience_min",
    topic: "experience",
    foundIn: ["experience_min", "experience_max"],
    allows: (text) => isShort(text) && parseYears(text),
    doubts: (text, header) => !/y(?:ea)?rs?/i.test(`${text} ${header}`)
  },
  {
    field: "required_skills",
    topic: "skills",
    allows: (text) => isWords(text) && parseFlag(text) === null && !/\. \p{Lu}/u.test(text),
    takesFirst: true
  },
  {
    field: "description",
    topic: "description",
    allows: (text) => text.length > longestSampled / 4 && isWords(text),
    takesFirst: true
  }
];
