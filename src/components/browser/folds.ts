/** Opens every closed `<details>` around the element with this id. Returns the element if there was one to open. */
export function unfold(id: string): HTMLElement | undefined {
  const target = document.getElementById(id);
  const fold = target?.closest<HTMLDetailsElement>("details:not([open])");
  if (!fold) return undefined;
  fold.open = true;
  unfold(id);
  return target!;
}

/** Where a link to this id leads, if not where the browser would go: into a fold, to a successor, or to the page's foot. */
function destination(id: string): HTMLElement | null | undefined {
  const successor = document.getElementById(id)?.dataset.see;
  if (successor) return destination(successor) ?? document.getElementById(successor);
  const unfolded = unfold(id);
  const isHidden = document.getElementById(id)?.getClientRects().length === 0;
  return isHidden ? document.getElementById("left-out") : unfolded;
}

/** Not every browser opens a `<details>` when a link targets something inside it. */
export function startFolds(): void {
  const follow = (): void => destination(location.hash.slice(1))?.scrollIntoView();
  addEventListener("hashchange", follow);
  follow();
}
