import {html} from "../markup/markup.js";
import {delegate, toElement} from "./dom.js";
import {unfold} from "./folds.js";

/** The page's canonical URL, with the current filters. */
function pageAddress(): URL {
  const url = new URL(document.querySelector<HTMLLinkElement>("link[rel=canonical]")?.href ?? location.href);
  return Object.assign(url, {search: location.search, hash: ""});
}

/** Extra height for the iframe's margins and credit line, in pixels. */
const framePadding = 70;

function snippetOf(figure: HTMLElement): string {
  const url = pageAddress();
  url.searchParams.set("embed", figure.id);
  const unfolded = [...figure.querySelectorAll<HTMLElement>(".tools details[open]")];
  const height = unfolded.reduce((rest, details) => rest - details.offsetHeight, figure.offsetHeight) + framePadding;
  const frame = Object.assign(document.createElement("iframe"), {src: url.href, title: figure.dataset.title});
  Object.assign(frame, {width: figure.offsetWidth + 32, height}).setAttribute("loading", "lazy");
  frame.style.cssText = "max-width: 100%; border: 0";
  return frame.outerHTML;
}

function offerSnippet(figure: HTMLElement): void {
  const dialog = toElement(html`<dialog class="embed-dialog" aria-label="Embed this chart"><form method="dialog">
    <span class="field"><label for="embed-code">Paste this into your page to show “${figure.dataset.title}”, with the filters now in force.</label>
      <textarea id="embed-code" rows="6" readonly>${snippetOf(figure)}</textarea></span>
    <div class="actions"><button type="button" class="button primary" aria-live="polite">Copy</button><button class="button">Close</button></div>
    </form></dialog>`) as HTMLDialogElement;
  const [code, copy] = [dialog.querySelector("textarea")!, dialog.querySelector("button")!];
  copy.addEventListener("click", async () => {
    code.select();
    try {
      await navigator.clipboard.writeText(code.value);
      copy.textContent = "Copied";
    } catch {
      // The Clipboard API needs HTTPS.
      copy.textContent = "Copy the selected text";
    }
  });
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  code.select();
}

/** For an embedded chart: opens links in a new tab, and adds a credit that links to the chart's page. */
function creditEmbedded(id: string): void {
  document.head.append(Object.assign(document.createElement("base"), {target: "_blank"}));
  const url = Object.assign(pageAddress(), {hash: id});
  url.searchParams.delete("embed");
  const site = document.querySelector(".brand > a")!.textContent;
  const words = document.getElementById(id)?.matches(":not([data-topic], [data-see])")
    ? "From"
    : "This chart is no longer published. See";
  document.body.append(toElement(html`<p class="notes embed-credit">${words} <a href="${url.href}">${site}</a>.</p>`));
}

export function startEmbeds(): void {
  delegate("click", "figure button[data-embed]", (button) => offerSnippet(button.closest("figure")!));
  const id = new URLSearchParams(location.search).get("embed");
  if (!id) return;
  unfold(id);
  creditEmbedded(id);
}
