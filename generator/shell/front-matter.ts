import matter from "gray-matter";

export function frontMatterOf({markdown}: {markdown?: string}): Record<string, unknown> {
  try {
    return matter(markdown ?? "", {}).data;
  } catch {
    // Parsing the page reports it, with the file's name.
    return {};
  }
}
