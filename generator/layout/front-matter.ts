import matter from "gray-matter";

/** Whether a page is in the navigation, the search and the sitemap. */
export function isListed(page: {path: string; markdown: string}): boolean {
  return page.path !== "404" && frontMatterOf(page).listed !== false;
}

export function frontMatterOf({markdown}: {markdown?: string}): Record<string, unknown> {
  try {
    return matter(markdown ?? "", {}).data;
  } catch {
    // Parsing the page reports it, with the file's name.
    return {};
  }
}
