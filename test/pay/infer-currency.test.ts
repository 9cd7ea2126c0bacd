import {expect, test} from "vitest";
import {inferCurrency} from "../../data-loaders/steps/pay/infer-currency.js";

/** Each group is its rows, its country's currency, its sign, and perhaps its median and its table. */
type Group = [number, string | null, string | null, number?, number?];

function infer(groups: Group[], config = {}) {
  const {site, readings} = inferCurrency(
    groups.map(([rows, local, sign, median = 50_000, source = 0]) => ({rows, local, sign, median, source})),
    {exchangeRates: {}, ...config}
  );
  return `${site.currency}: ${readings.map(({currency}) => currency).join(" ")}`;
}

// prettier-ignore
test.each<[string, Group[], object, string]>([
  ["bare figures are in the main country's currency", [[90, "GBP", null], [5, "EUR", null], [5, null, null]], {}, "GBP: GBP GBP GBP"],
  ["a worldwide column is in one currency", [[70, "USD", null], [20, "INR", null], [10, "CAD", null]], {}, "USD: USD USD USD"],
  ["no country leads", [[35, "INR", null], [33, "USD", null], [32, "EUR", null]], {}, "USD: USD USD USD"],
  ["a few places decide nothing", [[2, "GBP", null], [98, null, null]], {}, "USD: USD USD"],
  ["figures many times larger are local", [[70, "USD", null], [20, "INR", null, 900_000]], {}, "USD: USD INR"],
  ["each country's table has its own", [[70, "GBP", null], [20, "EUR", null, 50_000, 1]], {}, "GBP: GBP EUR"],
  ["one sign does not label a column", [[99, null, null], [1, null, "EUR"]], {}, "USD: USD EUR"],
  ["signs outrank the country", [[80, "INR", "USD"], [20, "INR", null]], {}, "USD: USD USD"],
  ["$ is the country's dollar", [[80, "CAD", "$"], [10, "USD", "$"], [10, null, "$"]], {}, "CAD: CAD USD CAD"],
  ["$ in Britain is not pounds", [[80, "GBP", "GBP"], [10, "GBP", "$"]], {}, "GBP: GBP USD"],
  ["the setting names bare figures", [[90, "GBP", null], [5, "GBP", "GBP"]], {currency: "EUR"}, "EUR: EUR GBP"],
  ["the setting names a dollar", [[90, "CAD", "$"]], {currency: "USD"}, "USD: USD"],
  ["the setting never relabels a sign", [[90, "USD", "$"]], {currency: "GBP"}, "GBP: USD"],
  ["a rate converts bare figures too", [[80, "GBP", "GBP"], [20, "GBP", null]], {currency: "EUR", exchangeRates: {GBP: 1.2}}, "EUR: GBP GBP"],
  ["a rate asks for conversion", [[90, "GBP", null]], {currency: "USD", exchangeRates: {GBP: 1.25}}, "USD: GBP"]
])("%s", (_, groups, config, expected) => expect(infer(groups, config)).toBe(expected));
