import {formatIn, isMoney, type FormatName} from "../../core/format.js";
import type {Manifest} from "../../core/manifest.js";
import type {Config} from "../../project/config.js";

type Gates = Config["changeGates"];

export function hasChangeGates(gates: Gates): boolean {
  return Object.values(gates).some((limit) => limit !== undefined);
}

/** A sentence for each limit that the step from one build to the next breaks. The sample is no baseline. */
export function brokenChangeGates(before: Manifest | null, after: Manifest, gates: Gates): string[] {
  if (!before || before.synthetic || !hasChangeGates(gates)) return [];
  if (after.synthetic) return ["The synthetic sample would replace real postings."];
  const [was, is] = [before.currency, after.currency];
  const format = formatIn(was);

  function check(gate: keyof Gates, label: string, from: number | null, to: number | null, as: FormatName): string[] {
    const limit = gates[gate];
    if (limit === undefined || from === null) return [];
    if (to === null) return [`${label} was ${format(from, as)}, and now there is none (${gate}).`];
    if (isMoney(as) && was !== is)
      return [`The currency went from ${was} to ${is}, so pay cannot be compared (${gate}).`];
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
