import {format} from "../../../../core/format.js";
import {html, svg, type Markup} from "../../markup/markup.js";

const [width, height] = [64, 18];

/** A market row's `shares` as a small line. It is drawn from zero, so that a steady share looks flat. */
export function sparkline(steps: string, isClear: boolean): Markup {
  const shares = steps.split(" ").map((step) => Number(step) / 1e5);
  const top = Math.max(...shares) || 1;
  const points = shares.map(
    (share, i) => svg`${1 + (i * (width - 2)) / (shares.length - 1)},${height - 1 - (share / top) * (height - 2)} `
  );
  return html`<svg class="spark${!isClear && " chance"}" width="${width}" height="${height}" aria-hidden="true"><polygon points="1,${height} ${points}${width - 1},${height}"/><polyline points="${points}"/></svg><span
    class="unseen">${shares.map((share) => format(share, "percent")).join(" ")}</span>`;
}
