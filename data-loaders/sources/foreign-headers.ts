import {inputsOf} from "../fields/field.js";
import {builtInFields} from "../fields/index.js";
import {otherLanguages, ownVocabulary, perLanguage, type Language} from "../parse/vocabulary.js";
import {headerKey, headerKeys} from "./layout.js";

/** A header's key without its accents or a remark in brackets, so that `Salário (R$)` matches `salario`. */
export function foreignKey(header: string): string {
  return headerKey(header.replace(/(?<=.)[(（].*/, "").normalize("NFD"));
}

/** Each header's key without a language's filler words, so that `salaire_de_l_offre` matches `salaire`. */
export function shortKeys(header: string[], language: Language): string[] {
  const filler = new Set(
    headerKeys(ownVocabulary("language", language).list("filler in headers").join(" ").normalize("NFD"))
  );
  const wordsOf = (column: string): string[] => column.split(/(?<=\p{Ll})(?=\p{Lu})|[^\p{L}\p{N}]+/u).map(foreignKey);
  return header.map((column) =>
    wordsOf(column)
      .filter((word) => !filler.has(word))
      .join("")
  );
}

/** For each field, the keys of a language's headers: those that outrank the English ones, and those after its `*`. */
export const foreignHeaders = perLanguage((language) => {
  const fields = ownVocabulary("headers", language).sections.map(([field, lines]) => {
    const [preferred, fallback] = lines.join(" ").normalize("NFD").split("*");
    return [field, {preferred: headerKeys(preferred), fallback: headerKeys(fallback)}] as const;
  });
  return new Map(fields);
});

const englishKeys = new Set(inputsOf(builtInFields).flatMap(({headers}) => headerKeys(headers)));

let preferredKeys: Set<string> | undefined;

/** A longer cell is a value. Every row near the top of a file is tried as its header, so skipping these saves time. */
const maxHeaderLength = 50;

/** For each language, how many fields a header names in its preferred words, and not in English ones. */
export function countForeignHeaders(header: string[]): [Language, number][] {
  const known = (preferredKeys ??= new Set(
    otherLanguages.flatMap((language) => [...foreignHeaders(language).values()].flatMap(({preferred}) => preferred))
  ));
  const names = header.filter((column) => column.length <= maxHeaderLength && !englishKeys.has(headerKey(column)));
  const keys = new Set(names.map(foreignKey).filter((key) => known.has(key)));
  return otherLanguages.map((language) => [
    language,
    keys.size &&
      [...foreignHeaders(language).values()].filter(({preferred}) => preferred.some((key) => keys.has(key))).length
  ]);
}
