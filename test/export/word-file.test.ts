import {strFromU8, unzipSync} from "fflate";
import {expect, test} from "vitest";
import {paperFor} from "../../generator/export/paper.js";
import {wordFile} from "../../generator/export/word-file.js";

test("writes headings, lists, tables and pictures, and keeps users' text as text", async () => {
  const cell = (text, isNumber = false) => ({text, isNumber});
  const blocks = [
    {kind: "text", style: "Heading2", runs: [{text: "R&D <w:br/>\u0007"}]},
    {kind: "text", style: "Normal", runs: [{text: "Ask for more"}], list: {level: 0, numbered: null}},
    {kind: "tiles", tiles: [["Median pay", "£57,925", "of 12 postings"]]},
    {kind: "table", rows: [[cell("City"), cell("Pay", true)], [cell("Leeds")]]},
    {kind: "picture", index: 0, width: 2000, height: 400, title: "Pay by city", description: "Leeds pays most."}
  ];
  const files = unzipSync(await wordFile(blocks, [Buffer.from("picture")], "Jobs", paperFor("GBP")));
  const xml = strFromU8(files["word/document.xml"]);
  expect(xml).toMatch(
    /"Heading2".*R&amp;D &lt;w:br\/&gt; <.*<w:numPr>.*Ask for more.*<w:tbl>.*£57,925.*<w:tblHeader.*Leeds/s
  );
  expect(xml.match(/<w:tc>/g)).toHaveLength(5);
  expect(xml).toContain('descr="Leeds pays most."');
  expect(Object.keys(files).filter((name) => name.endsWith(".png"))).toHaveLength(1);
  const millimetres = (pattern, perInch) => (pattern.exec(xml)[1] / perInch) * 25.4;
  expect(millimetres(/<w:pgSz w:w="(\d+)"/, 1440)).toBeCloseTo(210, 0);
  expect(millimetres(/<wp:extent cx="(\d+)"/, 914_400)).toBeLessThan(210 - 2 * 16);
});
