import {formatIn, isMoney, type FormatName} from "../../core/format.js";
import type {Manifest} from "../../core/manifest.js";
import type {Config} from "../../project/config.js";

type Gates = Config["changeGates"];

export function hasChangeGates(gates: Gates): boolean {
  return Object.values(gates).some((limit) => limit !== undefined);
}

/** One message for each of `changeGates` that the new build exceeds. None if the last build was of the synthetic sample. */
export function brokenChangeGates(before: Manifest | null, after: Manifest, gates: Gates): string[] {
  if (!before || before.synthetic || !hasChangeGates(gates)) return [];
  if (after.synthetic) return ["The synthetic sample would replace real postings."];
  const [oldCurrency, newCurrency] = [before.currency, after.currency];
  const format = formatIn(oldCurrency);

  function check(gate: keyof Gates, label: string, from: number | null, to: number | null, as: FormatName): string[] {
    const limit = gates[gate];
    if (limit === undefined || from === null) return [];
    if (to === null) return [`${label} was ${format(from, as)}, and now there is none (${gate}).`];
    if (isMoney(as) && oldCurrency !== newCurrency)
      return [`The currency went from ${oldCurrency} to ${newCurrency}, so pay cannot be compared (${gate}).`];
    if (from === to || Math.abs(to - from) / from <= limit) return [];
    const change = format((to - from) / from, "change");
    return [`${label} went from ${format(from, as)} to ${format(to, as)} (${change}); ${gate} is ${limit}.`];
  }

  const publishesPay = after.counts.quoted !== null;
  return [
    ...check("maxPostingsChange", "The number of postings", before.counts.postings, after.counts.postings, "count"),
    ...(publishesPay
      ? check("maxMedianChange", "The median salary", before.medianSalary, after.medianSalary, "exactMoney")
      : [])
  ];
}
