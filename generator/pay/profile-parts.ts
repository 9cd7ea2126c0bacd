/** The parts of "Your pay" that an occupation's profile repeats. Each is empty for any other profile. */
import type {GuideJob} from "../../core/pay/guide.js";
import {questionSearch} from "../../core/pay/question.js";
import type {Profile} from "../../core/profile.js";
import {link, type PageContext} from "../../src/components/context/page-context.js";
import {html, type Content} from "../../src/components/markup/markup.js";
import {payTable} from "../../src/components/pages/pay/pay-table.js";
import {whoIsHiring} from "../../src/components/pages/pay/who-is-hiring.js";
import type {WrittenGuide} from "./write-guide.js";

type Subject = Pick<Profile, "kind" | "value">;

function jobOf({guide}: WrittenGuide, {kind, value}: Subject): GuideJob | undefined {
  return kind === "occupation" ? guide.jobs.find(({name}) => name === value) : undefined;
}

export function jobPayTable(page: PageContext, pay: WrittenGuide, profile: Subject): Content {
  const job = jobOf(pay, profile);
  const table = job?.typical && payTable(page, pay.guide, {job});
  if (!table) return null;
  const href = link(page, `pay${questionSearch({job: job.name})}`);
  return html`${table}${page.facts.hasPayPage && html`<p class="pay-others"><a href="${href}">Try your own place, experience and offer</a></p>`}`;
}

export function jobPostings(page: PageContext, pay: WrittenGuide, profile: Subject): Content {
  const job = jobOf(pay, profile);
  return job && whoIsHiring(page, pay.guide, pay.postings.get(job.name)!, {job}, 4);
}
