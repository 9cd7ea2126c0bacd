import {group} from "d3-array";
import {counted} from "../../core/format.js";
import type {Quality, SourceQuality} from "../../core/quality.js";
import {findingText, needsAttention, subjects, verdictOrder} from "../../core/verdicts.js";
import type {Log} from "../../project/log.js";

const maxWarnings = 6;

/** Says how the input was read, and ends with the verdicts. Tables that were read alike share their lines. */
export function logQuality(quality: Quality, log: Log): void {
  const {sources, skipped, notes, findings, rows} = quality;
  const describe = ({layout, mapping}: SourceQuality): string =>
    `${layout} layout\n  ${mapping.map(({field, from}) => `${field} ← ${from}`).join("; ")}`;
  for (const [description, [first, ...others]] of group(sources, describe)) {
    log.info(
      `${first!.name}${others.length > 0 ? ` and ${counted(others.length, "other table")}` : ""}: ${description}`
    );
  }
  for (const {name, reason} of skipped) log.info(`Skipped ${name}, which ${reason}.`);
  const judged = new Set(findings.map(findingText));
  for (const note of notes) if (!judged.has(note)) log.info(note);
  log.info(
    `${counted(rows.read, "row")} read = ${counted(rows.postings, "posting")} + ${counted(rows.duplicates, "duplicate")} + ` +
      `${counted(rows.empty, "empty row")} + ${counted(rows.rejected, "rejected row")}.`
  );
  if (log.atEnd) log.atEnd(() => logVerdicts(quality, log));
  else logVerdicts(quality, log);
}

function logVerdicts({verdicts, findings, pay}: Quality, log: Log): void {
  const lists = verdictOrder.flatMap((verdict) => {
    const names = subjects
      .filter((subject) => verdicts[subject] === verdict)
      .map((subject) =>
        subject === "pay" && pay.quoted > 0 ? `pay (${counted(pay.quoted, "quote")} in ${pay.currency})` : subject
      );
    return names.length > 0 ? `${verdict[0]!.toUpperCase()}${verdict.slice(1)}: ${names.join(", ")}.` : [];
  });
  const urgent = findings.filter(needsAttention);
  const more = urgent.length > maxWarnings ? ` and ${counted(urgent.length - maxWarnings, "more warning")}` : "";
  log.info(`${lists.join(" ")} For the details${more}, run job-atlas check.`);
  for (const finding of urgent.slice(0, maxWarnings)) log.warn(findingText(finding));
}
