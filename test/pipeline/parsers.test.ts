import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {parseEmploymentType, parseRemoteType} from "../../data-loaders/parse/categories.js";
import {dateOrderOf, parseDate} from "../../data-loaders/parse/date.js";
import {parseEducation} from "../../data-loaders/parse/education.js";
import {levelInTitle, parseYears} from "../../data-loaders/parse/experience.js";
import {groupIndustry} from "../../data-loaders/parse/industry.js";
import {cleanCompany, titleCase} from "../../data-loaders/parse/names.js";
import {parsePay} from "../../data-loaders/parse/pay.js";
import {parsePlaceCells} from "../../data-loaders/parse/places/place-cells.js";
import {cleanText} from "../../data-loaders/parse/text.js";
import {requirementsIn} from "../../data-loaders/parse/requirements/requirements.js";
import {isAiTitle} from "../../data-loaders/parse/title-traits.js";
import {resolvePlace} from "../../data-loaders/parse/places/resolve-place.js";

const noPay = {
  single: null,
  low: null,
  high: null,
  period: null,
  currency: null,
  payments: null,
  is_net: false,
  on_target: false
};

describe("pay", () => {
  test.each([
    ["$75,000.00", {single: 75000}],
    ["$300abc", {single: 300}],
    ["75.000,50", {single: 75000.5}],
    ["75 000", {single: 75000}],
    ["75'000.00", {single: 75000}],
    ["7.5E+04", {single: 75000}],
    ["1e5", {single: 100000}],
    ["$1.2M", {single: 1200000}],
    ["-5000", {single: -5000}],
    ["(5,000)", {single: -5000}],
    ["$.50", {single: 0.5}],
    ["$53K-$91K (Glassdoor est.)", {low: 53000, high: 91000}],
    ["Employer Provided Salary:$120K-$160K", {low: 120000, high: 160000}],
    ["$17-$24 Per Hour(Glassdoor est.)", {low: 17, high: 24, period: "hour"}],
    ["80-100k", {low: 80000, high: 100000}],
    ["$28 - $36 an hour", {low: 28, high: 36, period: "hour"}],
    ["$120,000.00/yr - $150,000.00/yr", {low: 120000, high: 150000, period: "year"}],
    ["Between $50,000 and $60,000", {low: 50000, high: 60000}],
    ["USD 50,000 – USD 60,000 p.a.", {low: 50000, high: 60000, period: "year", currency: "USD"}],
    ["From $20 an hour", {low: 20, period: "hour"}],
    ["$80K+", {low: 80000}],
    ["Up to $90,000 a year", {high: 90000, period: "year"}],
    ["Hourly: $25", {single: 25, period: "hour"}],
    ["$2,000 bi-weekly", {single: 2000, period: "biweek"}],
    ["$2,000 semi-monthly", {single: 2000, period: "other"}],
    ["$60,000, 40 hours per week", {single: 60000}],
    ["$60,000 + 401k and monthly bonus", {single: 60000}],
    ["$60,000, paid monthly", {single: 60000}],
    ["$60,000 and a monthly bonus", {single: 60000}],
    ["$60,000 (12-month contract)", {single: 60000}],
    ["6 month contract, $60,000", {single: 60000}],
    ["$2,000 every 2 weeks", {single: 2000, period: "biweek"}],
    ["$20 - $25 hr", {low: 20, high: 25, period: "hour"}],
    ["$900 - $1.2K a week", {low: 900, high: 1200, period: "week"}],
    ["$15,000 sign-on bonus, $45/hr", {single: 45, period: "hour"}],
    ["Min: $60,000 Max: $80,000", {low: 60000, high: 80000}],
    ["$60,000.00 Annually - $80,000.00 Annually", {low: 60000, high: 80000, period: "year"}],
    ["$60,000 up to $80,000", {low: 60000, high: 80000}],
    ["$60K - 80", {low: 60000, high: 80000}],
    ["$20+ an hour", {low: 20, period: "hour"}],
    ["$20+ hourly", {low: 20, period: "hour"}],
    ['{"min":60000,"max":80000}', {low: 60000, high: 80000}],
    [
      "{'max_amount': 28.125, 'min_amount': None, 'currency': '$', 'payment_period': 'hr'}",
      {high: 28.13, period: "hour"}
    ],
    [
      '{"@type":"MonetaryAmount","currency":"CAD","value":{"value":4000,"unitText":"MONTH"}}',
      {single: 4000, period: "month", currency: "CAD"}
    ],
    ['["$60,000.00","$80,000.00"]', {low: 60000, high: 80000}],
    ["[60000,80000]", {low: 60000, high: 80000}],
    ["Grade 7: $61,000", {single: 61000}],
    ["£45,000 per annum", {single: 45000, period: "year", currency: "GBP"}],
    ["45.000,00 €", {single: 45000, currency: "EUR"}],
    ["CA$80K–CA$95K", {low: 80000, high: 95000, currency: "CAD"}],
    ["$80,000 a year (CAD)", {single: 80000, period: "year", currency: "CAD"}],
    ["₹12,00,000", {single: 1200000, currency: "INR"}]
  ])("reads %s", (text, pay) => expect(parsePay(text, ".")).toEqual({...noPay, ...pay}));

  test.each([
    "Competitive",
    "GS-13",
    "401k match",
    "10% commission",
    "1.2.3",
    "$50,000 - 60",
    '{"grade": 61000}',
    '{"min": 50000, "unit": "gig"}'
  ])("finds none in %s", (text) => {
    expect(parsePay(text, ".")).toBeNull();
  });

  test("lets the column decide only what a number leaves open", () => {
    expect(["75.000", "75,000", "28.50"].map((text) => parsePay(text, ",")!.single)).toEqual([75000, 75, 28.5]);
  });
});

describe("dates", () => {
  const iso = (text: string) => {
    const moment = parseDate(text, "month-first");
    return moment && new Date(moment.day * 86_400_000).toISOString().slice(0, 10);
  };

  test.each([
    ...[
      "2024-06-02",
      "2024/6/2",
      "20240602",
      "6/2/2024",
      "06-02-24",
      "6/2/2024 11:30:00 PM",
      "2024-06-02T00:00:00.000"
    ],
    ...["2024-06-02T23:30:00-07:00", "2024-06-02 01:00:00+09", "2024-06-02 10:00:00 +0000 UTC", "2024-06-02 9:05 Z"],
    ...[
      "June 2, 2024",
      "2nd of June 2024",
      "02-Jun-24",
      "02JUN2024",
      "Sunday, June 2, 2024",
      "Sun, 02 Jun 2024 10:00:00 GMT"
    ],
    ...["Sun Jun 02 10:00:00 UTC 2024", "45445", "45445.75", "1717329600", "1717329600000.0", "1.7173296E+12"]
  ])("reads %s", (text) => expect(iso(text)).toBe("2024-06-02"));

  test.each(["2024-02-30", "13/13/2024", "soon", "2024", "12", "0", "1900-01-01", "30+ days ago"])(
    "refuses %s",
    (text) => {
      expect(iso(text)).toBeNull();
    }
  );

  test("tells which dates prove an order", () => {
    expect(["25/12/2024", "12/25/24 10:00", "1/2/2024", "3/3/2024"].map(dateOrderOf)).toEqual([
      "day-first",
      "month-first",
      "either",
      null
    ]);
  });

  test("compares times across zones", () => {
    const instant = (text: string) => parseDate(text, "month-first")!.instant;
    expect(instant("2024-06-02T23:30:00-07:00")).toBe(instant("6/3/2024 6:30 am"));
  });
});

describe("text", () => {
  test.each([
    ["  Cityâ€™s â€¢ best\u00a0 job ", "City’s • best job"],
    ["CafÃƒÂ©", "Café"],
    ["CAFÉ’S São Paulo", "CAFÉ’S São Paulo"],
    ["R&amp;D", "R&D"],
    ["\u001b[32mData Analyst\u001b[0m", "Data Analyst"],
    ["６１０００．５ ｙｅａｒｌｙ", "61000.5 yearly"],
    ["\u200e6/2/2024\u202c", "6/2/2024"],
    [" n/a ", null],
    ["Not Listed", null]
  ])("cleans %s", (raw, text) => expect(cleanText(raw)).toBe(text));

  test.each([
    ["NYC HOUSING AUTHORITY", "NYC Housing Authority"],
    ["SR. SQL/C++ AND C# .NET DEVELOPER II", "Sr. SQL/C++ and C# .NET Developer II"],
    ["ADMIN FOR CHILDREN'S SVCS", "Admin for Children's Svcs"],
    ["O'BRIEN R&D", "O'Brien R&D"],
    ["iOS engineer", "iOS engineer"]
  ])("gives %s its case", (name, cased) => expect(titleCase(name)).toBe(cased));

  test("takes ratings off companies, and nothing else", () => {
    const names = ["Acme Labs\n3.8", "Acme Labs 4.1 ★", "Acme Labs4.1", "Studio 54", "Web 2.0", "IBM"];
    expect(names.map((name) => cleanCompany(name, true))).toEqual([
      "Acme Labs",
      "Acme Labs",
      "Acme Labs",
      ...names.slice(3)
    ]);
  });
});

describe("categories", () => {
  test("does not take Not Remote for remote", () => {
    const cells = ["Not Remote", "Hybrid Remote", "Remote", "TRUE", "0", "In person", "maybe"];
    expect(cells.map(parseRemoteType)).toEqual(["On-site", "Hybrid", "Remote", "Remote", "On-site", "On-site", null]);
  });

  test("reads employment types in every source's spelling", () => {
    const cells = [
      "Part-time (≤ 32 hours)",
      "Part-time / full-time",
      "FULL_TIME",
      "fulltime",
      "F",
      "Contractor",
      "Volunteer"
    ];
    expect(cells.map(parseEmploymentType)).toEqual([
      "Part-time",
      "Full- or part-time",
      "Full-time",
      "Full-time",
      "Full-time",
      "Contract",
      "Other"
    ]);
  });

  test("groups industries by whole words and keeps NAICS sectors", () => {
    const names = ["Computer Software", "Investment Banking", "Biotechnology", "Hospitality", "Finance and Insurance"];
    expect(names.map(groupIndustry)).toEqual(["Technology", "Finance", ...names.slice(2)]);
  });

  test("finds AI only in whole words", () => {
    const ai = ["AI/ML Engineer", "Senior Data Scientist", "Machine-Learning Lead"];
    expect([...ai, "Retail Analyst", "Maintenance Aide", "HTML Developer"].filter(isAiTitle)).toEqual(ai);
  });

  test("finds a level in a title", () => {
    const titles = [
      "Sr. Sales Data Analyst",
      "Junior Java Developer",
      "Senior Beekeeper II - Nights",
      "Senior Living Cook"
    ];
    expect(titles.map(levelInTitle)).toEqual(["Senior", "Entry", "Senior", null]);
  });
});

describe("requirements", () => {
  test.each([
    ["A baccalaureate degree; a master’s degree is preferred", "Bachelor's", 4],
    ["A four-year high school diploma, or a Ph.D.", "High school", 5],
    ["BS/MS in Statistics", "Bachelor's", 4],
    ["An associate's degree", "Associate", 1]
  ])("finds the degrees in %s", (text, required, score) =>
    expect(requirementsIn(text)).toMatchObject({required, score})
  );

  test.each([
    "Certified Scrum Master",
    "a licensed master plumber",
    "MS Excel and master data",
    "Sales Associate in Boston, MA or remote",
    "supervises high school students"
  ])("finds no degree in %s", (text) => expect(requirementsIn(text).score).toBeNull());

  test("takes the lowest and the highest of a list of levels", () => {
    expect(parseEducation('["Master\'s degree", "High school or GED"]')).toEqual({required: "High school", score: 4});
  });

  test.each([
    ["Four (4) years of full-time experience", {low: 4, high: null}],
    ["A four-year high school diploma and six months of experience", {low: 0.5, high: null}],
    ["3-5+ years' relevant experience", {low: 3, high: 5}],
    ["Experience: 2 years", {low: 2, high: null}],
    ["Must be 18 years of age with experience", null],
    ["We have 40 years of experience", null]
  ])("finds the years in %s", (text, years) => expect(requirementsIn(text)).toMatchObject(years ?? {low: null}));

  test("reads cells of years", () => {
    expect(["3.0", "2,5", "5+", "2-4 Yrs", "2019", "-3"].map((text) => parseYears(text)?.low)).toEqual([
      3,
      2.5,
      5,
      2,
      undefined,
      undefined
    ]);
  });
});

test("the pay, date and place parsers never throw, and give only finite numbers", () => {
  const pieces = fc.constantFrom(
    ..."0123456789$€kKe+-–/.,: T{}\"'",
    "000",
    "9".repeat(200),
    "e99",
    "Jun",
    " to ",
    "hour",
    '"lat":',
    "NY"
  );
  const cells = fc.oneof(fc.string({unit: "binary"}), fc.string({unit: pieces, maxLength: 14}));
  const property = fc.property(cells, (text) => {
    const place = parsePlaceCells({
      location: text,
      city: text,
      state: null,
      country: null,
      latitude: text,
      longitude: null
    });
    const results = [
      parsePay(text, "."),
      parsePay(text, ","),
      parseDate(text, "day-first"),
      place,
      resolvePlace(place)
    ];
    const numbers = results
      .flatMap((result) => Object.values(result ?? {}))
      .filter((value) => typeof value === "number");
    return numbers.every(Number.isFinite);
  });
  fc.assert(property, {seed: 1, numRuns: 3000});
});
