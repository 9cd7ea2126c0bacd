import type {Quality} from "../../core/quality.js";
import {isStagedExtra, stagedName} from "../fields/extra-column.js";
import {nameForHeader} from "../fields/extra-names.js";
import {headerKey} from "./layout.js";

/** Advice on keeping an input column that a query names but `job_postings` lacks. */
export function droppedColumnAdvice({sources}: Pick<Quality, "sources">, name: string): string | undefined {
  const headers = sources.flatMap(({columns}) => columns.map((column) => column.name));
  const wanted = headerKey(name);
  const header =
    headers.find((each) => headerKey(each) === wanted) ??
    headers.find((each) => each.split(/[^\p{L}\p{N}]+/u).some((word) => headerKey(word) === wanted));
  if (!wanted || header === undefined) return undefined;
  const readers = sources.flatMap(({mapping}) => mapping).filter(({from}) => from === header);
  const kept = readers.find(({field}) => isStagedExtra(field))?.field.slice(stagedName("").length);
  if (kept) return `The input's column "${header}" is called ${kept} in job_postings.`;
  const setting = JSON.stringify({extraColumns: {[nameForHeader(name)]: {from: header}}});
  const fate = readers[0] ? `which is read as ${readers[0].field}` : "which job_postings leaves out";
  return `The input has a column "${header}", ${fate}. To keep it, add this to job-atlas.json: ${setting}`;
}
