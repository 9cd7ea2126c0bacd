import {expect, test} from "vitest";
import {parseBoard} from "../../data-loaders/parse/board.js";
import {parseCurrency} from "../../data-loaders/parse/currency.js";
import {payInText} from "../../data-loaders/parse/pay-in-text.js";
import {parsePay, type ParsedPay} from "../../data-loaders/parse/pay.js";
import {namesStaffing} from "../../data-loaders/parse/staffing.js";
import {findUnits} from "../../data-loaders/sources/header-units.js";

const brief = (pay: ParsedPay | null) =>
  pay && [pay.single ?? `${pay.low ?? ""}-${pay.high ?? ""}`, pay.currency, pay.period].filter(Boolean).join(" ");

test.each([
  ["4-6 Lacs PA", "400000-600000 Rs year"],
  ["12 LPA", "1200000 Rs year"],
  ["₹4.1L", "410000 INR"],
  ["90 Lacs-1.25 Cr PA", "9000000-12500000 Rs year"],
  ["50,000-15 Lacs PA", "50000-1500000 Rs year"],
  ["Rs. 15,000/- to Rs. 20,000/- per month", "15000-20000 Rs month"],
  ["£45k pa", "45000 GBP year"],
  ["£450 per day", "450 GBP day"],
  ["£12.50ph", "12.5 GBP hour"],
  ["55.000 € brutto/Jahr", "55000 EUR year"],
  ["55.000,- bis 60.000,- EUR p.a.", "55000-60000 EUR year"],
  ["De 35 000 € à 40 000 € par an", "35000-40000 EUR year"],
  ["de 20.000 a 25.000 € brutos anuales", "20000-25000 EUR year"],
  ["ab 3.500 € pro Monat", "3500- EUR month"],
  ["$120k + super", "120000"],
  ["$120k+super", "120000"],
  ["R25 000 - R30 000 per month", "25000-30000 ZAR month"],
  ["年収400万円~600万円", "4000000-6000000 JPY year"],
  ["$500 a 12 hour shift", "500"],
  ["Salary packaging up to $15,900", null],
  ["Competitive + £6,000 car allowance", null],
  ["30 -", "30"],
  ['[{"min_cents":18000000,"max_cents":22000000,"currency_type":"CAD"}]', "180000-220000 CAD"],
  ['[{"MinimumRange":"20","MaximumRange":"30","RateIntervalCode":"PH"}]', "20-30 hour"],
  ['{"min":60000,"max":80000,"currency":"USD","interval":"per-year-salary"}', "60000-80000 USD year"],
  [
    '[{"compensationType":"Bonus","interval":"1 YEAR","minValue":20000},{"compensationType":"Salary","interval":"1 MONTH","minValue":5000,"maxValue":6000}]',
    "5000-6000 month"
  ],
  ['[{"compensationType":"EquityCashValue","interval":"1 YEAR","minValue":20000}]', null]
])("reads the cell %s", (cell, pay) => expect(brief(parsePay(cell, "."))).toBe(pay));

test.each([
  ["We pay $70,000 - $80,000 a year.", "70000-80000 year"],
  ["Pay is $30 per hour.", "30 hour"],
  ["Salary Range\n\n$80,000 - $95,000", "80000-95000 year"],
  ["Type: Full-timeSalary: $18.00 - $22.00 per hourExpected hours: 40", "18-22 hour"],
  ["The range for this role is 124,000 USD - 195,500 USD.", "124000-195500 USD year"],
  ["Pay runs from $96,000/year in small towns up to $140,000/year in cities.", "96000-140000 year"],
  ["We raised $40M. Salary: $120-150k", "120000-150000 year"],
  ["Earn a $10,000 bonus. $45 - $55/hr on W2", "45-55 hour"],
  ["OTE $120,000. Base salary $60,000.", "60000 year"],
  ["The salary for this Budget Analyst role is $70,000", "70000 year"],
  ["Salary: $85,000 Sign-on bonus: $5,000", "85000 year"],
  ["Pay Range: $17 - $19", "17-19"],
  ["Gehalt: 55.000 € brutto/Jahr", "55000 EUR year"],
  ["CTC: 6-8 LPA", "600000-800000 Rs year"],
  ["A $15,000 sign-on bonus, and up to $25,000 towards tuition.", null],
  ["You will manage a budget of $250,000 a year.", null],
  ["Company paid $50,000 life insurance", null],
  ["Sell homes priced $300,000 to $500,000", null],
  ["You pay $25 for the background check.", null],
  ["Our customer base is worth $10B", null]
])("reads the description %j", (text, pay) => expect(brief(payInText(text))).toBe(pay));

test("reads currencies in columns and headers", () => {
  const cells = ["$", "usd", "TRY", "Canadian Dollars", "£", "points"];
  expect(cells.map(parseCurrency)).toEqual(["$", "USD", "TRY", "CAD", "GBP", "other"]);
  const headers = ["salary_in_usd", "salary_min_usd", "Salary (£)", "Salary (C$)", "Salary (in Lakhs)"];
  expect(headers.map(findUnits).map(({key, currency}) => `${key} ${currency}`)).toEqual([
    "salary USD",
    "salarymin USD",
    "salary GBP",
    "salary CAD",
    "salary LPA"
  ]);
});

test.each([
  ["via Dice.com", "Dice"],
  ["via Atlanta, GA - Geebo", "Geebo"],
  ["zip_recruiter", "ZipRecruiter"],
  ["https://uk.indeed.com/viewjob?jk=1", "Indeed"],
  ['[ "fernhollow.com", "simplyhired.com" ]', "SimplyHired"],
  ["via Fernhollow Careers", "Fernhollow Careers"],
  ["[]", undefined]
])("tidies the board %s", (cell, name) => expect(parseBoard(cell)?.value).toBe(name));

test("tells agencies, boards and marketplaces by name", () => {
  const agencies = ["Robert Half Technology", "The Judge Group, Inc.", "Hays plc", "Upwork", "Fernhollow Staffing LLC"];
  const employers = ["Office of Personnel Management", "Hays County", "Kelly-Moore Paints", "LinkedIn", "Reed Smith"];
  expect([...agencies, ...employers].filter(namesStaffing)).toEqual(agencies);
});

test.each([
  ["Pay Range Minimum $22.10 Midpoint $27.50 Maximum $33.00", 22.1, 33],
  ["The total compensation range is $200,000 - $260,000. Base salary: $150,000-$180,000.", 150_000, 180_000],
  ["Salary: 60k - 75k", 60_000, 75_000],
  ["You will support 10k - 20k users.", undefined, undefined]
])("finds the band in %s", (text, low, high) => {
  const pay = payInText(text);
  expect([pay?.low, pay?.high]).toEqual([low, high]);
});
