import {readFileSync} from "node:fs";
import {join} from "node:path";
import {gzipSync} from "node:zlib";
import {strToU8, zipSync} from "fflate";
import {describe, expect, it} from "vitest";
import {findInput} from "../../data-loaders/read/find-input.js";
import {loadProject} from "../../project/project.js";
import {db, folderOf, readFrom, readOne} from "./read-files.js";

const csv = (title) => `title,pay\n${title},1\n`;
const titles = ({rows}) => rows.map(({title}) => title);

async function parquet(query) {
  const path = join(folderOf(), "made.parquet");
  await db.run(`copy (${query}) to '${path}'`);
  return readFileSync(path);
}

describe("choosing files", () => {
  it("finds nothing in a data/raw/ that has only a placeholder and a README", async () => {
    const cwd = folderOf({"data/raw/.gitkeep": "", "data/raw/README.md": "Put files here"});
    expect(await findInput(await loadProject({cwd}))).toEqual([]);
  });

  it("does not let the sample stand in for an unreadable file in data/raw/", async () => {
    await expect(readFrom(folderOf({"data/raw/jobs.pdf": "%PDF-1"}), [])).rejects.toThrow(
      /jobs.pdf is not a file of postings/
    );
  });

  it("reads a folder in order, past lock files and tables of other things", async () => {
    const files = {
      "p10.csv": csv("B"),
      "p2.csv": csv("A"),
      "~$p.xlsx": "x",
      "README.txt": "title",
      "firms.csv": "a,b\n1,2"
    };
    const result = await readFrom(folderOf(files), ["."]);
    expect([titles(result), result.skipped]).toEqual([
      ["A", "B"],
      [{name: "firms.csv", reason: "has no job title column"}]
    ]);
  });

  it("does not read a site that was built into the folder", async () => {
    const files = {"a.csv": csv("A"), "dist/b.csv": csv("B"), "dist/.job-atlas-files.json": '{"build": ["b.csv"]}'};
    expect(titles(await readFrom(folderOf(files), ["."]))).toEqual(["A"]);
  });

  it("expands a glob inside an oddly named folder, and reads a file named twice once", async () => {
    const cwd = folderOf({"in [1]/a (1).csv": csv("A"), "in [1]/b (1).csv": csv("B"), "in [1]/c.csv": csv("C")});
    expect(titles(await readFrom(cwd, ["in [1]/* (1).csv", "in [1]/a (1).csv"]))).toEqual(["A", "B"]);
  });

  it.each(["it's [a]*.csv", "pay=9/j?bs.csv", "jobs.csv.gz", "求人 $(x).CSV"])(
    "takes the name %s as it is",
    async (name) => {
      const decoys = {"it's ab.csv": csv("Decoy"), "pay=9/jobs.csv": csv("Decoy")};
      for (const content of [csv("A"), await parquet("select 'A' as title, 1 as pay")]) {
        const {rows} = await readFrom(folderOf({...decoys, [name]: content}), [name], {directBytes: 0});
        expect(rows).toEqual([{title: "A", pay: "1"}]);
      }
    }
  );

  it("prefers the processed Parquet, then the clean CSV, then the raw file, and says so", async () => {
    const raw = {
      "raw.csv": csv("Raw"),
      "job_market_sample.csv": csv("Sample"),
      "relational_tables/fact.csv": csv("Fact")
    };
    const clean = {...raw, "clean_job_data.csv": csv("Clean")};
    const all = {...clean, "job_market_processed.parquet/part-0.parquet": await parquet("select 'Parquet' as title")};
    const results = [];
    for (const files of [all, clean, raw]) results.push(await readFrom(folderOf(files), ["."]));
    expect(results.map(titles)).toEqual([["Parquet"], ["Clean"], ["Raw"]]);
    expect(results[1].said).toEqual([expect.stringContaining("reading clean_job_data.csv, not raw.csv")]);
  });

  it.each([
    ["job.csv", /job.csv: no such file or folder. Did you mean jobs.csv/],
    ["*.json", /no .* file matches/],
    ["empty", /empty: the folder has no/]
  ])("refuses %s, which names nothing", async (path, message) => {
    await expect(readFrom(folderOf({"jobs.csv": csv("A"), "empty/.keep": ""}), [path])).rejects.toThrow(message);
  });
});

describe("Parquet", () => {
  it("gives every type as text", async () => {
    const file = await parquet(`select 'A' as title, 7::double as id, 1.5::float as pay, 'nan'::double as gap,
      ['a"b'] as skills, {city: 'Reno'} as place, timestamptz '2024-06-02 23:00:00+00' as posted`);
    expect((await readOne(file)).rows).toEqual([
      {
        title: "A",
        id: "7",
        pay: "1.5",
        gap: null,
        skills: '["a\\"b"]',
        place: '{"city":"Reno"}',
        "place.city": "Reno",
        posted: "2024-06-02 23:00:00"
      }
    ]);
  });

  it.each(["parquet", "csv"])("reads a Spark folder of %s with its partitions", async (kind) => {
    const part = (title) => (kind === "csv" ? `title\n${title}\n` : parquet(`select '${title}' as title`));
    const cwd = folderOf({
      "out/_SUCCESS": "",
      "out/_temporary/part-9.csv": csv("Unfinished"),
      [`out/city=El%20Paso/part-0.${kind}`]: await part("A"),
      [`out/city=El%20Paso/.part-0.${kind}.crc`]: "crc",
      [`out/city=__HIVE_DEFAULT_PARTITION__/part-0.${kind}`]: await part("B")
    });
    expect((await readFrom(cwd, ["out"])).rows).toEqual([
      {title: "A", city: "El Paso"},
      {title: "B", city: null}
    ]);
  });

  it("reads records as JSON objects are read", async () => {
    const file = await parquet("select 'A' as title, {min: 30.0::double} as pay, {id: 7, name: 'Acme'} as company");
    expect((await readOne(file)).rows).toEqual([
      {title: "A", pay: null, "pay.min": "30", company: "Acme", "company.id": "7"}
    ]);
  });

  it("refuses a Delta table, in which deleted rows would come back", async () => {
    const cwd = folderOf({"_delta_log/0.json": "{}", "part-0.parquet": await parquet("select 'A' as title")});
    await expect(readFrom(cwd, ["."])).rejects.toThrow(/is a Delta table/);
  });

  it("refuses a file that is cut short", async () => {
    await expect(readOne((await parquet("select 'A' as title")).subarray(0, 60))).rejects.toThrow(
      /jobs.csv: the Parquet/
    );
  });
});

describe("archives and other formats", () => {
  it("reads the postings in a zip and lists what it skips", async () => {
    const zip = zipSync({
      "a.csv.gz": gzipSync(csv("A")),
      "b/b.json": strToU8('[{"title":"B"}]'),
      "__MACOSX/._a.csv": strToU8("x"),
      "README.md": strToU8("title"),
      "firms.csv": strToU8("a,b\n")
    });
    const result = await readOne(zip, {}, "jobs.zip");
    expect([titles(result), result.skipped.map(({name}) => name)]).toEqual([
      ["A", "B"],
      ["jobs.zip/README.md", "jobs.zip/firms.csv"]
    ]);
  });

  const packed = gzipSync(Buffer.alloc(10e6, "a"));
  const altered = Buffer.from(zipSync({"a.csv": strToU8(csv("Cook"))}, {level: 0}));
  altered.write("B", altered.indexOf("Cook"));

  it.each([
    ["a gzip cut short", gzipSync(csv("A")).subarray(0, 20), /damaged or cut short/],
    ["a zip with altered bytes", altered, /wrong checksum/],
    ["a gzip that unpacks past the limit", Buffer.concat(Array(11).fill(packed)), /unpacks to more than 100 MB/],
    ["archives nested too deep", gzipSync(gzipSync(gzipSync(gzipSync(csv("A"))))), /nested more than 3 deep/],
    ["a damaged .xls", Buffer.from("d0cf11e0a1b11ae1", "hex"), /is damaged.*save it as .xlsx/],
    [
      "a damaged .ods",
      zipSync({mimetype: strToU8("application/vnd.oasis.opendocument.spreadsheet")}, {level: 0}),
      /is damaged/
    ],
    ["a PDF", "%PDF-1.7", /jobs.csv is a PDF/],
    ["a saved error page", "<!DOCTYPE html><title>404</title>", /is a web page/],
    ["a Git LFS pointer", "version https://git-lfs.github.com/spec/v1", /git lfs pull/]
  ])("refuses %s", async (_, content, message) => {
    await expect(readOne(content)).rejects.toMatchObject({name: "UserError", message: expect.stringMatching(message)});
  });
});
