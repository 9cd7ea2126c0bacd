import {strToU8, zipSync} from "fflate";
import {expect, it} from "vitest";
import {readOne} from "./read-files.js";

const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const row = (...cells) => `<row>${cells.map((cell) => (cell.startsWith("<") ? cell : text(cell))).join("")}</row>`;

const currencyFormats = ["[$£-809]#,##0", "#,##0\\ &quot;€&quot;", "[$$-en-AU]0", "&quot;$&quot;#,##0_);[Red]0"];

function workbook(sheets, {properties = "", strings = "", parts = {}} = {}) {
  const names = Object.keys(sheets);
  const files = {
    "xl/workbook.xml": `<workbook>${properties}<sheets>${names.map((name, n) => `<sheet name="${name}" ${name.startsWith("Hidden") ? 'state="hidden"' : ""} r:id="r${n}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": names
      .map((_, n) => `<Relationship Id="r${n}" Type="http://example.com/worksheet" Target="worksheets/${n}.xml"/>`)
      .join(""),
    "xl/sharedStrings.xml": `<sst>${strings}</sst>`,
    "xl/styles.xml": `<numFmts><numFmt numFmtId="164" formatCode="d/m/yy\\ h:mm"/><numFmt numFmtId="165" formatCode="[Red]0 &quot;a day&quot;"/>
      ${currencyFormats.map((code, n) => `<numFmt numFmtId="${170 + n}" formatCode="${code}"/>`).join("")}</numFmts>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="14"><alignment/></xf><xf numFmtId="164"/><xf numFmtId="165"/>
      ${currencyFormats.map((_, n) => `<xf numFmtId="${170 + n}"/>`).join("")}</cellXfs>`,
    ...Object.fromEntries(names.map((name, n) => [`xl/worksheets/${n}.xml`, `<sheetData>${sheets[name]}</sheetData>`])),
    ...parts
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])));
}

const read = (...content) => readOne(workbook(...content), {}, "jobs.xlsx");

it.each([
  ["shared rich text", '<c t="s"><v>1</v></c>', "R&D é\r"],
  ["a number", "<c><v>0.30000000000000004</v></c>", "0.3"],
  ["an exponent", "<c><v>1.2E+5</v></c>", "120000"],
  ["a date", '<c s="1"><v>45445</v></c>', "2024-06-02"],
  ["a date and time", '<c s="2"><v>45445.75</v></c>', "2024-06-02 18:00:00"],
  ["a number with a unit", '<c s="3"><v>450</v></c>', "450"],
  ["pounds", '<c s="4"><v>450</v></c>', "£\u2060450"],
  ["euros", '<c s="5"><v>450</v></c>', "€\u2060450"],
  ["a country's dollars", '<c s="6"><v>450</v></c>', "AUD \u2060450"],
  ["a bare dollar sign", '<c s="7"><v>450</v></c>', "450"],
  ["a formula's number", "<c><f>1+1</f><v>2</v></c>", "2"],
  ["a formula's text", '<c t="str"><f>A1</f><v>a &lt; b</v></c>', "a < b"],
  ["an error", '<c t="e"><v>#N/A</v></c>', null],
  ["a boolean", '<c t="b"><v>1</v></c>', "true"],
  ["prefixed XML", '<x:c t="inlineStr"><x:is><x:t>a</x:t></x:is></x:c>', "a"]
])("reads %s", async (_, cell, pay) => {
  const strings =
    "<si/><si><r><t>R&amp;D</t></r><r><t xml:space='preserve'> &#xE9;_x000D_</t></r><rPh><t>x</t></rPh></si>";
  expect((await read({Jobs: row("title", "pay") + row("A", cell)}, {strings})).rows).toEqual([{title: "A", pay}]);
});

it("counts days from 1904 where the workbook says so", async () => {
  const sheets = {Jobs: row("title", "posted") + row("A", '<c s="1"><v>43983</v></c>')};
  expect((await read(sheets, {properties: '<workbookPr date1904="1"/>'})).rows[0].posted).toBe("2024-06-02");
});

it("places cells by their reference, with gaps as empty rows and unused rows left off", async () => {
  const at = (reference, value) => text(value).replace("<c", `<c r="${reference}"`);
  const unused = Array.from({length: 20_000}, (_, n) => `<row r="${n + 7}" ht="15"/>`).join("");
  const {rows, tables} = await read({
    Jobs: `${row("Report")}<row r="3">${at("B3", "title")}${at("AA3", "pay")}</row><row r="5">${at("B5", "A")}<c r="C5"/>${at("AA5", "9")}</row>${unused}`
  });
  expect(tables[0].firstRow).toBe(4);
  expect(rows).toMatchObject([{title: null}, {title: "A", pay: "9"}]);
});

it("uses every sheet of postings and says why it skips the others", async () => {
  const month = row("title", "company", "pay") + row("A", "x", "1").repeat(5000);
  const {names, skipped, rows} = await read(
    {
      Top: row("title", "pay") + row("A", "1"),
      Empty: "",
      Notes: row("Read me"),
      Jan: month,
      Feb: month,
      List: row("title") + row("A")
    },
    {parts: {"xl/worksheets/_rels/0.xml.rels": '<Relationship Type="http://example.com/pivotTable"/>'}}
  );
  expect([names, rows.length]).toEqual([["jobs.xlsx [Jan]", "jobs.xlsx [Feb]"], 10_000]);
  expect(skipped.map(({name, reason}) => `${name} ${reason}`).sort()).toEqual([
    "jobs.xlsx [Empty] is empty",
    "jobs.xlsx [List] has too few known columns to be more than a summary",
    "jobs.xlsx [Notes] has no job title column",
    "jobs.xlsx [Top] is a pivot table"
  ]);
});

it("says when formulas have no saved result", async () => {
  const {notes} = await read({Jobs: row("title", "pay") + row("A", "<c><f>1+1</f><v/></c>")});
  expect(notes).toEqual([expect.stringContaining("1 formula has no saved result")]);
});

it("refuses a workbook that is cut short", async () => {
  await expect(readOne(workbook({Jobs: row("title")}).slice(0, -40))).rejects.toThrow(/damaged or cut short/);
});

it("reads a hidden sheet only where no visible one has postings, and says so", async () => {
  const postings = row("title", "company", "pay") + row("Cook", "Acme", "1");
  const beside = await read({Jobs: row("title", "pay") + row("Vet", "2"), Hidden: postings});
  expect([beside.names, beside.skipped]).toMatchObject([
    ["jobs.xlsx [Jobs]"],
    [{name: "jobs.xlsx [Hidden]", reason: "is hidden"}]
  ]);
  const behind = await read({Dashboard: "", Hidden: postings});
  expect([behind.names, behind.warnings]).toEqual([
    ["jobs.xlsx [Hidden]"],
    [expect.stringContaining("is hidden, but was read")]
  ]);
});
