import {counted, format} from "../../../core/format.js";
import type {SiteFacts} from "../../../core/site-facts.js";
import type {Selection} from "../context/query-source.js";

/** The line under the filter bar. Give no `selection` where no filter is on. */
export function selectionStatus(facts: SiteFacts, selection?: Selection): string {
  const sampled = facts.browserPostings < facts.postings;
  const sample = `a sample of ${format(facts.browserPostings, "count")}`;
  if (!selection) return `All ${counted(facts.postings, "posting")}${sampled ? `; filters use ${sample}` : ""}`;
  return `${format(selection.postings, "count")} of ${sampled ? `${sample} postings` : counted(facts.postings, "posting")}`;
}
