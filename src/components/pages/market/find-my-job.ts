import {html, type Markup} from "../../markup/markup.js";
import type {PageContext} from "../../context/page-context.js";

/** Where a search field lists what it finds, and tells a screen reader how many. */
export const searchResults = html`<ul hidden></ul><span class="unseen" aria-live="polite"></span>`;

/** A field that takes a job as a reader would say it, and leads to its pay or its profile. */
export function findMyJob(page: PageContext): Markup {
  const {occupation, state, city} = page.facts.profiles;
  const place = [state, city].find((names) => names.length > 1)?.[0]?.replace(/, [^,]*$/, "");
  const example = occupation[0] && [occupation[0], place].filter(Boolean).join(" in ");
  return html`<form class="search find-my-job" role="search" aria-label="Your job">
    <label for="my-job">Find your job, place or employer</label>
    <input id="my-job" type="search" placeholder="${example && `Try “${example}”`}" autocomplete="off" autocapitalize="off" enterkeyhint="go">
    <button class="button primary">Find</button>${searchResults}</form>`;
}
