import {max, min} from "d3-array";
import {scaleLinear} from "d3-scale";
import {counted, format, listOf} from "../../../../core/format.js";
import type {Models, SkillPremium} from "../../../../core/models.js";
import {bottomAxis} from "../../charts/axis.js";
import {responsive, type Canvas, type Picture} from "../../charts/drawing.js";
import {rowLayout} from "../../charts/group-rows.js";
import type {Basis} from "../../context/basis.js";
import {figure} from "../../charts/figure.js";
import {groupFrame, toGroups, type Group, type GroupOptions} from "../../findings/groups.js";
import {svg, type Markup} from "../../markup/markup.js";
import {noFinding, sentence} from "../../findings/finding.js";
import {leftOutSentence, noFigure, ofModel} from "./model-figure.js";
import type {PageContext} from "../../context/page-context.js";

function premiumSentence({skill, adjusted_premium: premium, low, high, raw_premium: raw}: SkillPremium): string {
  const interval = `95% interval ${format(low, "change")} to ${format(high, "change")}`;
  const size = `${format(Math.abs(premium), "percent")} ${premium < 0 ? "lower" : "higher"} pay`;
  const verdict = low <= 0 && high >= 0 ? `no clear difference in pay (${interval})` : `${size} (${interval})`;
  return `Other things equal, ${skill} goes with ${verdict}; its raw gap is ${format(raw, "change")}.`;
}

/** Sorts by the lower confidence bound, so that a rare skill's noisy estimate does not come first. */
function byLowerBound({skills}: Models): SkillPremium[] {
  return skills.toSorted((a, b) => b.low - a.low);
}

/** The skills whose premium is positive and significant after correcting for multiple comparisons. */
function significantPremiums(models: Models): SkillPremium[] {
  return byLowerBound(models).filter(({low, beyond_chance}) => low > 0 && beyond_chance);
}

/** Each skill's adjusted premium and raw gap. Charts the highest lower bounds and the commonest skills. */
export function skillPremiums(page: PageContext, models: Models, {top = 20} = {}): Markup {
  if (models.skills.length === 0) return noFigure;
  const leading = byLowerBound(models).slice(0, Math.ceil(top / 2));
  const shown = new Set([...new Set([...leading, ...models.skills].map(({skill}) => skill))].slice(0, top));
  const rows = models.skills.map(({skill, quoted, raw_premium, adjusted_premium: premium, low, high}) => {
    return {skill, quoted, raw_premium, premium, low, high};
  });
  const [best] = significantPremiums(models);
  const options: GroupOptions = {
    ...ofModel(models.data.used),
    label: "skill",
    value: "premium",
    format: "change",
    details: [{name: "raw_premium", heading: "Raw gap", format: "change"}],
    id: "skill-premiums",
    title: "Skill premiums and raw gaps, whatever the filters"
  };
  return figure(page, rows, options, groupFrame(page, "skillPremiums", options), (basis) => {
    const {groups, columns} = toGroups(page, rows, options, basis);
    const drawn = groups
      .filter(({key}) => shown.has(key))
      .map((group) => ({...group, tip: `${group.tip}\nRaw gap: ${format(group.row.raw_premium, "change")}`}));
    return {
      finding: best
        ? premiumSentence(best)
        : "Other things equal, no skill goes with higher pay by more than chance could give.",
      drawing: responsive(options.title!, (canvas) => dots(page, drawn, options, basis, canvas)),
      rows: groups.map(({row}) => row),
      columns,
      count: undefined,
      notes: [
        "Dot: the premium, with its 95% interval. Ring: the raw gap between medians with and without the skill.",
        "These are associations: learning a skill need not bring its premium.",
        leftOutSentence(models),
        groups.length > drawn.length &&
          `The chart shows the surest premiums and the commonest skills; the table has all ${groups.length}.`
      ]
    };
  });
}

function dots(page: PageContext, groups: Group[], options: GroupOptions, basis: Basis, canvas: Canvas): Picture {
  const layout = rowLayout(page, groups, options, basis, canvas);
  const plotted = groups.flatMap((group) => [0, Number(group.row.raw_premium), ...group.interval!]);
  const valueX = layout.left + 44;
  const x = scaleLinear([min(plotted)!, max(plotted)!], [valueX + 16, layout.right - 8]);
  const marks = layout.draw(
    (group, y) => svg`<text class="value end" x="${valueX}" y="${y + 4.5}">${format(group.value, "change")}</text>
      <path class="whisker" d="M${x(0)},${y - (canvas.narrow ? 8 : 16)}v${canvas.narrow ? 16 : 32}"/>
      <rect class="box" x="${x(group.interval![0])}" y="${y - 3}" width="${x(group.interval![1]) - x(group.interval![0])}" height="6"/>
      <circle class="ring" cx="${x(Number(group.row.raw_premium))}" cy="${y}" r="4.5"/><circle class="bar" cx="${x(group.value)}" cy="${y}" r="5"/>`
  );
  const axis = bottomAxis(page, x, "change", canvas.narrow ? layout.bottom : layout.top, layout.bottom, canvas);
  return {height: layout.bottom + 24, body: [axis, marks]};
}

export function premiumAdvice(page: PageContext, models: Models): Markup {
  const best = significantPremiums(models)
    .filter(({skill}) => !page.facts.softSkills.includes(skill))
    .slice(0, 3);
  if (best.length === 0) return noFinding;
  const names = listOf(best.map(({skill, adjusted_premium}) => `${skill} (${format(adjusted_premium, "change")})`));
  return sentence(
    page,
    `Other things equal, pay is clearly higher with ${names}.`,
    `(all ${counted(models.data.used, "posting")} in the model, whatever the filters)`,
    "skills#skill-premiums"
  );
}
