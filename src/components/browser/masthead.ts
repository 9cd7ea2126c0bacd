/** Scrolls the current page's link into view, and closes menus on Escape or on a click or focus outside them. */
export function startMasthead(): void {
  const row = document.querySelector<HTMLElement>(".masthead .pages")!;
  const here = row.querySelector<HTMLElement>(":scope > [aria-current], :scope > details:has([aria-current])");
  if (here) row.scrollLeft = here.offsetLeft - (row.clientWidth - here.offsetWidth) / 2;

  const openMenus = (): HTMLDetailsElement[] => [...row.querySelectorAll<HTMLDetailsElement>("details[open]")];
  for (const type of ["click", "focusin"]) {
    document.addEventListener(type, ({target}) => {
      for (const menu of openMenus()) menu.open = menu.contains(target as Node);
    });
  }
  row.addEventListener("keydown", ({key}) => {
    if (key !== "Escape") return;
    for (const menu of openMenus()) {
      menu.open = false;
      menu.querySelector("summary")!.focus();
    }
  });
}
