import type {HeaderScore} from "../reading.js";

export type Fields = Record<string, unknown>;

export function isRecord(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

interface Found {
  records: unknown[];
  score: number;
}

const deepest = 5;
const sampled = 200;

/**
 * Finds the postings in a JSON value, inside any API envelope (`{"hits": [{"_source": {…}}]}`) or pandas orientation.
 * The candidate list whose keys name the most known columns wins.
 */
export function findRecords(value: unknown, headerScore: HeaderScore): Found {
  const scored = (records: unknown[]): Found => {
    const keys = records.slice(0, sampled).flatMap((record) => (isRecord(record) ? Object.keys(record) : []));
    return {records, score: headerScore([...new Set(keys)])};
  };
  const found = readings(Array.isArray(value) ? value : [value], 0).map(scored);
  // On a tie the outermost list wins, but not a lone wrapper that has a title of its own.
  // If no key is known, prefer an inner record: its keys are the ones that the user must map.
  const isList = (one: Found): number => Number(one.records.length > 1 || (one.score === 0 && one !== found[0]));
  return found.toSorted((a, b) => b.score - a.score || isList(b) - isList(a))[0]!;
}

function readings(items: unknown[], depth: number): unknown[][] {
  const [first] = items;
  if (Array.isArray(first) && items.every(Array.isArray)) {
    return first.some(isRecord) ? readings(items.flat(), depth) : [zipped(first, items.slice(1))];
  }
  const tabular = items.length === 1 && isRecord(first) ? (fromSocrata(first) ?? fromPandas(first)) : undefined;
  if (tabular) return [tabular];
  if (depth === deepest) return [items];
  const holdsRecords = (value: unknown): boolean => isRecord(value) || (Array.isArray(value) && value.some(isRecord));
  const sample = items.slice(0, sampled).filter(isRecord);
  const keys = [...new Set(sample.flatMap((item) => Object.keys(item).filter((key) => holdsRecords(item[key]))))];
  const byId = items.length === 1 && isRecord(first) && keys.length === Object.keys(first).length && keys.length > 1;
  // An item that lacks the key is kept as null, to be counted.
  const inside = keys.slice(0, 50).map((key) => items.flatMap((item) => (isRecord(item) ? (item[key] ?? null) : item)));
  return [
    items,
    ...[...(byId ? [Object.values(first).flat()] : []), ...inside].flatMap((list) => readings(list, depth + 1))
  ];
}

/** Reads a Socrata export, whose rows are arrays and whose column names are in the metadata. */
function fromSocrata({meta, data}: Fields): Fields[] | undefined {
  const columns = isRecord(meta) && isRecord(meta.view) ? meta.view.columns : undefined;
  if (!Array.isArray(columns) || !columns.every(isRecord) || !Array.isArray(data) || !data.every(Array.isArray))
    return undefined;
  // The portal's own columns, such as :position and :created_at, say nothing of a job.
  const own = columns.flatMap(({fieldName}, index) => (String(fieldName).startsWith(":") ? [] : index));
  return zipped(
    own.map((index) => columns[index]!.name),
    data.map((row) => own.map((index) => row[index]))
  );
}

/** Reads pandas' orientations: `{"columns": […], "data": [[…]]}`, `{"title": {"0": …}}` and `{"title": […]}`. */
function fromPandas(value: Fields): Fields[] | undefined {
  const {columns, data} = value;
  if (Array.isArray(columns) && Array.isArray(data) && data.every(Array.isArray)) return zipped(columns, data);
  const series = Object.values(value);
  const isSeries = (one: unknown): one is Fields =>
    Array.isArray(one) || (isRecord(one) && Object.keys(one).every((key) => /^\d+$/.test(key)));
  if (series.length === 0 || !series.every(isSeries)) return undefined;
  const index = Object.keys(series[0]!);
  if (series.some((one) => Object.keys(one).length !== index.length)) return undefined;
  if (series.every((one) => Object.values(one).some(isRecord))) return undefined;
  return zipped(
    Object.keys(value),
    index.map((row) => series.map((one) => one[row]))
  );
}

function zipped(header: unknown[], rows: unknown[][]): Fields[] {
  return rows.map((row) => Object.fromEntries(header.map((name, index) => [String(name), row[index]])));
}
