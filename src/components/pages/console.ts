import {field} from "../controls/controls.js";
import {table} from "../charts/table.js";
import {html, type Markup} from "../markup/markup.js";
import type {PageContext} from "../context/page-context.js";

const consoleExamples = {
  "Pay by occupation": `select occupation, count(salary_avg) as salaries, median(salary_avg) as median
from job_postings
group by occupation
having salaries >= min_quotes()
order by median desc`,
  "Most wanted skills": `select skill, count(*) as postings
from job_skills
group by skill
order by postings desc
limit 20`,
  "Percentiles by level": `select experience_level, unnest(pay_summary(salary_avg, salary_source))
from job_postings
group by experience_level
order by experience_level`,
  "Every column": "select * from job_postings limit 100"
};

/** An SQL editor; `<atlas-console>` makes it run. */
export function sqlConsole(page: PageContext): Markup {
  const examples = Object.entries(consoleExamples).map(
    ([name, sql]) => html`<button type="button" class="chip" data-example="${sql}">${name}</button>`
  );
  const editor = field(
    "Query",
    (id) =>
      html`<textarea id="${id}" rows="7" spellcheck="false" autocapitalize="off">${Object.values(consoleExamples)[0]}</textarea>`
  );
  return html`<atlas-console><div class="chips" role="group" aria-label="Examples">${examples}</div>${editor}
    <div class="actions"><button type="button" class="button primary" data-action="run" title="Ctrl+Enter">Run</button>
      <button type="button" class="button" data-action="stop" disabled>Stop</button>
      <button type="button" class="button" data-action="download" disabled>Download CSV</button></div>
    <p class="console-status" role="status"></p><pre class="console-error" role="alert" hidden></pre><div class="console-result"></div>
    <details><summary>Tables and columns</summary>
      <p><code>job_postings</code> has one row a posting. <code>job_skills</code> has one for each posting and <code>skill</code>, with the same other columns.
        <code>all_postings</code> ignores the filters, and <code>states</code> has each state's name, region and price parity.</p>
      ${schemaTable(page)}</details></atlas-console>`;
}

/** The published columns of `job_postings`. */
export function schemaTable(page: PageContext): Markup {
  const rows = page.facts.columns
    .filter(({name}) => !page.facts.withheldColumns.includes(name))
    .map(({name, type, meaning}) => ({column: name, type, meaning}));
  return table(page, rows, [{name: "column"}, {name: "type"}, {name: "meaning"}], "Columns of job_postings");
}
