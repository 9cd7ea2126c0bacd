/** Figures that had nothing to say, and the line at the foot of a page that lists them. */
import {group} from "d3-array";
import {html, unescapeText, type Markup} from "../markup/markup.js";

const openings = {
  pay: "No clear difference in pay by",
  difference: "No clear difference by",
  change: "No clear change in",
  postings: "Too few postings to judge"
};

/** Stands in a figure's place, and keeps its anchor. With no `lack`, the line at the foot does not list it. */
export function leftOut(id: string, topic: string | true, lack?: keyof typeof openings): Markup {
  return html`<span id="${id}" hidden data-lacks="${topic !== true && lack}" data-topic="${topic}"></span>`;
}

const alternatives = new Intl.ListFormat("en-GB", {type: "disjunction"});

/** "No clear difference by employment type or education.", from the HTML of a page's `leftOut` marks. */
export function leftOutLine(marks: string): string {
  const found = group(marks.matchAll(/ data-lacks="(\w+)" data-topic="([^"]*)"/g), ([, lack]) => lack);
  return Object.entries(openings)
    .flatMap(([lack, opening]) => {
      const topics = found.get(lack)?.map(([, , topic]) => unescapeText(topic!));
      return topics ? `${opening} ${alternatives.format(new Set(topics))}.` : [];
    })
    .join(" ");
}
