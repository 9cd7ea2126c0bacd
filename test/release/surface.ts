import {readFileSync} from "node:fs";
import {join} from "node:path";
import * as api from "../../cli/api.js";
import {program} from "../../cli/program.js";
import {withPostings} from "../../data-loaders/snapshot/with-postings.js";
import {loadProject, packageRoot} from "../../project/project.js";
import * as components from "../../src/components/index.js";
import * as plainFunctions from "../../src/components/plain-functions.js";

const read = (path) => readFileSync(join(packageRoot, path), "utf8");
const captures = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);

function schemaKeys(schema, path = "") {
  if (!schema || typeof schema !== "object") return [];
  return [
    ...(schema.enum ?? []).map((value) => `${path}=${value}`),
    ...Object.entries(schema.properties ?? {}).flatMap(([key, inner]) => {
      const name = path ? `${path}.${key}` : key;
      return [name, ...schemaKeys(inner, name)];
    }),
    ...[schema.additionalProperties, schema.items].flatMap((inner) => schemaKeys(inner, `${path}.*`)),
    ...(schema.anyOf ?? []).flatMap((inner) => schemaKeys(inner, path))
  ];
}

/** Each lists today's public names of one kind, as surface.json lists the released ones. `cwd` is a project. */
export const publicNames = {
  components: () => Object.keys(components),
  plainFunctions: () => Object.keys(plainFunctions),
  componentOptions: () =>
    Object.entries(JSON.parse(read("generator/pages/chart-options.json"))).flatMap(([name, {options}]) =>
      Object.keys(options).map((option) => `${name}.${option}`)
    ),
  configKeys: () => schemaKeys(JSON.parse(read("job-atlas.schema.json"))),
  commands() {
    const flags = (command) =>
      command
        .createHelp()
        .visibleOptions(command)
        .map(({long}) => long);
    return [
      ...flags(program),
      ...program.commands.flatMap((command) => [
        command.name(),
        ...flags(command).map((flag) => `${command.name()} ${flag}`)
      ])
    ];
  },
  async api(cwd) {
    const methods = Object.keys(await api.openAtlas({cwd})).map((name) => `Atlas.${name}`);
    const declared = read("index.d.ts");
    const types = [
      ...captures(declared, /^export (?:interface|type) (\w+)/gm),
      ...captures(declared, /^export type \{(.+)\}/gm).flatMap((list) => list.split(", ")),
      ...captures(declared, /, type (\w+)/g)
    ];
    const exported = /export const \{(.+?)\}/s.exec(read("index.js"))[1].match(/\w+/g);
    return [...exported.filter((name) => name in api), ...methods, ...types.map((name) => `type ${name}`)];
  }
};

/** The result columns of each query, or the error that it gives. */
export async function resultColumns(cwd, queries) {
  return withPostings(await loadProject({cwd}), async (db) => {
    const columns = {};
    for (const sql of queries)
      columns[sql] = await db.rows(`describe ${sql}`).then(
        (rows) => rows.map((row) => row.column_name),
        (error) => [error.message]
      );
    return columns;
  });
}

/** The keys of `site`, and of the objects in it, on a built page. */
export function siteFactKeys(htmlFile) {
  const {facts} = JSON.parse(/id="atlas-page">(.*?)<\/script>/s.exec(readFileSync(htmlFile, "utf8"))[1]).live;
  return Object.entries(facts).flatMap(([key, value]) => [
    key,
    ...(value?.constructor === Object ? Object.keys(value).map((inner) => `${key}.${inner}`) : [])
  ]);
}

export const missingFrom = (present, released) => released.filter((name) => !present.includes(name));
