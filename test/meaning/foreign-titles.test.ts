import fc from "fast-check";
import {expect, test} from "vitest";
import {levelInTitle} from "../../data-loaders/parse/experience.js";
import {findOccupation} from "../../data-loaders/parse/occupations/occupation-finder.js";
import {readOccupationList} from "../../data-loaders/parse/occupations/occupation-list.js";
import {phraseKey} from "../../data-loaders/parse/occupations/title-words.js";
import {readGlossary, translateTitle} from "../../data-loaders/parse/occupations/translate-title.js";

const languages = ["es", "pt", "fr", "de", "ru", "zh"];

test.each([
  ["es", "Jefa de Ventas", "Sales Manager", null],
  ["es", "Mecánico/a automotriz", "Automotive Technician", null],
  ["es", "INGENIERO MECANICO SÉNIOR", "Mechanical Engineer", "Senior"],
  ["es", "Senior Data Engineer", "Data Engineer", "Senior"],
  ["es", "Desarrollador(a) Full Stack Jr", "Software Engineer", "Entry"],
  ["pt", "Analista de Dados Pleno", "Data Analyst", "Mid"],
  ["pt", "Operador (a) de Caixa", "Retail Associate", null],
  ["pt", "Auxiliar de Limpeza - Natal/RN", "Cleaner", null],
  ["fr", "Conducteur / Conductrice de travaux (H/F)", "Construction Manager", null],
  ["fr", "Chef·fe de projet", "Project Manager", null],
  ["fr", "Chef de partie", "Chef", null],
  ["fr", "Stagiaire chargé(e) de communication", "Communications Specialist", "Entry"],
  ["de", "Softwareentwickler*in (m/w/d)", "Software Engineer", null],
  ["de", "Leiterin Vertrieb", "Sales Manager", "Principal"],
  ["de", "Gabelstaplerfahrer/-in", "Warehouse Worker", null],
  ["de", "Fachärztin für Innere Medizin", "Physician", null],
  ["ru", "Ведущий аналитик данных", "Data Analyst", "Senior"],
  ["ru", "Менеджер по продажам", "Sales Representative", null],
  ["ru", "Уборщица служебных помещений", "Cleaner", null],
  ["zh", "高级Java开发工程师", "Software Engineer", "Senior"],
  ["zh", "急招仓库管理员(包吃住)", "Inventory Clerk", null],
  ["zh", "财务总监", "Finance Manager", "Principal"]
])("in %s, %s is %s, at level %s", (language, title, name, level) => {
  expect(findOccupation(title, undefined, language)?.name).toBe(name);
  expect(levelInTitle(translateTitle(title, language))).toBe(level);
});

test("an English table's titles are not translated, and a user's own titles match as written", () => {
  expect(findOccupation("Enfermera")).toBeNull();
  expect(findOccupation("Vendedor de miel", {Beekeeper: ["vendedor de miel"]}, "es")?.name).toBe("Beekeeper");
});

test.each(languages)("no two entries in %s share a stem but differ in meaning", (language) => {
  const hidden = readGlossary(language).filter(
    ([phrase, [reading]]) => translateTitle(phrase, language).toLowerCase() !== reading
  );
  expect(hidden).toEqual([]);
});

test.each(languages)("each entry in %s gives English that the occupation list knows", (language) => {
  const {heads, fields} = readOccupationList();
  const known = new Set([...heads.keys(), ...fields.keys()].flatMap((key) => key.split(" ")));
  const words = readGlossary(language).flatMap(([, readings]) =>
    readings.flatMap((each) => phraseKey(each).split(" "))
  );
  expect([...new Set(words)].filter((word) => word && !known.has(word))).toEqual([]);
});

test("no title throws", () => {
  expect(findOccupation("a".repeat(50_000), undefined, "es")).toBeNull();
  fc.assert(
    fc.property(
      fc.string({unit: "binary"}),
      fc.constantFrom(...languages, "ko"),
      (title, language) => findOccupation(title, undefined, language) !== undefined
    ),
    {seed: 1, numRuns: 300}
  );
});
