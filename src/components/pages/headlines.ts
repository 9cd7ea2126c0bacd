import {isFiltered} from "../../../core/filters.js";
import {counted, format} from "../../../core/format.js";
import type {Headlines, Side} from "../../../core/headlines.js";
import {basisOf, hidesRemote} from "../context/basis.js";
import {html, type Markup} from "../markup/markup.js";
import {minQuotes, type PageContext} from "../context/page-context.js";
import {summaryTiles} from "../charts/pay-tiles.js";
import {tiles, type Tile} from "../charts/tiles.js";

interface Gap {
  label: string;
  value: number | null;
  /** The column whose values define the two groups compared. */
  column: string;
  /** What is compared with what, in a few words. */
  meaning: string;
  sides: [Side, Side];
}

/** The postings, the median and the tiles of `gapTiles`, from the row of `headline_figures()`. */
export function headlines(page: PageContext, figures: Headlines): Markup {
  return html`${summaryTiles(page, figures)}${gapTiles(page, figures)}`;
}

/** Tiles for the three pay gaps, the spread of pay and the remote share. Those that the data cannot give are left out. */
export function gapTiles(page: PageContext, figures: Headlines): Markup {
  const money = (pay: number | null): string => page.format(pay, "money");
  const count = (n: number): string => format(n, "count");
  const {filters} = basisOf(page, figures, true);
  const isRemoteHidden = hidesRemote(page, filters);
  const isAbsent = (value: number | null, ...columns: string[]): boolean =>
    value === null && (!isFiltered(filters) || columns.some((column) => page.facts.emptyColumns.includes(column)));

  const isFilteredBy = (column: string): boolean =>
    page.facts.facets.some((facet) => facet.column === column && filters[facet.key]);

  function gapTile({label, value, column, meaning, sides}: Gap): Tile {
    const medians = sides.map((side) => `${money(side.median)} (n\u00a0=\u00a0${count(side.salaries)})`).join(" over ");
    const tooFew = `needs ${minQuotes(page)} quotes a side, and has ${sides.map(({quoted}) => count(quoted)).join(" and ")}`;
    return {
      metric: label.toLowerCase().replace(" ", "-"),
      label,
      value,
      format: "change",
      detail: `${meaning}: ${value === null ? tooFew : medians}`,
      absent: isAbsent(value, column, "salary_avg") || (value === null && isFilteredBy(column))
    };
  }

  const gaps: Gap[] = [
    {
      label: "Experience gap",
      value: figures.experience_gap,
      column: "experience_level",
      meaning: "Senior and principal against entry level",
      sides: [figures.senior, figures.entry]
    },
    {
      label: "Education premium",
      value: figures.education_premium,
      column: "education_required",
      meaning: "An advanced degree against a bachelor's",
      sides: [figures.advanced, figures.bachelors]
    },
    {
      label: "Company-size gap",
      value: figures.company_size_gap,
      column: "company_size",
      meaning: "Employers with many postings against those with few",
      sides: [figures.large, figures.small]
    }
  ];
  const silent = figures.postings - figures.remote_stated;
  return tiles(page, [
    ...gaps.map(gapTile),
    {
      metric: "growth-potential",
      label: "Growth potential",
      value: figures.growth_potential,
      format: "ratio",
      detail:
        figures.growth_potential === null
          ? `Needs ${minQuotes(page)} quoted salaries.`
          : `The spread of pay, not a raise: the 90th percentile, ${money(figures.p90)}, over the 10th, ${money(figures.p10)} (n\u00a0=\u00a0${count(figures.salaries)})`,
      absent: isAbsent(figures.growth_potential, "salary_avg")
    },
    {
      metric: "remote-availability",
      label: "Remote availability",
      value: isRemoteHidden ? null : figures.remote_availability,
      format: "percent",
      detail: isRemoteHidden
        ? "Not known here: this source gives remote jobs no place"
        : `${count(figures.remote_postings)} of ${counted(figures.postings, "posting")} say remote or hybrid${silent > 0 ? `; ${count(silent)} do not say` : ""}`,
      absent: isAbsent(figures.remote_availability, "remote_type")
    }
  ]);
}
