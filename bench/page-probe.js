// Runs in each measured page before its own scripts.
window.probe = {shift: 0};

const inView = (element) => {
  if (element.closest("details:not([open])")) return false;
  const {top, bottom, height} = element.getBoundingClientRect();
  return height > 0 && top < innerHeight && bottom > 0;
};

/** Resolves to the paint time of the first frame in which `holds()` is true. Element Timing needs text, so a dot is added. */
function paintedWhen(holds) {
  return new Promise((resolve) => {
    const dot = Object.assign(document.createElement("div"), {textContent: "."});
    dot.style.cssText = "position: fixed; bottom: 0; left: 0";
    dot.setAttribute("elementtiming", "dot");
    const observer = new PerformanceObserver((list) => {
      const painted = list.getEntries().find(({element}) => element === dot);
      if (!painted) return;
      observer.disconnect();
      dot.remove();
      resolve(painted.renderTime);
    });
    observer.observe({type: "element"});
    const check = () => (holds() ? document.body.append(dot) : requestAnimationFrame(check));
    requestAnimationFrame(check);
  });
}

const isViewportDrawn = () =>
  ![...document.querySelectorAll(".cell[aria-busy], atlas-plot:not([data-drawn])")].some(inView);

new PerformanceObserver((list) => list.getEntries().forEach(({value}) => (window.probe.shift += value))).observe({
  type: "layout-shift",
  buffered: true
});

window.probe.leadFigure = paintedWhen(() => [...document.querySelectorAll("figure:first-of-type svg")].some(inView));
window.probe.payAnswer = paintedWhen(() => document.querySelector("[data-pay] [data-metric=estimate]"));
const hasFilters = () =>
  document.readyState !== "loading" && !document.documentElement.classList.contains("awaits-filters");
window.probe.chartsInView = paintedWhen(() => hasFilters() && isViewportDrawn());
window.probe.headlines = paintedWhen(
  () => hasFilters() && document.querySelector(".cell:not([aria-busy]) [data-metric=postings]")
);

/** Milliseconds from a change of filters, given as a URL's query, to the painting of everything in view. */
window.probe.filter = async (search) => {
  const start = performance.now();
  history.pushState(null, "", search);
  dispatchEvent(new PopStateEvent("popstate"));
  return (await paintedWhen(isViewportDrawn)) - start;
};
