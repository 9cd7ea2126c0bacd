/** Opens the folds around the element with this id. Gives the element, if it was folded away. */
export function unfold(id: string): HTMLElement | undefined {
  const target = document.getElementById(id);
  const fold = target?.closest<HTMLDetailsElement>("details:not([open])");
  if (!fold) return undefined;
  fold.open = true;
  unfold(id);
  return target!;
}

/** Not every browser opens a fold for a link to what is in it. */
export function startFolds(): void {
  const follow = (): void => unfold(location.hash.slice(1))?.scrollIntoView();
  addEventListener("hashchange", follow);
  follow();
}
