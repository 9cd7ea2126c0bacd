/** One tooltip for every mark that has `data-tip`, by pointer, touch or keyboard. */
export function startTooltips(): void {
  const tooltip = Object.assign(document.createElement("div"), {className: "tooltip", hidden: true});
  tooltip.setAttribute("role", "tooltip");
  document.body.append(tooltip);

  function show(event: PointerEvent | FocusEvent): void {
    const mark = event.target instanceof Element ? event.target.closest<SVGElement>("[data-tip]") : null;
    tooltip.hidden = !mark;
    if (!mark) return;
    tooltip.textContent = mark.dataset.tip!;
    const box = mark.getBoundingClientRect();
    const [x, y] = event instanceof PointerEvent ? [event.clientX, event.clientY] : [box.left + box.width / 2, box.top];
    const left = Math.max(4, Math.min(x + 12, document.documentElement.clientWidth - tooltip.offsetWidth - 4));
    const above = y - tooltip.offsetHeight - 12;
    tooltip.style.translate = `${left}px ${above > 4 ? above : y + 20}px`;
  }

  const hide = (): void => void (tooltip.hidden = true);
  for (const type of ["pointermove", "pointerdown", "focusin"] as const) document.addEventListener(type, show);
  document.addEventListener("keydown", ({key}) => key === "Escape" && hide());
  addEventListener("scroll", () => document.activeElement?.closest("[data-tip]") || hide(), {passive: true});
  // A click may change the filters, and with them the number in the tooltip.
  document.addEventListener("click", ({target}) => target instanceof Element && target.closest("a") && hide());
}
