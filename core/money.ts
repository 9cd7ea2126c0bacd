/** Sizes with the letters that they are written in, smallest first. Rupees go by the lakh and the crore. */
type Scale = [size: number, letters: string][];

const western: Scale = [
  [1e3, "K"],
  [1e6, "M"],
  [1e9, "B"]
];
const indian: Scale = [
  [1e3, "K"],
  [1e5, "L"],
  [1e7, "Cr"]
];

/** $950, $9.5K, $111K, ₹12.5L, $1.25M */
function decimalsFor(count: number, size: number): number {
  if (size >= 1e6) return count < 10 ? 2 : count < 100 ? 1 : 0;
  return size === 1e5 || (size === 1e3 && count < 9.95) ? 1 : 0;
}

/** Writes amounts that are not negative. A dollar other than the US one says which it is, as in CA$58K. */
export function moneyWriters(currency: string): Record<"short" | "exact", (amount: number) => string> {
  const [locale, scale] = currency === "INR" ? ["en-IN", indian] : ["en-US", western];
  const whole = new Intl.NumberFormat(locale, {
    style: "currency",
    currency,
    minimumFractionDigits: 0,
    maximumFractionDigits: 0
  });
  const sign = whole.format(0).replace("0", "");
  return {
    exact: whole.format,
    short(amount) {
      const [size, letters] = scale.findLast(([size]) => amount >= size * 0.9995) ?? [1, ""];
      const count = amount / size;
      const decimals = decimalsFor(count, size);
      return `${sign}${Math.round(count * 10 ** decimals) / 10 ** decimals}${letters}`;
    }
  };
}
