/** Opens every closed `<details>` around the element with this id. Returns the element if there was one to open. */
export function unfold(id: string): HTMLElement | undefined {
  const target = document.getElementById(id);
  const fold = target?.closest<HTMLDetailsElement>("details:not([open])");
  if (!fold) return undefined;
  fold.open = true;
  unfold(id);
  return target!;
}

/** Not every browser opens a `<details>` when a link targets something inside it. */
export function startFolds(): void {
  const follow = (): void => unfold(location.hash.slice(1))?.scrollIntoView();
  addEventListener("hashchange", follow);
  follow();
}
