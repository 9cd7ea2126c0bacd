/** The script of the page "Your pay". It is apart from the chart library, so that a cold link is answered quickly. */
import type {PayGuide, PostingFile} from "../../core/pay/guide.js";
import {questionKeys, questionSearch, type Question} from "../../core/pay/question.js";
import {questionReader} from "../../core/pay/understand.js";
import {carryFilters} from "./browser/filter-links.js";
import {fetchAsset, fetchOnce, pageData} from "./browser/page-data.js";
import {pageContext} from "./context/page-context.js";
import {html, type Content} from "./markup/markup.js";
import {hasPay, payAnswer, replyTo} from "./pages/pay/pay-answer.js";
import {payingTools, payTable} from "./pages/pay/pay-table.js";
import {whoIsHiring} from "./pages/pay/who-is-hiring.js";

const page = pageContext(pageData.live!.facts, pageData.root);
const form = document.querySelector<HTMLFormElement>("#pay-question")!;
const field = (name: string): {value: string} =>
  (form.elements.namedItem(name) as HTMLInputElement | null) ?? {value: ""};

function show(part: string, content: Content): void {
  const slot = document.querySelector(`[data-pay=${part}]`);
  if (!slot) return;
  slot.innerHTML = html`${content}`.text;
  carryFilters(slot);
}

/** The question in the address. The filters that a link carries from another page stand in for its missing parts. */
function questionInAddress(): Question {
  const search = new URLSearchParams(location.search);
  const filters = {
    job: ["occupation"],
    place: ["city", "metro", "state", "province", "country"],
    years: ["experience"],
    offer: [],
    per: []
  };
  return Object.fromEntries(
    questionKeys.map((key) => [key, [key, ...filters[key]].map((name) => search.get(name)).find(Boolean) ?? ""])
  );
}

function start(guide: PayGuide, question: Question): void {
  const understand = questionReader(guide);
  form.classList.toggle("without-pay", !hasPay(guide));
  let latest: unknown;
  async function answer(): Promise<void> {
    for (const key of questionKeys) if (key !== "per") question[key] = field(key).value;
    const reply = (latest = replyTo(guide, question, understand(question)));
    const {asked, understood, period} = reply;
    field("per").value = period;
    show("answer", payAnswer(page, guide, reply));
    show("changes", asked && [payTable(page, guide, asked, period), payingTools(page, asked.job)]);
    if (!asked) return show("hiring", null);
    const {file, name} = asked.job;
    const hiring = await fetchOnce<PostingFile>(file!).then(
      (postings) => reply === latest && whoIsHiring(page, guide, postings[name]!, understood),
      (error: Error) => html`<p class="alert">${error.message}</p>`
    );
    if (reply === latest) show("hiring", hiring);
  }
  function saveInAddress(): void {
    try {
      history.replaceState(null, "", location.pathname + questionSearch(question));
    } catch {
      // Safari limits how often the address may change. Leaving the field tries again.
    }
  }
  form.addEventListener("input", ({target}) => {
    if ((target as HTMLInputElement).name === "per") question.per = field("per").value;
    void answer();
    saveInAddress();
  });
  form.addEventListener("change", saveInAddress);
  void answer();
}

const asked = questionInAddress();
// What the reader typed before this script arrived is kept.
for (const key of questionKeys) if (key !== "per") field(key).value ||= asked[key]!;
fetchAsset<PayGuide>("pay").then(
  (guide) => start(guide, asked),
  (error: Error) => show("answer", html`<p class="alert">${error.message}</p>`)
);
