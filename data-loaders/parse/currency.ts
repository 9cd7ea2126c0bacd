const signs: Record<string, string> = {
  "€": "EUR",
  "£": "GBP",
  "₹": "INR",
  "¥": "JPY",
  "₩": "KRW",
  "₱": "PHP",
  "₪": "ILS",
  "₽": "RUB",
  US$: "USD",
  C$: "CAD",
  CA$: "CAD",
  CAN$: "CAD",
  A$: "AUD",
  AU$: "AUD",
  NZ$: "NZD",
  S$: "SGD",
  SG$: "SGD",
  HK$: "HKD",
  MX$: "MXN",
  NT$: "TWD",
  R$: "BRL",
  RS: "INR",
  LPA: "INR",
  LAKH: "INR",
  LAKHS: "INR",
  LACS: "INR",
  EURO: "EUR",
  EUROS: "EUR",
  POUNDS: "GBP",
  ZŁ: "PLN",
  KČ: "CZK",
  KR: "kr"
};

/** Without the codes that are also English words. */
const codes = new Set(
  Intl.supportedValuesOf("currency").filter((code) => !/^(ALL|TOP|TRY|CUP|PEN|MAD|SOS|BOB|GEL|MOP)$/.test(code))
);

/** The currency that a text names. A bare `$` names none, as many countries write it. */
export function currencyIn(text: string): string | null {
  for (const token of text.toUpperCase().match(/\p{L}+\$?|\p{Sc}/gu) ?? []) {
    const code = token.replace(/\$$/, "");
    const currency = signs[token] ?? (codes.has(code) ? code : /^\p{Sc}$/u.test(code) ? code : null);
    if (currency) return currency;
  }
  return null;
}

/** A currency column's cell. Whatever is not the US dollar is some other currency, known or not. */
export function parseCurrency(text: string): string {
  return /^(?:\$|u\.?s\.?|(?:u\.?s\.? |united states )?dollars?)$/i.test(text) ? "USD" : (currencyIn(text) ?? "other");
}
