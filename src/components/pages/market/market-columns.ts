import {filterSearch} from "../../../../core/filters.js";
import {format, inWords, type FormatName} from "../../../../core/format.js";
import {lists, shareChange, type MarketRow} from "../../../../core/market.js";
import {profileName} from "../../../../core/profiles.js";
import {isClearChange} from "../../../../core/statistics/change.js";
import {hasClearPremium} from "../../../../core/statistics/like-for-like.js";
import {html, type Content} from "../../markup/markup.js";
import {link, profileLink, type PageContext} from "../../context/page-context.js";
import {sparkline} from "./sparkline.js";

export interface MarketColumn {
  key: string;
  heading: string;
  /** What it is sorted by, and what the download holds. */
  value?(row: MarketRow): number | string | null | undefined;
  show?(row: MarketRow): Content;
  /** A column that is only in the download. */
  hidden?: boolean;
}

export const nameIn = (row: MarketRow): string => profileName(lists[row.list].kind, row.name);

/** A difference: in colour where it is real, and in grey where it may be chance. */
function signed(value: number | null | undefined, text: string, real: boolean): Content {
  if (typeof value !== "number") return "–";
  return real
    ? html`<b class="${value < 0 ? "down" : "up"}">${text}</b>`
    : html`<span class="chance" title="May be chance">${text}<span class="unseen">, may be chance</span></span>`;
}

function nameCell(page: PageContext, row: MarketRow, withKind: boolean): Content {
  const {kind, one} = lists[row.list];
  const href = profileLink(page, kind, row.name) ?? link(page, `salary${filterSearch({[kind]: row.name})}`);
  return html`<a href="${href}"${withKind && html` data-kind="${one}"`}>${nameIn(row)}</a>`;
}

/** The columns for these rows. One that would hold only dashes is left out. */
export function marketColumns(page: PageContext, rows: MarketRow[], withKind: boolean): MarketColumn[] {
  const plain = (key: "postings" | "share", heading: string, name: FormatName): MarketColumn => ({
    key,
    heading,
    value: (row) => row[key],
    show: (row) => page.format(row[key], name)
  });
  const flag = (key: string, heading: string, value: MarketColumn["value"]): MarketColumn => ({
    key,
    heading,
    value,
    hidden: true
  });
  const chance = (change: number | null | undefined, z: number | null | undefined): string | null =>
    typeof change === "number" ? (isClearChange(z) ? "no" : "yes") : null;
  const columns: MarketColumn[] = [
    {key: "rank", heading: "Rank", value: (row) => row.rank},
    {
      key: "rank-change",
      heading: "Rank change",
      value: (row) => row.rank_change,
      show: ({rank_change: places, share_z: z}) =>
        places === 0
          ? html`<span class="chance">0</span>`
          : signed(places, `${places! < 0 ? "▼" : "▲"}${Math.abs(places!)}`, isClearChange(z) && z! * places! > 0)
    },
    {key: "name", heading: "Name", value: nameIn, show: (row) => nameCell(page, row, withKind)},
    flag("kind", "Kind", (row) => inWords(lists[row.list].one)),
    plain("postings", "Postings", "count"),
    plain("share", "Share", "percent"),
    {
      key: "share-change",
      heading: "Share change",
      value: shareChange,
      show: (row) => signed(shareChange(row), format(shareChange(row), "points"), isClearChange(row.share_z))
    },
    {
      key: "trend",
      heading: "Share over time",
      show: (row) => row.shares && sparkline(row.shares, isClearChange(row.share_z))
    },
    {
      key: "median",
      heading: "Typical pay",
      value: (row) => row.median,
      show: (row) => page.format(row.median, "money")
    },
    {
      key: "premium",
      heading: "Like for like",
      value: (row) => row.premium,
      show: (row) => signed(row.premium, format(row.premium, "change"), hasClearPremium(row))
    },
    {
      key: "pay-change",
      heading: "Pay change",
      value: (row) => row.pay_change,
      show: (row) => signed(row.pay_change, format(row.pay_change, "change"), isClearChange(row.pay_z))
    },
    flag("low", "Like for like, 95% low", (row) => row.low),
    flag("high", "Like for like, 95% high", (row) => row.high),
    flag("share-chance", "Share change may be chance", (row) => chance(shareChange(row), row.share_z)),
    flag("pay-chance", "Pay change may be chance", (row) => chance(row.pay_change, row.pay_z))
  ];
  return columns.filter(({value = shareChange}) => rows.some((row) => (value(row) ?? null) !== null));
}
