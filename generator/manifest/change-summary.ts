import {isDeepStrictEqual} from "node:util";
import {format, formatIn, isMoney, type FormatName} from "../../core/format.js";
import type {Manifest} from "../../core/manifest.js";
import {list, section, table} from "../../data-loaders/exports/markdown.js";

const figures: [label: string, read: (manifest: Manifest) => number | null, as: FormatName][] = [
  ["Postings", ({counts}) => counts.postings, "count"],
  ["Postings that quote pay", ({counts}) => counts.quoted, "count"],
  ["Median quoted salary", ({medianSalary}) => medianSalary, "exactMoney"],
  ["Rows read", ({counts}) => counts.read, "count"],
  ["Duplicates", ({counts}) => counts.duplicates, "count"],
  ["Rejected rows", ({counts}) => counts.rejected, "count"],
  ["Pages", ({counts}) => counts.pages, "count"]
];

export interface GateOutcome {
  broken: string[];
  accepted: boolean;
}

/** What changed from one build to the next, in Markdown. */
export function changeSummary(before: Manifest | null, after: Manifest, {broken, accepted}: GateOutcome): string {
  const blocks = [
    "# What changed since the last build",
    after.synthetic ? "**These are synthetic sample postings.**" : "",
    section(accepted ? "## Accepted, though over the limit" : "## Stopped: the site was not replaced", list(broken)),
    ...(before ? comparison(before, after) : firstBuild(after))
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

function firstBuild(manifest: Manifest): string[] {
  const rows = figures.map(([label, read, as]) => [label, formatIn(manifest.currency)(read(manifest), as)]);
  return [
    "There is no earlier build to compare with.",
    section("## Figures", table(["Figure", "#Now"], rows)),
    section("## Input", list(manifest.inputs.map(({name}) => name)))
  ];
}

function comparison(before: Manifest, after: Manifest): string[] {
  const rows = figures.map(([label, read, as]) => {
    // Where pay is now withheld, hide the earlier build's figure too.
    const to = read(after);
    const from = to === null && after.counts.quoted === null ? null : read(before);
    const change = from === to ? "" : format(from && to !== null ? (to - from) / from : null, "change");
    const isComparable = !isMoney(as) || before.currency === after.currency;
    return [label, formatIn(before.currency)(from, as), formatIn(after.currency)(to, as), isComparable ? change : "–"];
  });
  if (before.currency !== after.currency) rows.push(["Currency", before.currency, after.currency, ""]);
  if (after.lastDate) rows.push(["Newest posting", before.lastDate ?? "–", after.lastDate, ""]);
  const hashes = ({inputs}: Manifest): Map<string, string> => new Map(inputs.map(({name, sha256}) => [name, sha256]));
  const versions = Object.entries(after.versions).filter(([name, version]) => before.versions[name] !== version);
  return [
    isDeepStrictEqual(before, after) ? "The input, settings, versions and figures are the same." : "",
    section("## Figures", table(["Figure", "#Before", "#Now", "#Change"], rows)),
    section("## Input", list(changedInputs(hashes(before), hashes(after)))),
    section(
      "## Settings and versions",
      list([
        ...(before.settings === after.settings ? [] : ["The settings changed."]),
        ...versions.map(([name, version]) => `${name}: ${before.versions[name] ?? "none"} to ${version}`)
      ])
    )
  ];
}

function changedInputs(before: Map<string, string>, after: Map<string, string>): string[] {
  return [...new Set([...after.keys(), ...before.keys()])]
    .filter((name) => before.get(name) !== after.get(name))
    .map((name) => `${!before.has(name) ? "Added" : after.has(name) ? "Changed" : "Removed"}: ${name}`);
}
