import {writeFileSync} from "node:fs";
import {join} from "node:path";
import {utils, write} from "@e965/xlsx";
import {strFromU8, strToU8, unzipSync, zipSync} from "fflate";
import {expect, test} from "vitest";
import {newFolder, run} from "../pipeline/run.js";

test.each(["xls", "xlsb", "ods"])("reads the text, dates and pay of an .%s workbook", async (bookType) => {
  const header = ["Title", "Company", "Location", "Posted", "Salary"];
  const row = ["Bäcker", "Żuraw 面包", "Reno, NV", {t: "n", v: 45352, z: "yyyy/mm/dd"}, 41600.5];
  const workbook = utils.book_new(utils.aoa_to_sheet([["Vacancies"], [], header, row]), "Jobs");
  if (bookType === "xlsb") {
    utils.book_append_sheet(workbook, utils.aoa_to_sheet([header, ["Spy", ...row.slice(1)]]), "Drafts");
    utils.book_set_sheet_visibility(workbook, "Drafts", 1);
  }
  const path = join(newFolder(), `jobs.${bookType}`);
  writeFileSync(path, write(workbook, {type: "buffer", bookType}));
  const {select} = await run([path]);
  expect(await select("title, company, posted_date, salary_avg")).toEqual([
    ["Bäcker", "Żuraw 面包", "2024-03-01", 41600.5]
  ]);
});

test("leaves out an .ods workbook's hidden sheet", async () => {
  const sheetOf = (title: string) =>
    utils.aoa_to_sheet([
      ["Title", "Company", "Location"],
      [title, "Aa", "Reno, NV"]
    ]);
  const workbook = utils.book_new(sheetOf("Welder"), "Jobs");
  utils.book_append_sheet(workbook, sheetOf("Spy"), "Drafts");
  const parts = unzipSync(write(workbook, {type: "buffer", bookType: "ods"}));
  const style =
    '<style:style style:name="unseen" style:family="table"><style:table-properties table:display="false"/></style:style>';
  const content = strFromU8(parts["content.xml"])
    .replace("</office:automatic-styles>", `${style}$&`)
    .replace(/(table:name="Drafts" table:style-name=")\w+/, "$1unseen");
  const path = join(newFolder(), "jobs.ods");
  writeFileSync(path, zipSync({...parts, "content.xml": strToU8(content)}));
  expect(await (await run([path])).select("title")).toEqual([["Welder"]]);
});
