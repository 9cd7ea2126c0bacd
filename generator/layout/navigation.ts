import type {NavigationSetting} from "../../project/settings/site.js";

export interface NavLink {
  /** A page's path from the site's root, or another site's address. */
  path: string;
  title: string;
}

export interface NavMenu {
  title: string;
  links: NavLink[];
}

export type Navigation = (NavLink | NavMenu)[];

/** The main pages, in navigation order. A project's own pages follow them. */
const mainPages = ["index", "pay", "market", "salary", "skills", "geography", "employers", "trends", "models"];

const menus = [
  {name: "More", pages: ["profiles/index", "explore", "report"]},
  {name: "About the data", pages: ["methodology", "quality"]}
];

export const builtInPaths = [...mainPages, ...menus.flatMap(({pages}) => pages)];

export function isAddress(path: string): boolean {
  return /^(https?:\/\/|mailto:)/i.test(path);
}

/**
 * Resolves a page name from the configuration ("salary", "/salary", "src/salary.md", "profiles", "/") to one of
 * `paths`.
 */
export function pageNamed(name: string, paths: string[]): string | undefined {
  const path = name.replace(/^(\.?\/)?(src\/)?/, "").replace(/\/$|\.(md|html)$/, "");
  return [path, `${path}/index`, path === "" || path === "overview" ? "index" : ""].find((each) =>
    paths.includes(each)
  );
}

/** The unresolved page names in the `navigation` setting. */
export function namesIn(setting: NavigationSetting): string[] {
  return setting
    .flatMap((entry) => (typeof entry === "object" && "pages" in entry ? entry.pages : [entry]))
    .map((entry) => (typeof entry === "string" ? entry : entry.path))
    .filter((path) => !isAddress(path));
}

/** The masthead's links, without omitted pages or the menus that they leave empty. */
export function navigation(pages: NavLink[], setting: NavigationSetting | undefined): Navigation {
  const paths = pages.map(({path}) => path);
  const own = paths.filter((path) => !builtInPaths.includes(path));
  function linksOf(entry: string | {name: string; path: string}): NavLink[] {
    const {name, path} = typeof entry === "string" ? {name: undefined, path: entry} : entry;
    if (isAddress(path)) return [{path, title: name ?? path}];
    const page = pages.find((each) => each.path === pageNamed(path, paths));
    return page ? [{path: page.path, title: name ?? page.title}] : [];
  }
  return (setting ?? [...mainPages, ...own, ...menus]).flatMap((entry): Navigation => {
    if (typeof entry === "string" || "path" in entry) return linksOf(entry);
    const links = entry.pages.flatMap(linksOf);
    return links.length > 0 ? [{title: entry.name, links}] : [];
  });
}
