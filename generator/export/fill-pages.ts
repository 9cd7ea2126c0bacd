/**
 * Reduces white space in the printed report. Runs in the browser, under the print styles. A chart that does not fit on
 * a page moves to the next and leaves a gap, so the charts on that page are shrunk until it fits, down to a legible
 * minimum. The same avoids a nearly empty last page. Page breaks cannot be measured, so page-sized CSS columns simulate
 * them.
 */
export function fillPages({width, height}: {width: number; height: number}): void {
  const scales = [0.94, 0.88, 0.82, 0.76, 0.7];
  const tolerableGap = 0.12 * height;
  const {body} = document;
  const before = body.style.cssText;
  body.style.cssText += `;display:block;margin:0;width:${width}px;height:${height}px;columns:${width}px;column-gap:0;column-fill:auto`;
  const sheetOf = (box: DOMRect): number => Math.floor((box.left + scrollX + 1) / width);
  const sheet = (chart: Element): number => sheetOf(chart.getBoundingClientRect());
  const filledTo = (number: number): number =>
    Math.max(
      0,
      ...[...document.querySelectorAll("main :is(p, li, tr, dd, .drawing)")]
        .flatMap((part) => [...part.getClientRects()])
        .filter((box) => box.height > 0 && sheetOf(box) === number)
        .map((box) => box.bottom + scrollY)
    );
  const charts = [...document.querySelectorAll<HTMLElement>("figure .drawing")].filter(
    (chart) => chart.clientHeight > 0
  );
  /**
   * Tries to fit `part` on the previous page by shrinking that page's charts and those in `also`. Reverts on failure.
   */
  const pullBack = (part: Element, also: HTMLElement[]): void => {
    const previous = sheet(part) - 1;
    const sharing = [...charts.filter((chart) => sheet(chart) === previous), ...also];
    const earlier = sharing.map(({style}) => style.getPropertyValue("--shrink"));
    const fits = scales.some((scale) => {
      sharing.forEach(({style}, at) =>
        style.setProperty("--shrink", String(Math.min(scale, Number(earlier[at] || 1))))
      );
      return sheet(part) === previous;
    });
    if (!fits) sharing.forEach(({style}, at) => style.setProperty("--shrink", earlier[at]!));
  };
  for (const chart of charts) {
    const isFirst = charts.find((other) => sheet(other) === sheet(chart)) === chart;
    if (isFirst && sheet(chart) > 0 && height - filledTo(sheet(chart) - 1) > tolerableGap) pullBack(chart, [chart]);
  }
  const end = document.querySelector(".colophon")?.lastElementChild;
  if (end && sheet(end) > 0 && filledTo(sheet(end)) < 2 * tolerableGap) pullBack(end, []);
  body.style.cssText = before;
}
