import {extent} from "d3-array";
import {counted, format} from "../../../../core/format.js";
import type {Models, PostingGroup} from "../../../../core/models.js";
import type {Row} from "../../../../core/rows.js";
import {isClearlyAbove} from "../../../../core/statistics/leaders.js";
import {countMargin, type Estimate} from "../../../../core/statistics/margins.js";
import {payRanges} from "../../charts/pay-ranges.js";
import {rankedBars} from "../../charts/ranked-bars.js";
import {treemap} from "../../charts/treemap.js";
import {wordCloud} from "../../charts/word-cloud.js";
import {html, type Markup} from "../../markup/markup.js";
import {noFigure, ofModel} from "./model-figure.js";
import type {PageContext} from "../../context/page-context.js";

/** By convention, a lower silhouette means that the clusters have no substantial structure. */
const clearSilhouette = 0.25;
const noPay = {p10: null, p25: null, median: null, p75: null, p90: null};

function payRow({postings, quoted, pay}: PostingGroup): Row {
  return {postings, quoted, ...(pay ?? noPay)};
}

export function clusterTreemap(page: PageContext, models: Models): Markup {
  if (!models.clusters) return noFigure;
  const {groups, k, silhouette, postings} = models.clusters;
  const rows = groups.flatMap(({name, skills}) => skills.slice(0, 12).map((skill) => ({family: name, ...skill})));
  return treemap(page, rows, {
    ...ofModel(postings),
    pay: false,
    family: "family",
    label: "skill",
    value: "postings",
    format: "count",
    title: "Families of skills that are asked for together",
    finding: `The common skills fall ${silhouette < clearSilhouette ? "loosely " : ""}into ${counted(k, "family", "families")}.`,
    note: `Area is postings; up to 12 skills a family are drawn. Families come from k-means, with k chosen by silhouette (${format(silhouette, "decimal")}, where 1 is perfectly apart).`
  });
}

export function clusterPay(page: PageContext, models: Models): Markup {
  if (!models.clusters) return noFigure;
  const [lowest, highest] = extent(models.clusters.groups, ({pay}) => pay?.median);
  if (lowest === undefined) return noFigure;
  const medians = new Set([lowest, highest].map((median) => page.format(median, "money")));
  const rows = models.clusters.groups.map((family) => ({family: family.name, ...payRow(family)}));
  return payRanges(page, rows, {
    fixed: true,
    total: models.data.quoted - models.data.doubtful - models.data.outliers,
    label: "family",
    title: "Pay by family of skills",
    finding: `Postings that ask for these families have a median of ${[...medians].join(" to ")}.`,
    note: "A posting counts in every family from which it asks for a skill. These are plain medians: they differ by role and level too."
  });
}

/** A word cloud for each family. */
export function clusterClouds(page: PageContext, {clusters}: Models): Markup {
  if (!clusters) return noFigure;
  const clouds = clusters.groups.map((family, i) =>
    wordCloud(page, family.skills, {
      fixed: true,
      total: family.postings,
      label: "skill",
      value: "postings",
      format: "count",
      top: 20,
      id: `skill-family-${i + 1}`,
      title: `Skills of family ${i + 1}`,
      finding: `${family.name}${family.pay ? `: median ${page.format(family.pay.median, "money")} (${format(family.quoted, "count")} quoted)` : ""}`
    })
  );
  return html`<div class="two-up">${clouds}</div>`;
}

export function topicShares(page: PageContext, models: Models): Markup {
  const [first, second] = models.topics?.groups ?? [];
  if (!first) return noFigure;
  const count = (value: number): Estimate => ({value, margin: countMargin(value)});
  const leads = isClearlyAbove(count(first.postings), second ? count(second.postings) : {value: 0});
  const rows = models.topics!.groups.map((topic) => ({
    topic: topic.name,
    share: topic.share,
    words: topic.words.slice(0, 10).map(({word}) => word),
    ...payRow(topic)
  }));
  return rankedBars(page, rows, {
    ...ofModel(models.topics!.postings),
    pay: false,
    label: "topic",
    value: "share",
    format: "percent",
    details: [
      {name: "words"},
      {name: "median", heading: "Median quoted pay", format: "money"},
      {name: "quoted", format: "count"}
    ],
    title: "Topics of requirement text",
    finding: leads
      ? "The commonest topic is “{label}”, in {value} of the texts."
      : "No one topic is clearly the commonest.",
    note: "Each text counts under its strongest topic. The table has each topic's words and pay."
  });
}
