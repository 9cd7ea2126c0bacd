import type {ColumnName} from "../../../core/columns.js";
import {isAiTitle, roleFamily} from "../../parse/title-traits.js";
import type {Field} from "../../sources/fields.js";
import type {Source} from "../../sources/plan-sources.js";
import type {TableColumns} from "../../database/write-table.js";
import {parseEmploymentType, parsePostingType, parseRemoteType, workplaceIn} from "../../parse/categories.js";
import {parseCurrency} from "../../parse/currency.js";
import {parseDate, parseDaysAgo} from "../../parse/date.js";
import {parseEducation} from "../../parse/education.js";
import {levelInTitle, parseLevel, parseYears} from "../../parse/experience.js";
import {groupIndustry} from "../../parse/industry.js";
import {cleanCompany, titleCase} from "../../parse/names.js";
import {parseCount, parseDegrees} from "../../parse/number.js";
import {parsePay} from "../../parse/pay.js";
import {parsePeriod} from "../../parse/period.js";
import type {Conventions} from "./settle-columns.js";

export interface Cell {
  raw: string;
  /** Repaired, trimmed, and not a placeholder. */
  text: string;
  source: Source;
  field: Field;
  conventions: Conventions;
}

/** Turns the distinct cells of a field into the columns of the table `<field>_cells`. */
export interface CellReader {
  columns: TableColumns;
  /** Null where the cell cannot be read. */
  read(cell: Cell): object | null;
  /** How the report speaks of cells that could not be read. */
  unreadable?: {expected: string; column: ColumnName};
}

function scalar(
  type: TableColumns[string],
  read: (cell: Cell) => unknown,
  unreadable?: CellReader["unreadable"]
): CellReader {
  return {
    columns: {value: type},
    read(cell) {
      const value = read(cell);
      return value === null ? null : {value};
    },
    unreadable
  };
}

function name({raw, text, source}: Cell): string {
  return source.layout.verbatim ? raw : titleCase(text);
}

const title: CellReader = {
  columns: {value: "varchar", family: "varchar", level: "varchar", is_ai: "boolean"},
  read(cell) {
    const value = name(cell);
    const family = cell.source.mapping.has("occupation") ? null : roleFamily(value);
    return {value, family, level: cell.source.layout.verbatim ? null : levelInTitle(value), is_ai: isAiTitle(value)};
  }
};

const date: CellReader = {
  columns: {day: "integer", instant: "double", days_ago: "integer"},
  read({text, source, field, conventions}) {
    const daysAgo = field === "posted_date" && source.mapping.has("collected_date") ? parseDaysAgo(text) : null;
    return daysAgo === null ? parseDate(text, conventions.dateOrder(source, field)) : {days_ago: daysAgo};
  },
  unreadable: {expected: "a date", column: "posted_date"}
};

function pay(column: ColumnName): CellReader {
  return {
    columns: {single: "double", low: "double", high: "double", period: "varchar", currency: "varchar"},
    read: ({text, source, field, conventions}) => parsePay(text, conventions.decimalMark(source, field)),
    unreadable: {expected: "an amount of pay", column}
  };
}

function years(column: ColumnName): CellReader {
  return {
    columns: {low: "double", high: "double", level: "varchar"},
    read({text}) {
      // A column called "experience" often holds levels.
      const level = parseLevel(text);
      return parseYears(text) ?? (level ? {level} : null);
    },
    unreadable: {expected: "years of experience", column}
  };
}

export const cellReaders: Partial<Record<Field, CellReader>> = {
  title,
  company: scalar("varchar", ({raw, source: {layout}}) =>
    layout.verbatim ? raw : cleanCompany(raw, Boolean(layout.gluedRatings))
  ),
  occupation: scalar("varchar", name),
  industry: scalar("varchar", (cell) =>
    cell.source.layout.officialIndustries ? name(cell) : groupIndustry(name(cell))
  ),
  latitude: scalar("double", ({text}) => parseDegrees(text, 90), {expected: "a latitude", column: "latitude"}),
  longitude: scalar("double", ({text}) => parseDegrees(text, 180), {expected: "a longitude", column: "longitude"}),
  posted_date: date,
  updated_date: date,
  collected_date: date,
  posting_type: scalar("varchar", ({text}) => parsePostingType(text), {
    expected: "Internal or External",
    column: "posting_type"
  }),
  positions: scalar("integer", ({text}) => parseCount(text), {expected: "a whole number", column: "positions"}),
  salary_avg: pay("salary_avg"),
  salary_min: pay("salary_min"),
  salary_max: pay("salary_max"),
  pay_period: scalar("varchar", ({text}) => parsePeriod(text), {expected: "a pay period", column: "pay_period"}),
  currency: scalar("varchar", ({text}) => parseCurrency(text)),
  experience_min: years("experience_min"),
  experience_max: years("experience_max"),
  experience_level: scalar("varchar", ({text}) => (/^not applicable$/i.test(text) ? undefined : parseLevel(text)), {
    expected: "a level of experience",
    column: "experience_level"
  }),
  education_required: {
    columns: {required: "varchar", score: "integer"},
    read: ({text}) => parseEducation(text) ?? (/\b(?:no|none|not|any)\b/i.test(text) ? {} : null),
    unreadable: {expected: "a level of education", column: "education_required"}
  },
  degree_score: scalar("integer", ({text}) => parseCount(text), {expected: "a whole number", column: "degree_score"}),
  employment_type: {
    columns: {value: "varchar", workplace: "varchar"},
    read: ({text}) => ({value: parseEmploymentType(text), workplace: workplaceIn(text)})
  },
  remote_type: scalar("varchar", ({text}) => parseRemoteType(text), {
    expected: "remote, hybrid or on-site",
    column: "remote_type"
  })
};
