import type {Markup} from "../markup/markup.js";

export function toElement(markup: Markup): Element {
  const template = document.createElement("template");
  template.innerHTML = markup.text;
  // Importing upgrades custom elements, so a control has its value at once.
  const content = document.importNode(template.content, true);
  if (content.childNodes.length === 1 && content.firstElementChild) return content.firstElementChild;
  const group = document.createElement("atlas-group");
  group.append(content);
  return group;
}

/** Listens for events on whatever matches `selector`, now or after any redraw. */
export function delegate<K extends keyof DocumentEventMap>(
  type: K,
  selector: string,
  handle: (element: HTMLElement, event: DocumentEventMap[K]) => void
): void {
  document.addEventListener(type, (event) => {
    const element = event.target instanceof Element && event.target.closest<HTMLElement>(selector);
    if (element) handle(element, event);
  });
}

/** Pixels between an element and the window; 0 where any of it is in view. What is folded away is just beyond its fold. */
export function distanceFromView(element: Element): number {
  // Measuring it would have it laid out.
  const fold = element.parentElement?.closest("details:not([open])");
  if (fold) return distanceFromView(fold) + 1;
  const {top, bottom} = element.getBoundingClientRect();
  return Math.max(0, top - innerHeight, -bottom);
}

/** Settles after the next frame, or soon in a hidden tab, which has none. */
export function painted(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, 200);
  });
}

export function save(name: string, content: Blob): void {
  const link = Object.assign(document.createElement("a"), {href: URL.createObjectURL(content), download: name});
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
