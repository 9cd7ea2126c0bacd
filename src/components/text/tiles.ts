import type {FormatName} from "../../../core/format.js";
import {html, type Markup} from "../markup/markup.js";
import type {PageContext} from "../page-context.js";

export interface Tile {
  /** The tile's `data-metric`, by which programs find the number. */
  metric: string;
  label: string;
  value: number | null | undefined;
  format: FormatName;
  /** What the number stands on, or why there is none. */
  detail: string;
}

/** Headline numbers in a row. */
export function tiles(page: PageContext, items: Tile[]): Markup {
  const drawn = items.map(
    (tile) => html`<div class="tile"><dt>${tile.label}</dt>
      <dd data-metric="${tile.metric}" data-value="${tile.value}">${page.format(tile.value, tile.format)}</dd>
      <dd class="detail">${tile.detail}</dd></div>`
  );
  return html`<dl class="tiles tiles-${items.length}">${drawn}</dl>`;
}
