import fc from "fast-check";
import iconv from "iconv-lite";
import {describe, expect, it} from "vitest";
import {readOne} from "./read-files.js";

const postings = [
  {title: "Café Manager – “Nights”", company: "Acme, Inc.", pay: "50000"},
  {title: 'Fitter of 27" screens', company: "One\nTwo; Three|Four", pay: null}
];
const quoted = (cell) => (cell === null ? "" : `"${cell.replaceAll('"', '""')}"`);
const written = (delimiter = ",", end = "\n") =>
  [["title", "company", "pay"], ...postings.map((row) => Object.values(row).map(quoted))]
    .map((cells) => cells.join(delimiter) + end)
    .join("");
const titles = ({rows}) => rows.map(({title}) => title);

describe.each([
  ["a small file", {}],
  ["a file large enough to go straight to DuckDB", {directBytes: 0}]
])("%s", (_, options) => {
  it.each(
    Object.entries({
      commas: written(),
      semicolons: written(";"),
      pipes: written("|"),
      "CR LF": written(",", "\r\n"),
      CR: written(",", "\r"),
      "CR CR LF": written(",", "\r\r\n"),
      "mixed line ends": written().replace("\n", "\r\n"),
      "no last line end": written().trimEnd(),
      "blank lines at the end": `${written()}\n \n`,
      "a byte-order mark": `\ufeff${written()}`,
      "UTF-16 and tabs": iconv.encode(written("\t", "\r\n"), "utf-16le", {addBOM: true}),
      "UTF-16 with no mark": iconv.encode(written(), "utf-16be"),
      "Windows-1252": iconv.encode(written(), "windows-1252"),
      "a sep= line": `sep=~\n${written("~")}`,
      "title rows": `Jobs, as "exported"\ntitle,My export\n\n${written()}`,
      "padded headers": written().replace("title,company", " title\u00a0,company "),
      "spare separators": written(",", ",\n").replace("pay,", "pay"),
      "Spark's backslashes": written().replace('27""', '27\\"')
    })
  )("reads the same with %s", async (_, content) => {
    const {rows, rejects} = await readOne(content, options);
    expect({rows, rejects}).toEqual({rows: postings, rejects: []});
  });

  const filler = "Clerk,Acme,1\n".repeat(90_000);

  it("reads quoting and a Windows-1252 byte that first appear late", async () => {
    const start = Buffer.from(`title,company,pay\nNaïve,Acme,1\n${filler}"A, B",`);
    const {rows, notes} = await readOne(Buffer.concat([start, Buffer.from("Caf\xe9 \x80,2\n", "latin1")]), options);
    expect([rows.length, rows[0].title, rows.at(-1)]).toEqual([
      90_002,
      "Naïve",
      {title: "A, B", company: "Café €", pay: "2"}
    ]);
    expect(notes).toEqual([expect.stringContaining("Windows-1252")]);
  });

  it("rejects ragged rows by number and keeps empty ones", async () => {
    const result = await readOne(
      'title,company,pay\n"A\nB",x,1\n\nshort,x\n,,\nlong,x,1,2\nshifted,one,cell,\nC,x,3\n',
      options
    );
    expect(titles(result)).toEqual(["A\nB", null, null, "C"]);
    expect(result.rejects).toEqual([
      {row: 4, reason: "has 2 cells where the header has 3", text: "short,x"},
      {row: 6, reason: "has 4 cells where the header has 3", text: "long,x,1,2"},
      {row: 7, reason: "has 4 cells where the header has 3", text: "shifted,one,cell,"}
    ]);
  });

  it.each(["C,x,3", '"C",x,3', 'C,"x, y",3', 'C,x,3"'])(
    "loses one row to an unclosed quote before %s",
    async (last) => {
      const result = await readOne(`title,company,pay\nA,"x,1\nB,x,2\n${last}\n`, options);
      expect(titles(result)).toEqual(["B", "C"]);
      expect(result.rejects).toEqual([{row: 2, reason: expect.stringContaining("quote"), text: 'A,"x,1'}]);
    }
  );

  it("keeps quotes that nobody escaped", async () => {
    const result = await readOne(
      'title,company,pay\n"Big" Data Lead,"x, y",1\n"The "best", ever",x,2\n5" Fitter,x,3\n',
      options
    );
    expect(titles(result)).toEqual(['"Big" Data Lead', 'The "best", ever', '5" Fitter']);
  });

  it("takes neither a repeated header nor a totals row for a posting", async () => {
    const result = await readOne("title,company,pay\nA,x,1\ntitle,company,pay\nTotal,Acme,2\nTotal,,3\n", options);
    expect(titles(result)).toEqual(["A", "Total"]);
    expect(result.rejects.map(({row}) => row)).toEqual([3, 5]);
  });

  it("names blank and repeated headers apart", async () => {
    const {rows} = await readOne(`,title,pay,Pay,"x""); drop"\n0,A,1,2,3\n`, options);
    expect(rows).toEqual([{"column 1": "0", title: "A", pay: "1", "Pay (repeat 2)": "2", 'x"); drop': "3"}]);
  });
});

it("does not reread a large file that is regular", async () => {
  expect((await readOne(written(), {directBytes: 0})).said).toEqual([]);
  expect((await readOne(`${written()}${"A,x,1\n".repeat(200)}B\n`, {directBytes: 0})).said).toHaveLength(1);
});

it.each([
  ["a late Windows-1252 byte", "A,x,\xe9", 201],
  ["a short row", "A,x", 200],
  ["a long row", "A,x,1,2", 200],
  ["an unclosed quote", 'A,x,"1', 200],
  ["a stray quote", 'A,x,"1"2', 201]
])("reads only the last column of a large file with %s", async (_, last, count) => {
  const content = Buffer.from(`title,company,pay\n${"A,x,1\n".repeat(200)}${last}\n`, "latin1");
  const {rows} = await readOne(content, {directBytes: 0, select: "pay"});
  expect(rows).toHaveLength(count);
});

it.each([
  ["windows-1251", "Менеджер по продажам"],
  ["koi8-r", "Бухгалтер, Москва"],
  ["shift_jis", "データ分析, 東京"],
  ["shift_jis", "営業事務, 経理担当, 東京"],
  ["shift_jis", "エンジニア"],
  ["windows-1251", "Бухгалтер, Москва"],
  ["euc-kr", "개발자, 서울"],
  ["gbk", "数据分析师, 北京"],
  ["windows-1253", "Λογιστής, Αθήνα"],
  ["windows-1250", "Główna księgowa, młodszy inżynier sprzedaży, Kraków, Wrocław"],
  ["windows-1252", "Cook “—…”"],
  ["windows-1252", "Diseño, Bogotá, Técnico, Señor, Compañía, Málaga"],
  ["windows-1252", "Ingeniør, København, Sælger, Århus, Lærer, Tromsø"],
  ["windows-1252", "Chargé d’études, créé à Besançon – “été”, £5–£6, •\u00a0\u00a0Größe"]
])("detects %s in %s", async (encoding, title) => {
  expect(titles(await readOne(iconv.encode(`title,pay\n"${title}",1\n`, encoding)))).toEqual([title]);
});

it("keeps UTF-8 in which one character was cut in two", async () => {
  const cut = Buffer.concat([
    Buffer.from("title,pay\n软件工程师,1\n产品经理,2\n"),
    Buffer.from("数据分析").subarray(0, -1),
    Buffer.from(",3\n")
  ]);
  expect(titles(await readOne(cut)).slice(0, 2)).toEqual(["软件工程师", "产品经理"]);
});

it("takes the encoding that is set, for text that is not Unicode", async () => {
  const text = "title,pay\nŘidič,1\n";
  for (const content of [iconv.encode(text, "windows-1250"), text]) {
    expect(titles(await readOne(content, {encoding: "windows-1250", directBytes: 0}))).toEqual(["Řidič"]);
  }
  await expect(readOne(text, {encoding: "klingon"})).rejects.toThrow('"encoding" is "klingon"');
});

it("numbers rows as a spreadsheet does under title rows", async () => {
  const {tables, rejects} = await readOne("Jobs\n\ntitle,pay\nA,1\nB\n");
  expect([tables[0].firstRow, rejects[0].row]).toEqual([4, 5]);
});

it("does not split a lone column at its commas", async () => {
  expect(titles(await readOne("title\nAnalyst, Senior\nCook\n"))).toEqual(["Analyst, Senior", "Cook"]);
});

it("keeps characters, cells and line ends whole across the chunks of a long file", async () => {
  const row = `"${"é€😀\r\n".repeat(9)}",é\r\n`;
  const {rows, rejects, notes} = await readOne(`title,pay\r\n${row.repeat(40_000)}`);
  expect([rows.length, new Set(rows.map((row) => row.title + row.pay)).size, rejects, notes]).toEqual([
    40_000,
    1,
    [],
    []
  ]);
});

it("gives back any cells that were written by the standard", async () => {
  const cell = fc.string({unit: fc.constantFrom(...'a é,;"\\\n\r\t|')}).map((text) => `x${text}`);
  const property = fc.asyncProperty(fc.array(fc.tuple(cell, cell), {minLength: 1}), async (cells) => {
    const {rows} = await readOne(`title,pay\n${cells.map((row) => row.map(quoted).join(",")).join("\n")}`);
    expect(rows.map(Object.values)).toEqual(cells);
  });
  await fc.assert(property, {seed: 1, numRuns: 40});
});

it.each([
  ["a huge cell", `title,pay\nA,1\n${"x".repeat(10_000_001)},1\n`, /jobs.csv, row 3: longer than the limit/],
  ["too many columns", `title${",x".repeat(2000)}\n`, /more than 2,000 columns/],
  ["an empty file", "", /jobs.csv is empty/],
  ["a file of blanks", "\ufeff\n \n", /jobs.csv is empty/]
])("refuses %s", async (_, content, message) => {
  await expect(readOne(content)).rejects.toMatchObject({name: "UserError", message: expect.stringMatching(message)});
});

it("hands on the header of a file with no title, for the message", async () => {
  const {tables} = await readOne("My export\nref;role;wage\n1;Cook;2\n2;Clerk;3\n");
  expect(tables[0].columns).toEqual(["ref", "role", "wage"]);
});

it("does not take a row of data for the header because one cell is a column's name", async () => {
  const {tables} = await readOne("ref,kind,wage\n1,deed,2\n2,title,3\n3,lease,4\n");
  expect(tables[0].columns).toEqual(["ref", "kind", "wage"]);
});
