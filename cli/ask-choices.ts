import {blank, needsAttention, type Finding, type Settings} from "../core/verdicts.js";
import {mergeSettings} from "../project/merge-settings.js";

type Ask = (question: string) => Promise<string>;

/** Asks which option of each open finding holds, and for the blanks in it. An empty answer leaves it open. */
export async function askForChoices(findings: Finding[], ask: Ask): Promise<Settings> {
  let chosen: Settings = {};
  for (const {text, options = []} of findings.filter(needsAttention)) {
    if (options.length === 0) continue;
    const list = options.map(({label}, at) => `  ${at + 1}. ${label[0]!.toUpperCase()}${label.slice(1)}`);
    let answer = (await ask(`\n${text}\n${list.join("\n")}\nChoose a number, or press Enter to leave it: `)).trim();
    while (answer && !options[Number(answer) - 1]) answer = (await ask(`Choose from 1 to ${options.length}: `)).trim();
    if (answer) chosen = mergeSettings(chosen, await fillBlanks(options[Number(answer) - 1]!.settings, ask));
  }
  return chosen;
}

async function fillBlanks(settings: Settings, ask: Ask, prefix = ""): Promise<Settings> {
  const filled: Settings = {};
  for (const [key, value] of Object.entries(settings)) {
    if (typeof value === "object") {
      const inner = await fillBlanks(value as Settings, ask, `${prefix}${key}.`);
      if (Object.keys(inner).length > 0) filled[key] = inner;
    } else if (value === blank || value === `'${blank}'`) {
      const answer = (await ask(`${prefix}${key}: `)).trim();
      if (answer) filled[key] = typed(prefix + key, value === blank ? answer : `'${answer.replaceAll("'", "''")}'`);
    } else filled[key] = value;
  }
  return filled;
}

function typed(path: string, answer: string): string | number {
  if (path === "currency") return answer.toUpperCase();
  return path.startsWith("exchangeRates.") ? Number(answer) : answer;
}
