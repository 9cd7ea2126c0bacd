import {counted, format} from "../../../core/format.js";
import type {Headlines, Side} from "../../../core/headlines.js";
import {missingColumns} from "../figure/basis.js";
import {html, type Markup} from "../markup/markup.js";
import {minQuotes, type PageContext} from "../page-context.js";
import {summaryTiles} from "./pay-tiles.js";
import {tiles, type Tile} from "./tiles.js";

function missing(page: PageContext, ...names: string[]): string | undefined {
  return missingColumns(page, (column) => names.includes(column));
}

function gapTile(
  page: PageContext,
  label: string,
  value: number | null,
  column: string,
  sides: Record<string, Side>
): Tile {
  const named = Object.entries(sides);
  const compared = named.map(
    ([name, side]) =>
      `${name}, ${page.format(side.median, "dollars")} (n\u00a0=\u00a0${format(side.salaries, "count")})`
  );
  const counts = named.map(([name, side]) => `${name} has ${format(side.quoted, "count")}`).join(", ");
  const tooFew = `Needs ${minQuotes(page)} quoted salaries a side: ${counts}.`;
  const detail = value === null ? (missing(page, column, "salary_avg") ?? tooFew) : compared.join(", over ");
  return {
    metric: label.toLowerCase().replace(" ", "-"),
    label,
    value,
    format: "change",
    detail: detail.replace(/^./, (first) => first.toUpperCase())
  };
}

/** The postings, the median and the five headlines, from the row of `headline_figures()`. */
export function headlines(page: PageContext, figures: Headlines): Markup {
  const spread = `90th percentile, ${page.format(figures.p90, "dollars")}, over 10th, ${page.format(figures.p10, "dollars")} (n\u00a0=\u00a0${format(figures.salaries, "count")})`;
  const silent = figures.postings - figures.remote_stated;
  const remote = `${format(figures.remote_postings, "count")} of ${counted(figures.postings, "posting")} say remote or hybrid${silent > 0 ? `; ${format(silent, "count")} do not say` : ""}`;
  return html`${summaryTiles(page, figures)}${tiles(page, [
    gapTile(page, "Experience gap", figures.experience_gap, "experience_level", {
      "senior and principal": figures.senior,
      entry: figures.entry
    }),
    gapTile(page, "Education premium", figures.education_premium, "education_required", {
      "advanced degree": figures.advanced,
      "bachelor's": figures.bachelors
    }),
    gapTile(page, "Company-size gap", figures.company_size_gap, "company_size", {
      large: figures.large,
      small: figures.small
    }),
    {
      metric: "growth-potential",
      label: "Growth potential",
      value: figures.growth_potential,
      format: "ratio",
      detail:
        figures.growth_potential === null
          ? (missing(page, "salary_avg") ?? `Needs ${minQuotes(page)} quoted salaries.`)
          : spread
    },
    {
      metric: "remote-availability",
      label: "Remote availability",
      value: figures.remote_availability,
      format: "percent",
      detail: missing(page, "remote_type") ?? remote
    }
  ])}`;
}
