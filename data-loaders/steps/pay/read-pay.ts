import countryToCurrency from "country-to-currency";
import {literal} from "../../../core/sql-text.js";
import type {Config} from "../../../project/config.js";
import type {Database} from "../../database/database.js";
import {deriveTable, writeTable} from "../../database/write-table.js";
import {parsedPayColumns} from "../../fields/readers.js";
import {currenciesOf, dollarSizedCurrencies} from "../../parse/currency.js";
import {moneyPattern, payInText} from "../../parse/pay-in-text.js";
import {countryCode} from "../../parse/places/areas.js";
import {plainText} from "../../parse/plain-text.js";
import {payBounds} from "./bounds.js";
import {inferCurrency, type PayGroup, type InferredCurrency} from "./infer-currency.js";

const step = (name: string): URL => new URL(name, import.meta.url);
const sqlList = (values: string[]): string => values.map(literal).join(", ");

/** Writes `row_pay`, and `pay_rules`, whose one row holds the site's currency and its bounds of pay. Needs `places`. */
export async function readPay(db: Database, config: Config): Promise<void> {
  await db.runFile(step("columns.sql"));
  await findDescribedPay(db, config);
  await db.runFile(step("annual.sql"), {
    dollars: sqlList(currenciesOf("$")),
    sharing: sqlList(["Rs", "kr", "¥"].flatMap(currenciesOf))
  });
  const site = await readCurrencies(db, config);
  await db.runFile(step("converted.sql"), {nearTheDollar: sqlList(dollarSizedCurrencies)});
  const rules = {...site, ...(await payBounds(db, site.currency, config))};
  const bounds = {minSalary: "double", maxSalary: "double", lowOutlier: "double", highOutlier: "double"} as const;
  await writeTable(db, "pay_rules", {currency: "varchar", basis: "varchar", ...bounds}, [[rules]]);
  await db.runFile(step("pay.sql"));
}

/** Writes `described_pay`: pay parsed from the description, for rows whose columns quote none. */
async function findDescribedPay(db: Database, {payInDescriptions}: Config): Promise<void> {
  await deriveTable<{row_id: number; description: string}>(
    db,
    "described_pay",
    {row_id: "integer", ...parsedPayColumns},
    `select staged.rowid::integer as row_id, description
    from staged anti join (from column_pay where not is_predicted) quoted on quoted.row_id = staged.rowid
    where ${payInDescriptions} and source in (select source from sources where mines_text)
      and regexp_matches(description, ${literal(moneyPattern)})`,
    ({row_id, description}) => ({row_id, ...payInText(plainText(description))})
  );
}

/** Writes `currency_readings`: the currency and exchange rate for each source, country and currency sign. */
async function readCurrencies(db: Database, config: Config): Promise<InferredCurrency> {
  type Counted = Omit<PayGroup, "local"> & {country: string | null};
  const count = (rows: string): Promise<Counted[]> =>
    db.rows(
      `select source, country, sign, count(*) as rows, median(size) as median from ${rows} group by all order by all`
    );
  const paid = await count("annual_pay");
  const counted =
    paid.length > 0 ? paid : await count("(select source, country, null as sign, null::double as size from pay_rows)");
  const groups = counted.map((group) => ({...group, local: localCurrency(group.country)}));
  const {site, readings} = inferCurrency(groups, config);
  const rates: Partial<Record<string, number>> = {...config.exchangeRates, [site.currency]: 1};
  await writeTable(
    db,
    "currency_readings",
    {source: "integer", country: "varchar", sign: "varchar", currency: "varchar", basis: "varchar", rate: "double"},
    [groups.map((group, at) => ({...group, ...readings[at], rate: rates[readings[at]!.currency]}))]
  );
  return site;
}

function localCurrency(country: string | null): string | null {
  const code = country && country !== "Unknown" && countryCode(country);
  return (code && (countryToCurrency as Partial<Record<string, string>>)[code]) || null;
}
