import {html} from "../markup/markup.js";
import {postingLink} from "../pages/pay/who-is-hiring.js";
import {fetchLink} from "./posting-links.js";

/** A posting's title in a table. It becomes a link once its address arrives, which the snapshot does not hold. */
class PostingTitleElement extends HTMLElement {
  async connectedCallback(): Promise<void> {
    const url = await fetchLink(this.dataset.id!);
    if (url) this.innerHTML = html`${postingLink(this.textContent, url)}`.text;
  }
}

export function startPostingTitles(): void {
  customElements.define("atlas-posting", PostingTitleElement);
}
