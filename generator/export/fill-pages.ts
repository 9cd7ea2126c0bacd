/**
 * Runs in the page, under the print styles. A chart is never split, so one that does not fit leaves a gap at the foot of
 * a page. This shrinks the charts of that page until it does, where they stay legible. Columns of a page's size break
 * just as pages do, and can be measured.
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
  for (const chart of charts) {
    const previous = sheet(chart) - 1;
    const isFirst = charts.find((other) => sheet(other) === previous + 1) === chart;
    if (previous < 0 || !isFirst || height - filledTo(previous) < tolerableGap) continue;
    const sharing = [...charts.filter((other) => sheet(other) === previous), chart];
    const zooms = sharing.map(({style}) => style.getPropertyValue("--shrink"));
    const fits = scales.some((scale) => {
      sharing.forEach(({style}, at) => style.setProperty("--shrink", String(Math.min(scale, Number(zooms[at] || 1)))));
      return sheet(chart) === previous;
    });
    if (!fits) sharing.forEach(({style}, at) => style.setProperty("--shrink", zooms[at]!));
  }
  body.style.cssText = before;
}
