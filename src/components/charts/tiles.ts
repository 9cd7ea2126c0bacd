import type {FormatName} from "../../../core/format.js";
import {html, type Markup} from "../markup/markup.js";
import type {PageContext} from "../context/page-context.js";

export interface Tile {
  /** The tile's `data-metric`, by which programs find the number. */
  metric: string;
  label: string;
  value: number | null | undefined;
  format: FormatName;
  /** The sample size behind the number, or the reason that it is missing. */
  detail: string;
  /** Hides the tile when the data cannot give its number, but keeps an empty `data-value` for programs. */
  absent?: boolean;
}

/** Headline numbers in a row. */
export function tiles(page: PageContext, items: Tile[]): Markup {
  const drawn = items.map((tile) =>
    tile.absent
      ? html`<div hidden><dt>${tile.label}</dt><dd data-metric="${tile.metric}" data-value=""></dd></div>`
      : html`<div class="tile"><dt>${tile.label}</dt>
      <dd data-metric="${tile.metric}" data-value="${tile.value}">${page.format(tile.value, tile.format)}</dd>
      <dd class="detail">${tile.detail}</dd></div>`
  );
  return html`<dl class="tiles tiles-${items.filter(({absent}) => !absent).length}">${drawn}</dl>`;
}
